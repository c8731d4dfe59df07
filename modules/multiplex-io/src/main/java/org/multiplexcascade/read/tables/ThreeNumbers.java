package org.multiplexcascade.read.tables;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.read.ReadingSettings.SOURCE_COLUMN;
import static org.multiplexcascade.read.ReadingSettings.TARGET_COLUMN;
import static org.multiplexcascade.read.source.Hints.hint;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.StandInNames;
import org.multiplexcascade.wording.Words;

/** Three columns of numbers without a header are read as node, node, weight. Warns where they look like something else. */
final class ThreeNumbers {
    private static final int MOST_LAYERS_LIKE_WEIGHTS = 30;
    private static final int MOST_ROWS_COMPARED = 200_000;

    private final TitledRows table;
    private final Reading reading;

    /** The table's column that is the first of the three. */
    private final int first;

    private final List<Set<String>> values = new ArrayList<>();

    private ThreeNumbers(TitledRows table, int first, Reading reading) {
        this.table = table;
        this.first = first;
        this.reading = reading;
        for (int column = 0; column < 3; column++) {
            values.add(new HashSet<>(table.column(first + column).distinct()));
        }
    }

    static void check(TitledRows table, int first, Reading reading) {
        if (table.titles.size() == first + 3
                && table.titles.get(first + 2).equals("weight")
                && !table.any(first + 2, text -> !text.matches("\\d+"))) {
            new ThreeNumbers(table, first, reading).warn();
        }
    }

    private void warn() {
        int repeats = repeats(0, 1);
        int firsts = values.get(0).size();
        int lasts = values.get(2).size();
        boolean fewLayers = firsts < lasts
                && 2 * firsts <= nodes(1, 2)
                && 3 * shared(1, 2) >= Math.min(values.get(1).size(), lasts);
        boolean sameNodes = repeats > 0 && likeness(1, 2) > Math.max(likeness(0, 1), 0.5);
        if (fewLayers || sameNodes) {
            warn("layer, node, node", 1, 2, 0);
        } else if (repeats > 0 && lasts > 1 && lasts <= MOST_LAYERS_LIKE_WEIGHTS && repeats(0, 1, 2) == 0) {
            warn("node, node, layer", 0, 1, 2);
        } else if (firsts == table.rows.size()
                && firsts > 3
                && likeness(1, 2) >= 0.5
                && StandInNames.onlyCount(table.column(first).distinct())) {
            reading.warn(
                    "The three columns were read as node, node, weight, but the first may only number the rows. If so, add the header Row Source Target. If not, add Source Target Weight.");
        }
    }

    private void warn(String order, int source, int target, int layer) {
        String column = TitledRows.numberedTitle(first + layer);
        reading.warn("The three columns were read as node, node, weight, but could be " + order + ", which gives "
                + Words.count(nodes(source, target), "node") + " in "
                + Words.count(values.get(layer).size(), "layer") + ". If so, open the file with Source column "
                + (first + source + 1) + ", Target column " + (first + target + 1) + " and Layers from " + column
                + hint(SOURCE_COLUMN.option() + " " + (first + source + 1) + " " + TARGET_COLUMN.option() + " "
                        + (first + target + 1) + " " + LAYERS_FROM.option() + " " + column)
                + " If not, add the header Source Target Weight.");
    }

    private int shared(int column, int other) {
        return (int)
                values.get(column).stream().filter(values.get(other)::contains).count();
    }

    private int nodes(int source, int target) {
        return values.get(source).size() + values.get(target).size() - shared(source, target);
    }

    /** The share of two columns' values that both have. */
    private double likeness(int column, int other) {
        return (double) shared(column, other) / nodes(column, other);
    }

    /** Counts the rows that equal an earlier one in these columns. Of a long table, the first and last rows are taken. */
    private int repeats(int... columns) {
        LongSet seen = new LongOpenHashSet();
        int compared = Math.min(table.rows.size(), MOST_ROWS_COMPARED);
        for (int i = 0; i < compared; i++) {
            int row = 2 * i < compared ? i : table.rows.size() - compared + i;
            long key = 0;
            for (int column : columns) {
                key = key * 2_097_143 + table.sheet.code(table.rows.getInt(row), first + column);
            }
            seen.add(key);
        }
        return compared - seen.size();
    }
}
