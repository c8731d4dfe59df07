package org.multiplexcascade.read.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.source.Numbers;

/** Judges from its first rows whether a sheet is a table of ties at all. Naming two columns of anything else gives nonsense. */
final class TableShape {
    private static final int MOST_ROWS = 500;
    private static final int MOST_COLUMNS = 30;
    private static final double REGULAR_SHARE = 0.8;

    /** Fewer columns of numbers than this may well be two ends and their values. */
    private static final int NARROWEST_MATRIX = 3;

    private TableShape() {}

    static boolean couldHoldTies(Worksheet sheet) {
        List<List<String>> rows = IntStream.range(Math.min(1, sheet.size() - 1), Math.min(sheet.size(), MOST_ROWS))
                .mapToObj(sheet::cells)
                .collect(Collectors.toList());
        Map<Integer, Long> widths = rows.stream().collect(Collectors.groupingBy(List::size, Collectors.counting()));
        int widest = Collections.max(widths.keySet());
        boolean regular = Collections.max(widths.values()) >= REGULAR_SHARE * rows.size();
        if (!regular && widest > sheet.width(0)) {
            return false;
        }
        List<Set<String>> columns = new ArrayList<>();
        for (int column = 0; column < Math.min(widest, MOST_COLUMNS); column++) {
            int index = column;
            List<String> cells = rows.stream()
                    .filter(row -> index < row.size() && !row.get(index).isEmpty())
                    .map(row -> row.get(index))
                    .collect(Collectors.toList());
            if (cells.size() >= REGULAR_SHARE * rows.size()) {
                columns.add(new HashSet<>(cells));
            }
        }
        return !isMatrix(columns, rows.size())
                && !hasNodesAsTitles(sheet, columns)
                && columns.size() >= 2
                && (regular || anyTwoOverlap(columns));
    }

    /** Numbers beside at most a name for each row: as many columns as rows, or the same few values in all. */
    private static boolean isMatrix(List<Set<String>> columns, int rows) {
        if (columns.size() < NARROWEST_MATRIX) {
            return false;
        }
        Set<String> cells = columns.stream().skip(1).flatMap(Set::stream).collect(Collectors.toSet());
        boolean named = columns.get(0).size() == rows && columns.get(0).stream().noneMatch(Numbers::isNumber);
        return cells.stream().allMatch(Numbers::isNumber)
                && (named
                        || cells.size() <= 2
                        || (columns.size() > NARROWEST_MATRIX + 1 && Math.abs(columns.size() - rows) <= 1));
    }

    /** As in matrices that lie one below another, or that have further columns beside their names. */
    private static boolean hasNodesAsTitles(Worksheet sheet, List<Set<String>> columns) {
        return IntStream.range(0, Math.min(2, sheet.size()))
                .anyMatch(row -> columns.stream()
                        .anyMatch(values -> sheet.cells(row).stream()
                                        .filter(cell -> !Numbers.isNumber(cell) && values.contains(cell))
                                        .distinct()
                                        .count()
                                >= NARROWEST_MATRIX));
    }

    private static boolean anyTwoOverlap(List<Set<String>> columns) {
        return columns.stream().flatMap(Set::stream).distinct().count()
                < columns.stream().mapToInt(Set::size).sum();
    }
}
