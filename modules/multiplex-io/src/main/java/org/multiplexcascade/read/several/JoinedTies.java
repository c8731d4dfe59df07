package org.multiplexcascade.read.several;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.draft.LayerKinds;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Puts the ties of several files into one network. A tie without a layer of its own takes its file's. */
final class JoinedTies {
    /** The edge column that names each tie's file, where that is not simply its layer. */
    private static final String FILE_COLUMN = "file";

    private final NetworkDraft whole;
    private final Reading reading;
    private final JoinedColumns columns;
    private final TextColumn files = new TextColumn();
    private final TextColumn labels = new TextColumn();

    /** The column that holds the layers of the whole. */
    private final String layerTitle;

    private final Map<String, String> firstFileOfLayer = new HashMap<>();
    private final Set<String> sharedLayers = new LinkedHashSet<>();
    private final Set<String> withOwnLayers = new LinkedHashSet<>();
    private final Set<String> undirected = new LinkedHashSet<>();
    private final List<String> empty = new ArrayList<>();

    JoinedTies(List<NetworkDraft> parts, NetworkDraft whole) {
        this.whole = whole;
        this.reading = whole.reading;
        int count = parts.stream().mapToInt(NetworkDraft::edgeCount).sum();
        whole.expectEdges(count);
        columns = new JoinedColumns(count);
        layerTitle = reading.layerColumn()
                .filter(title -> title.equalsIgnoreCase(FILE_COLUMN)
                        || parts.stream()
                                .anyMatch(part -> part.edgeColumns.find(title).isPresent()))
                .orElse(NetworkDraft.LAYER_COLUMN);
    }

    /** Adds a file, given the name of its layer and where its nodes went. */
    void add(NetworkDraft part, String name, int[] nodes) throws InputException {
        IntFunction<@Nullable Object> ownLayers = ownLayers(part);
        int first = whole.edgeCount();
        for (int tie = 0; tie < part.edgeCount(); tie++) {
            reading.step();
            int edge = whole.addEdge(nodes[part.source(tie)], nodes[part.target(tie)], part.directed.get(tie));
            whole.setWeight(edge, part.weight(tie));
            labels.put(edge, Cells.text(part.edgeLabels.apply(tie)));
            files.put(edge, name);
            String own = Cells.text(ownLayers.apply(tie));
            String layer = own.isBlank() ? name : own;
            whole.layers.put(edge, layer);
            if (!layer.equals(name)) {
                withOwnLayers.add(name);
            }
            if (!firstFileOfLayer.computeIfAbsent(layer, any -> name).equals(name)) {
                sharedLayers.add(layer);
            }
            ReadingLimits.requireFewLayers(part.place, firstFileOfLayer.size());
        }
        for (TableColumn column : part.edgeColumns.all) {
            addColumn(column, first, part.edgeCount());
        }
        if (part.edgeCount() == 0) {
            empty.add(name);
        } else if (part.directed.isEmpty()) {
            undirected.add(name);
        }
    }

    private IntFunction<@Nullable Object> ownLayers(NetworkDraft part) {
        boolean chosen = reading.layerColumn().filter(layerTitle::equals).isPresent();
        if (chosen
                && (layerTitle.equalsIgnoreCase(FILE_COLUMN)
                        || part.edgeColumns.find(layerTitle).isPresent())) {
            return LayerKinds.reader(part, layerTitle);
        }
        return LayerKinds.guess(part)
                .map(title -> LayerKinds.reader(part, title))
                .orElse(part::kind);
    }

    /** A file's column with the title of the layers is replaced by them, and kept too if it says something else. */
    private void addColumn(TableColumn column, int first, int count) {
        if (!column.title.equalsIgnoreCase(layerTitle)) {
            columns.add(column.title, column, count, tie -> first + tie);
        } else if (IntStream.range(0, count)
                .anyMatch(tie ->
                        !column.text(tie).isBlank() && !column.text(tie).equals(whole.layers.cell(first + tie)))) {
            columns.add("former " + column.title, column, count, tie -> first + tie);
        }
    }

    void finish() {
        whole.edgeLabels = labels::cell;
        whole.edgeColumns.add(layerTitle, String.class, whole.layers::cell);
        columns.addTo(whole.edgeColumns);
        if (!withOwnLayers.isEmpty()) {
            if (whole.edgeColumns.find(FILE_COLUMN).isEmpty()) {
                whole.edgeColumns.add(FILE_COLUMN, String.class, files::cell);
            }
            reading.note("The ties of " + Words.quotedList(withOwnLayers)
                    + " kept the layers that their file gives them"
                    + (sharedLayers.isEmpty()
                            ? "."
                            : ", so several files add to " + Words.quotedList(sharedLayers) + ".")
                    + " To make each file one layer, take the layers from the column " + Words.quote(FILE_COLUMN)
                    + hint(LAYERS_FROM.option() + " " + FILE_COLUMN));
        }
        if (!undirected.isEmpty() && !whole.directed.isEmpty()) {
            reading.note("The ties of " + Words.quotedList(undirected) + " are undirected, and others are directed."
                    + " Each file kept its own direction.");
        }
        reading.noteCount(empty.size(), "file has", "files have", "no ties: " + Words.quotedList(empty) + ".");
    }
}
