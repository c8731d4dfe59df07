package org.multiplexcascade.cli;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceMetaData;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.gephi.colours.NodeColours;
import org.multiplexcascade.gephi.graph.SavedSeeds;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.wording.Words;

/** Leaves a workspace as the Cascade window would, with the legend in its description. */
final class ColouredGraph {
    private static final String LEGEND_MARK = "Multiplex Cascade: ";

    private ColouredGraph() {}

    static void apply(Picture picture, Snapshot snapshot, Workspace workspace) {
        new NodeColours(snapshot.graphModel()).paint(snapshot, node -> colour(picture, node));
        SavedSeeds.write(
                snapshot.graphModel(),
                Arrays.stream(picture.seeds()).mapToObj(snapshot::node).collect(Collectors.toList()));
        WorkspaceMetaData about = workspace.getWorkspaceMetadata();
        String legend = picture.title + ". " + picture.caption
                + " Colours: Chance of ending up active, from grey (0%) through orange (50%) to magenta (100%). Seeds are blue.";
        Stream<String> usersOwn = about.getDescription().lines().filter(line -> !line.startsWith(LEGEND_MARK));
        about.setDescription(Stream.concat(usersOwn, Stream.of(LEGEND_MARK + Words.printable(legend)))
                .collect(Collectors.joining("\n")));
    }

    /** Always on the window's own scale, by whose shades Restore knows them. */
    private static Color colour(Picture picture, int node) {
        double chance = Double.isNaN(picture.value(node)) ? 0 : picture.value(node);
        return picture.isSeed(node) ? CascadeColours.SEED_COLOUR : CascadeColours.colour(chance);
    }
}
