package org.multiplexcascade.io.desktop;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.run.GephiRunner;
import org.multiplexcascade.io.open.FirstLayout;
import org.multiplexcascade.io.open.NetworkFile;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.mapping.MergedLayers;
import org.multiplexcascade.read.draft.LayerKinds;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Hints;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;

/** A file that has been read in full, so that the user sees exactly what opening it will give. */
public final class Preview {
    private static final double SHARE_OF_LOADING = 0.3;

    public final int nodeCount;
    public final int edgeCount;

    /** None if all ties form one layer. */
    public final List<String> layers;

    /** The places that layers could come from. Kinds are left out: by now they may only mirror a column. */
    public final List<LayerOffer> offers;

    /** What was assumed, counted or left out. */
    public final List<String> notes;

    private final NetworkFile file;
    private final Mapping mapping;

    private Preview(NetworkFile file, Mapping mapping) throws InputException {
        this.file = file;
        this.mapping = mapping;
        NetworkDraft draft = file.content("This is a Gephi project. Open it with File > Open.");
        nodeCount = draft.nodes.size();
        edgeCount = draft.edgeCount();
        notes = file.notes().stream()
                .map(note -> Hints.message(note).inGephi())
                .collect(Collectors.toCollection(ArrayList::new));
        offers = LayerOffer.in(draft);
        LayerSource used = mapping.layerSource().equals(LayerSource.AUTO)
                ? LayerKinds.guess(draft).map(LayerSource::column).orElse(LayerSource.KIND)
                : mapping.layerSource();
        layers = offers.stream()
                .filter(offer -> offer.source.equals(used))
                .findFirst()
                .map(offer -> offer.layers)
                .orElse(List.of());
        offers.removeIf(offer -> offer.source.equals(LayerSource.KIND));
        if (layers.isEmpty()) {
            MergedLayers.inOneLayer(draft.table()).ifPresent(warning -> notes.add(0, warning.inGephi()));
        }
    }

    /** Reads one file or several. The message of a refusal is worded for Gephi. */
    public static Preview read(List<Path> files, Settings options, LayerSource layers, Monitor monitor)
            throws InputException {
        Mapping mapping = Mapping.defaults().withLayerSource(layers);
        try {
            return new Preview(
                    NetworkFile.read(files, LayerOffer.withLayers(options, layers), monitor),
                    mapping.withWeightRule(options.get(WEIGHT_RULE)));
        } catch (InputException e) {
            String message = e.message().inGephi();
            if (files.stream().map(Path::getFileName).distinct().count() == files.size()) {
                for (Path file : files) {
                    message = message.replace(file.toString(), String.valueOf(file.getFileName()));
                }
            }
            throw new InputException(new Message(message), e);
        }
    }

    /** Opens the network in a new workspace and lays it out if need be. Cancelling the layout keeps the network. */
    public Workspace open(GephiRunner runner) throws InputException {
        Workspace workspace = file.open(Runner.part(runner, 0, SHARE_OF_LOADING));
        if (!mapping.equals(Mapping.defaults())) {
            Mappings.set(Workspaces.graphOf(workspace), mapping);
        }
        runner.cancelWith(workspace);
        FirstLayout.applyIfUnplaced(workspace, Runner.part(runner, SHARE_OF_LOADING, 1));
        return workspace;
    }
}
