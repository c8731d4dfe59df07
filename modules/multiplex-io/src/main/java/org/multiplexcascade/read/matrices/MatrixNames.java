package org.multiplexcascade.read.matrices;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.source.Fields;

/** Pairs the names of a matrix's rows with those of its columns. */
final class MatrixNames {
    private MatrixNames() {}

    /** Spells each column as its row is spelt. R writes "Ann Lee" as Ann.Lee and 7 as X7, but only above a column. */
    static List<String> spellAsRows(List<String> columns, List<String> rows) {
        Set<String> exact = new HashSet<>(rows);
        Set<String> taken = new HashSet<>(columns);
        Map<String, String> byKey = new HashMap<>();
        for (String row : rows) {
            if (!taken.contains(row) && !Fields.key(row).isEmpty()) {
                byKey.put(Fields.key(row), row);
                byKey.putIfAbsent("x" + Fields.key(row), row);
            }
        }
        return columns.stream()
                .map(column -> exact.contains(column) ? column : byKey.getOrDefault(Fields.key(column), column))
                .collect(Collectors.toList());
    }

    static boolean areSame(List<String> columns, List<String> rows) {
        return columns.size() == rows.size()
                && areDistinct(rows)
                && new HashSet<>(spellAsRows(columns, rows)).equals(new HashSet<>(rows));
    }

    static boolean areDistinct(List<String> names) {
        return !names.contains("") && new HashSet<>(names).size() == names.size();
    }

    /** One word among numbers is a slip, and so are the same few words all over. */
    static boolean areWords(List<String> cells) {
        long words = cells.stream().filter(MatrixCells::isWord).distinct().count();
        boolean ticks = cells.stream().allMatch(cell -> cell.matches("[xX0]?"));
        return !ticks && (words > 1 || (words == 1 && cells.size() <= 2));
    }

    /** Says whether these are three or more whole numbers that rise, as ids do and weights hardly ever. */
    static boolean rise(List<String> cells) {
        return cells.size() > 2
                && cells.stream().allMatch(cell -> cell.matches("\\d{1,18}"))
                && IntStream.range(1, cells.size())
                        .allMatch(i -> Long.parseLong(cells.get(i - 1)) < Long.parseLong(cells.get(i)));
    }
}
