package org.multiplexcascade.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.gephi.run.GephiRunner;
import org.multiplexcascade.io.desktop.Preview;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Notice;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.wording.InputException;

/** Opens files by the steps of the Open dialog, and reads the workspace as the windows do. */
abstract class DialogFixture extends ImportFixture {
    static Preview preview(Path file, ImportOptions options, LayerSource layers) throws InputException {
        return Preview.read(List.of(file), options.settings(), layers, Monitor.NONE);
    }

    static Snapshot byDialog(Path file) throws InputException, MappingException {
        return byDialog(file, DEFAULTS, LayerSource.AUTO);
    }

    static Snapshot byDialog(Path file, ImportOptions options, LayerSource layers)
            throws InputException, MappingException {
        return Snapshot.take(
                graph(preview(file, options, layers).open(new GephiRunner())).getModel());
    }

    static List<String> layers(Snapshot snapshot) {
        return snapshot.layers().stream()
                .map(layer -> layer.name() + " " + layer.edges())
                .toList();
    }

    static String warnings(Snapshot snapshot) {
        return snapshot.warnings().stream().map(Notice::onCommandLine).collect(Collectors.joining("\n"));
    }

    static double[] centralities(Snapshot snapshot, String... ids) {
        NodeValues values = Cascades.centrality(snapshot.multiplex(), RunOptions.defaults(), Monitor.NONE);
        return Stream.of(ids)
                .mapToDouble(id -> values.value(
                        snapshot.indexOf(snapshot.graphModel().getGraph().getNode(id))))
                .toArray();
    }
}
