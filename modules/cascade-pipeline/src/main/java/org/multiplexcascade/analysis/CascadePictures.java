package org.multiplexcascade.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.run.Runner;

/** Gives findings the picture and the playback of a cascade. Neither is worked out until someone asks for it. */
public final class CascadePictures {
    private CascadePictures() {}

    /** For seeds whose chances the analysis has not computed. */
    public static void add(Findings<?> findings, Multiplex multiplex, int[] seeds, RunOptions options) {
        add(findings, multiplex, seeds, options, monitor -> Cascades.spread(multiplex, seeds, options, monitor));
    }

    public static void add(
            Findings<?> findings,
            Multiplex multiplex,
            int[] seeds,
            RunOptions options,
            Function<Monitor, Spread> find) {
        Function<Spread, Picture> draw =
                spread -> Picture.ofCascade(findings.network, multiplex, seeds, spread, options);
        findings.picture = Optional.of(find.andThen(draw));
        findings.playback = Optional.of(monitor -> {
            Spread spread = find.apply(Runner.part(monitor, 0, 0.4));
            return Playback.ofChances(
                    draw.apply(spread),
                    spread,
                    Cascades.dynamics(multiplex, seeds, options, Runner.part(monitor, 0.4, 1)));
        });
    }
}
