package org.multiplexcascade.read.tables;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.StandInNames;

/** What R's write.table and write.csv do by default: they quote all text, so a bare NA is a missing value, and they name rows. */
final class RStyle {
    static final String MISSING = "NA";

    private static final int CONVINCING_COUNT = 30;

    private RStyle() {}

    /** Whether a header quotes its titles, and a row under it some text. */
    static boolean quotesText(String header, List<String> rows) {
        return header.startsWith("\"")
                && header.strip().endsWith("\"")
                && rows.stream().anyMatch(row -> row.contains("\""));
    }

    /**
     * Whether each row starts with a name for which the header has no title. A header that merely lacks its last title
     * has the same shape, so the names must be ones that no node could have.
     */
    static boolean hasRowNames(List<String> header, List<List<String>> rows, boolean quoted) {
        int last = header.size();
        if (header.isEmpty()
                || rows.stream().anyMatch(row -> row.size() != last + 1)
                || rows.stream().allMatch(row -> row.get(last).isBlank())) {
            return false;
        }
        Set<String> names = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
        if (names.size() < rows.size()) {
            return false;
        }
        if (names.stream().allMatch(name -> name.matches("\\d+"))) {
            return quoted || rows.stream().noneMatch(row -> Numbers.isNumber(row.get(1))) || countTies(rows);
        }
        return quoted
                && rows.stream()
                        .noneMatch(
                                row -> names.contains(row.get(1)) && !row.get(1).equals(row.get(0)));
    }

    /** Among nodes that are numbers too, a count shows by running on, or by making loops where the next two columns make none. */
    private static boolean countTies(List<List<String>> rows) {
        return rows.size() > 2
                && rows.get(0).size() > 2
                && StandInNames.onlyCount(rows.stream().map(row -> row.get(0)).collect(Collectors.toList()))
                && rows.stream().noneMatch(row -> row.get(1).equals(row.get(2)))
                && (rows.size() >= CONVINCING_COUNT
                        || rows.stream().anyMatch(row -> row.get(0).equals(row.get(1))));
    }
}
