package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.mapping.MappingSettings.SEPARATORS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Reads which layers an edge belongs to. */
final class EdgeLayers {
    static final String ONLY_LAYER = "all edges";

    /** Takes one layer of an edge, and the number by which the edge's weight is multiplied there. */
    interface Sink {
        void accept(String layer, double factor) throws InputException;
    }

    private final NetworkTable table;
    private final LayerField.Kind type;
    final List<TableColumn> columns = new ArrayList<>();

    private final @Nullable TableColumn whereNoKind;
    private final String separators;

    EdgeLayers(NetworkTable table, Settings mapping, @Nullable KindTwin twin) throws InputException {
        this.table = table;
        type = mapping.get(LAYERS_FROM).kind;
        separators = mapping.get(SEPARATORS);
        for (String name : mapping.get(LAYERS_FROM).columns) {
            TableColumn column = table.edges.require(name, "layers");
            if (column.isBuiltIn && column.id.equals(NetworkTable.ID)) {
                column = table.edges.find(NetworkTable.GIVEN_ID).orElse(column);
            }
            if (!columns.contains(column)) {
                columns.add(column);
            }
        }
        if (type == LayerField.Kind.LABEL) {
            columns.add(table.edges.builtIn(NetworkTable.LABEL));
        }

        whereNoKind = twin != null && twin.holdsLayers() ? twin.column : null;
    }

    /** Whether the layers are read from this column alone. */
    boolean reads(TableColumn column) {
        return type != LayerField.Kind.COLUMN_PER_LAYER && columns.contains(column);
    }

    void read(int edge, Sink sink) throws InputException {
        read(column -> column.cell(edge), () -> table.describe(edge), sink);
    }

    private void read(Function<TableColumn, @Nullable Object> cells, Supplier<String> edge, Sink sink)
            throws InputException {
        switch (type) {
            case KIND:
                String kind = Cells.text(cells.apply(table.kinds));
                readCell(kind.isBlank() && whereNoKind != null ? cells.apply(whereNoKind) : kind, sink);
                break;
            case LABEL:
            case COLUMN:
                readCell(cells.apply(columns.get(0)), sink);
                break;
            case COLUMN_PER_LAYER:
                for (TableColumn column : columns) {
                    double factor = membership(cells.apply(column), edge, column);
                    if (factor != 0) {
                        sink.accept(column.title, factor);
                    }
                }
                break;
            default:
                sink.accept(ONLY_LAYER, 1);
        }
    }

    /** An edge's factor in each of its layers. None if a cell cannot be read: the scan is what reports that. */
    Map<String, Double> factorsOf(Function<TableColumn, @Nullable Object> cells) {
        Map<String, Double> factors = new LinkedHashMap<>();
        try {
            read(cells, () -> "", factors::put);
            return factors;
        } catch (InputException e) {
            return Map.of();
        }
    }

    /** The layers that exist even if no edge is in them. */
    List<String> declared() {
        return type == LayerField.Kind.COLUMN_PER_LAYER ? titles() : List.of();
    }

    /** The source as it reads in a sentence. */
    String describe() {
        switch (type) {
            case KIND:
                return "the edge kinds";
            case LABEL:
                return "the edge labels";
            case COLUMN:
                return "the edge column " + Words.quote(columns.get(0).title);
            case COLUMN_PER_LAYER:
                return "the edge columns " + Words.quotedList(titles());
            default:
                return "all edges together";
        }
    }

    private List<String> titles() {
        return columns.stream().map(column -> column.title).collect(Collectors.toList());
    }

    private void readCell(@Nullable Object cell, Sink sink) throws InputException {
        boolean isList = cell != null && cell.getClass().isArray();
        if (!isList && separators.isEmpty()) {
            String name = Cells.text(cell);
            if (!name.isBlank()) {
                sink.accept(name, 1);
            }
            return;
        }
        Set<String> names = new LinkedHashSet<>();
        for (String item : Cells.items(cell)) {
            StringTokenizer parts = new StringTokenizer(item, separators);
            while (parts.hasMoreTokens()) {
                names.add(parts.nextToken().strip());
            }
        }
        names.remove("");
        for (String name : names) {
            sink.accept(name, 1);
        }
    }

    private double membership(@Nullable Object cell, Supplier<String> edge, TableColumn column) throws InputException {

        String text = Cells.text(cell);
        Optional<Boolean> answer = Cells.yesOrNo(text);
        if (Cells.isMissing(text) || answer.isPresent()) {
            return answer.orElse(false) ? 1 : 0;
        }
        return Cells.number(cell)
                .orElseThrow(() -> new InputException(Words.capitalise(edge.get()) + " has "
                        + Words.quote(Cells.text(cell)) + " in the layer column " + Words.quote(column.title)
                        + ". A column that stands for one layer holds yes or no, 1 or 0, or the tie's weight."));
    }
}
