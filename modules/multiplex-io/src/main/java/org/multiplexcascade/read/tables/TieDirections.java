package org.multiplexcascade.read.tables;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The direction of each row of an edge table: from a column that states it, else the user's choice, else directed. */
final class TieDirections {
    private static final List<String> TITLES = List.of("type", "edgetype", "direction", "directed", "isdirected");
    private static final Map<String, Boolean> WORDS = Map.of("directed", true, "undirected", false, "mutual", false);

    /** The column that states directions, or -1. */
    final int column;

    private final TitledRows table;
    private final Reading reading;
    private final Map<String, Boolean> vocabulary;
    private final IntPredicate statesDirected;
    private final IntPredicate statesUndirected;
    private final boolean directedIfOpen;
    private final boolean statedElsewhere;
    private boolean leftOpen;

    private TieDirections(EdgeTable edges, Reading reading, int column, Map<String, Boolean> vocabulary) {
        this.table = edges.table;
        this.reading = reading;
        this.column = column;
        this.vocabulary = vocabulary;
        statesDirected = states(true);
        statesUndirected = states(false);
        directedIfOpen = edges.directed.orElse(reading.isDirected(true));
        statedElsewhere = edges.directed.isPresent();
    }

    private IntPredicate states(boolean directed) {
        return column < 0
                ? row -> false
                : table.sheet.test(column, value -> Objects.equals(lookUp(vocabulary, value), directed));
    }

    /** A column called Type states directions only if it has such words. Otherwise it names relations. */
    static TieDirections of(EdgeTable edges, Reading reading) {
        TitledRows table = edges.table;
        for (int i = 0; i < table.titles.size(); i++) {
            String title = table.titles.get(i);
            String key = Fields.key(title);
            if (!TITLES.contains(key)
                    || reading.layerColumn().filter(title::equalsIgnoreCase).isPresent()) {
                continue;
            }
            if (table.any(i, value -> lookUp(WORDS, value) != null)) {
                return new TieDirections(edges, reading, i, WORDS);
            }
            if (key.endsWith("directed")) {
                return new TieDirections(edges, reading, i, Fields.TRUTH_VALUES);
            }
        }
        return new TieDirections(edges, reading, -1, WORDS);
    }

    private static @Nullable Boolean lookUp(Map<String, Boolean> vocabulary, String value) {
        return vocabulary.get(value.toLowerCase(Locale.ROOT));
    }

    boolean isDirected(int row) throws InputException {
        if (column < 0 || table.sheet.isBlank(row, column)) {
            leftOpen = !statedElsewhere;
            return directedIfOpen;
        }
        boolean directed = statesDirected.test(row);
        if (!directed && !statesUndirected.test(row)) {
            throw table.sheet.problem(
                    row,
                    "The column " + Words.quote(table.titles.get(column)) + " states directions, but holds "
                            + Words.quote(table.sheet.cell(row, column)) + " here. Write "
                            + (vocabulary.equals(WORDS) ? "Directed or Undirected" : "true or false")
                            + ", or choose the column as the layer" + hint(LAYERS_FROM));
        }
        return directed;
    }

    void note() {
        reading.noteDirection(leftOpen, "They were read as directed, from source to target.");
    }
}
