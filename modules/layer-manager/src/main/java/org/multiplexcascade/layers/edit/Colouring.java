package org.multiplexcascade.layers.edit;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.MarkedNodes;
import org.multiplexcascade.analysis.centrality.CentralityAnalysis;
import org.multiplexcascade.analysis.layers.LayersAnalysis;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.gephi.graph.SavedMapping;
import org.multiplexcascade.gephi.graph.SavedSeeds;
import org.multiplexcascade.gephi.run.ChosenMethod;
import org.multiplexcascade.gephi.run.GephiRunner;
import org.multiplexcascade.layers.Figure;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;

/** What colours the picture of the layers. A result is computed afresh, as a column may be from other settings. */
public enum Colouring {
    LAYER(new LayersAnalysis()),
    CASCADE(new SpreadAnalysis(null)),
    CENTRALITY(new CentralityAnalysis());

    /** A picture, ready to be shown and saved. */
    public static final class Drawn {
        public final Figure figure;
        public final BufferedImage image;
        /** Why its colours may tell little. */
        public final Optional<String> warning;

        private Drawn(Figure figure, BufferedImage image, Optional<String> warning) {
            this.figure = figure;
            this.image = image;
            this.warning = warning;
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // Analyses keep no state.
    private final Analysis<?> analysis;

    Colouring(Analysis<?> analysis) {
        this.analysis = analysis;
    }

    /** The result that the user is working with, if any. */
    public static Colouring suiting(MappingForm form) {
        if (!SavedSeeds.ids(form.graphModel()).isEmpty()) {
            return CASCADE;
        }
        return form.snapshot()
                        .flatMap(snapshot -> snapshot.network().table().nodes.find(CentralityAnalysis.COLUMN))
                        .isPresent()
                ? CENTRALITY
                : LAYER;
    }

    /** Of the graph as it is now. It writes nothing to the graph. */
    public Drawn draw(GraphModel model, GephiRunner runner) throws InputException {
        Snapshot snapshot = runner.map(model, SavedMapping.read(model), analysis);
        Settings own = this == CASCADE ? Settings.DEFAULTS.with(MarkedNodes.SEEDS, seeds(snapshot)) : Settings.DEFAULTS;
        Findings<?> findings = analysis.run(snapshot.network(), own, ChosenMethod.get(), runner);
        Figure figure = Figure.of(snapshot, findings.picture.orElseThrow().apply(runner))
                .byLayer();
        return new Drawn(
                figure, figure.image(runner.stage("drawing", 0, 1)), findings.diagnosis.map(found -> found.headline));
    }

    private static List<String> seeds(Snapshot snapshot) throws InputException {
        List<String> ids = SavedSeeds.read(snapshot.graphModel()).stream()
                .mapToInt(snapshot::indexOf)
                .filter(index -> index >= 0)
                .mapToObj(snapshot::nodeId)
                .collect(Collectors.toList());
        if (ids.isEmpty()) {
            throw new InputException("No visible node is a seed. Choose seeds in the Cascade window first.");
        }
        return ids;
    }
}
