package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.ReadingSettings.SKIP_UNREADABLE;
import static org.multiplexcascade.read.source.Hints.hint;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The rows of a sheet that hold data, and the titles of their columns. */
final class TitledRows {
    /** A cell of the line that Markdown and others draw under a header. */
    private static final Pattern RULE = Pattern.compile("|:-+:?|-+:|[-=+]{2,}:?");

    final Worksheet sheet;
    final List<String> titles;
    final IntList rows;

    TitledRows(Worksheet sheet, List<String> titles, int firstRow) {
        this.sheet = sheet;
        this.titles = titles;
        this.rows = sheet.from(firstRow);
    }

    /** Takes the rows under a header. Copies of the header, which come from joining files, are left out. */
    static TitledRows under(Worksheet sheet, int header, Reading reading) throws InputException {
        List<String> titles = new ArrayList<>();
        for (String title : sheet.cells(header)) {
            titles.add(title.isEmpty() ? numberedTitle(titles.size()) : title.replaceAll("\\R", " "));
        }
        TitledRows table = new TitledRows(sheet, titles, header + 1);
        reading.noteCount(
                table.leaveOut(row -> sheet.areSame(row, header)),
                "repeat of the header was",
                "repeats of the header were",
                "left out.");
        table.leaveOut(row -> row == header + 1 && sheet.cells(row).stream().allMatch(RULE.asMatchPredicate()));
        reading.noteCount(header, "row", "rows", "above the header of " + sheet.name + " did not count as data.");
        IntPredicate tooWide = row -> sheet.width(row) > titles.size();
        OptionalInt first = table.rows.intStream().filter(tooWide).findFirst();
        if (first.isPresent() && !reading.get(SKIP_UNREADABLE)) {
            throw sheet.problem(
                    first.getAsInt(),
                    "This row has " + sheet.width(first.getAsInt()) + " cells, but the header has " + titles.size()
                            + ". Give every"
                            + " column a title, and put quotation marks around a cell that holds the separator.");
        }
        reading.noteCount(
                table.leaveOut(tooWide),
                "row with more cells than the header was",
                "rows with more cells than the header were",
                "left out.");
        return table;
    }

    static String numberedTitle(int index) {
        return "column" + (index + 1);
    }

    /** Ends a refusal of a faulty row. Leaving such rows out is safe only under a known header, and if they are few. */
    String remedy(IntPredicate faulty, boolean knownHeader) {
        return knownHeader && 2 * rows.intStream().filter(faulty).count() <= rows.size()
                ? "Complete or remove it, or leave such rows out" + hint(SKIP_UNREADABLE)
                : "Complete or remove it, and check that the file is a table.";
    }

    /** Removes rows, and returns how many. */
    int leaveOut(IntPredicate unwanted) {
        int before = rows.size();
        rows.removeIf(unwanted);
        return before - rows.size();
    }

    /** Finds the first column with one of these titles, which are given as {@link Fields#key keys} in order of choice. */
    OptionalInt find(List<String> keys) {
        List<String> own = titles.stream().map(Fields::key).collect(Collectors.toList());
        return keys.stream().mapToInt(own::indexOf).filter(index -> index >= 0).findFirst();
    }

    TextColumn column(int index) {
        return sheet.column(index, rows);
    }

    boolean any(int column, Predicate<String> test) {
        return rows.intStream().anyMatch(sheet.test(column, test));
    }

    /** Refuses a table in which another column has the same title as this one. */
    void requireOnlyOne(int index) throws InputException {
        String title = titles.get(index);
        if (titles.stream().filter(title::equalsIgnoreCase).count() > 1) {
            throw sheet.place.problem("Two columns have the title " + Words.quote(title) + ". Rename one of them.");
        }
    }
}
