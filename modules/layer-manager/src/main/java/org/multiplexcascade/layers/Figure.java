package org.multiplexcascade.layers;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.trace.TracedCascade;
import org.multiplexcascade.core.Dynamics;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.fronts.Internal;
import org.multiplexcascade.output.OutputFile;
import org.multiplexcascade.picture.Arrangement;
import org.multiplexcascade.picture.PictureFiles;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/**
 * A result drawn on its graph with a legend, as the windows export it and the command line writes it.
 *
 * <pre>{@code
 * Trace trace = Cascades.trace(snapshot.multiplex(), seeds, 1, 0);
 * Figure.ofTrace(snapshot, trace).write(Path.of("cascade.gif"), Monitor.NONE);
 * }</pre>
 *
 * <p>The result must come from the snapshot's own multiplex; one with another number of nodes is refused with an {@link IllegalArgumentException}.
 */
public final class Figure {
    private final Snapshot snapshot;
    private final Picture picture;
    private final @Nullable Playback playback;
    private final Arrangement arrangement;

    private Figure(Snapshot snapshot, Picture picture, @Nullable Playback playback, Arrangement arrangement) {
        this.snapshot = snapshot;
        this.picture = picture;
        this.playback = playback;
        this.arrangement = arrangement;
    }

    private Figure(Snapshot snapshot, Picture picture, @Nullable Playback playback) {
        this(snapshot, picture, playback, Arrangement.ONE_GRAPH);
    }

    /** The layers side by side, each in its own colour. To colour them by a result, use {@link #byLayer}. */
    public static Figure ofLayers(Snapshot snapshot) {
        return of(snapshot, Picture.ofLayers(snapshot.network()));
    }

    @Internal
    public static Figure of(Snapshot snapshot, Picture picture) {
        return new Figure(snapshot, picture, null);
    }

    /** Each node's cascade centrality. The caption names the random seed in the options. */
    public static Figure ofCentrality(Snapshot snapshot, NodeValues centrality, RunOptions options) {
        requireFit(snapshot, centrality);
        return new Figure(snapshot, Picture.ofCentrality(snapshot.network(), centrality, options), null);
    }

    /** Each node's chance of ending up active. */
    public static Figure ofSpread(Snapshot snapshot, int[] seeds, Spread spread, RunOptions options) {
        requireFit(snapshot, spread.probabilities());
        return new Figure(
                snapshot, Picture.ofCascade(snapshot.network(), snapshot.multiplex(), seeds, spread, options), null);
    }

    /** The same with steps to play. The spread may be that of the dynamics, or an exact one. */
    public static Figure ofSpread(
            Snapshot snapshot, int[] seeds, Spread spread, Dynamics dynamics, RunOptions options) {
        requireFit(snapshot, dynamics.spread().probabilities());
        Picture whole = ofSpread(snapshot, seeds, spread, options).picture;
        return new Figure(snapshot, whole, Playback.ofChances(whole, spread, dynamics));
    }

    /** One cascade with the ties that fired, and steps to play. */
    public static Figure ofTrace(Snapshot snapshot, Trace trace) {
        return ofTrace(snapshot, trace, "");
    }

    @Internal
    public static Figure ofTrace(Snapshot snapshot, Trace trace, String method) {
        Playback playback = new TracedCascade(snapshot.network(), trace).playback(method);
        return new Figure(snapshot, playback.whole, playback);
    }

    private static void requireFit(Snapshot snapshot, NodeValues values) {
        if (values.size() != snapshot.nodeCount()) {
            throw new IllegalArgumentException("The result has " + Words.count(values.size(), "node")
                    + ", but the snapshot has " + Words.number(snapshot.nodeCount()) + ".");
        }
    }

    /**
     * The same figure, whose still picture shows one step. Any step after the last is the last.
     *
     * @throws IllegalArgumentException if the step is negative, or the figure has no steps
     */
    public Figure atStep(int step) {
        if (playback == null || step < 0) {
            throw new IllegalArgumentException("This figure has no step " + step + ".");
        }
        int shown = Math.min(step, playback.lastStep);
        return new Figure(snapshot, playback.frame(shown - 1, shown), playback, arrangement);
    }

    /** The same figure, whose pictures and animation show the layers side by side: at most the 16 with most edges. */
    public Figure byLayer() {
        return new Figure(snapshot, picture, playback, Arrangement.BY_LAYER);
    }

    @Internal
    public BufferedImage image(Monitor monitor) throws InputException {
        return PictureFiles.image(picture, snapshot.positions(), arrangement, monitor);
    }

    /**
     * Writes a still picture (.png, .svg, .pdf) or, if there are steps, an animation (.gif) or a graph for Gephi's timeline (.gexf).
     * Nodes stand where they are now in the graph. An earlier file is replaced only once the new one is whole.
     *
     * @throws MappingException if the name has another ending or its folder is missing, or if all nodes lie on one spot
     * @throws CancellationException if the monitor cancels
     */
    public void write(Path file, Monitor monitor) throws MappingException, IOException {
        try {
            if (playback != null) {
                OutputFile.check(file, PictureFiles.ALL);
            }
            if (playback == null || PictureFiles.STILLS.contains(OutputFile.extension(file))) {
                PictureFiles.write(picture, snapshot.positions(), arrangement, file, monitor);
            } else {
                PictureFiles.write(playback, snapshot.positions(), arrangement, file, monitor);
            }
        } catch (InputException e) {
            throw new MappingException(e);
        }
    }
}
