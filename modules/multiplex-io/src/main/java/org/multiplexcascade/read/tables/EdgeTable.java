package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.ReadingSettings.SOURCE_COLUMN;
import static org.multiplexcascade.read.ReadingSettings.TARGET_COLUMN;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.StandInNames;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** A table with one row for each tie, and the columns that hold its ends. */
final class EdgeTable {
    private static final int MOST_UNTITLED_COLUMNS = 4;

    final TitledRows table;
    final EndColumns ends;

    /** The direction of all ties, if the file states it outside the table. */
    Optional<Boolean> directed = Optional.empty();

    /** Whether the ends were guessed, for lack of a header. */
    boolean isGuessed;

    EdgeTable(TitledRows table, EndColumns ends) {
        this.table = table;
        this.ends = ends;
    }

    static boolean isHeader(List<String> cells, Settings options) {
        return EndColumns.in(cells, options).isPresent();
    }

    /** Finds the header of a sheet, or the meaning of its columns if it plainly has no header. */
    static EdgeTable of(Worksheet sheet, Reading reading) throws InputException {
        Settings options = reading.settings;
        if (options.get(SOURCE_COLUMN).isPresent() != options.get(TARGET_COLUMN).isPresent()) {
            throw sheet.place.problem(
                    "Name the columns of both ends, or of neither" + hint(SOURCE_COLUMN, TARGET_COLUMN));
        }
        if (sheet.size() == 0) {
            throw sheet.place.problem("There are no ties here.");
        }
        OptionalInt found = sheet.findHeader(cells -> isHeader(cells, options));
        if (found.isPresent()) {
            int header = found.getAsInt();
            EndColumns ends = EndColumns.in(sheet.cells(header), options).orElseThrow();
            if (!isTie(header, ends, sheet)) {
                return withHeader(sheet, header, ends, reading);
            }
        }
        return withoutHeader(sheet, reading);
    }

    /** Nodes may well be called node1 and node2, or u and v. No node is called "source" or "from". */
    private static boolean isTie(int row, EndColumns ends, Worksheet sheet) {
        return sheet.cell(row, ends.source).matches("(?i).*\\d|[ui]") && ends.sharesNode(sheet, row, sheet.from(0));
    }

    private static EdgeTable withHeader(Worksheet sheet, int header, EndColumns ends, Reading reading)
            throws InputException {
        TitledRows table = TitledRows.under(sheet, header, reading);
        if (Math.max(ends.source, ends.target) >= table.titles.size()) {
            throw endsUnknown(sheet, header);
        }
        table.requireOnlyOne(ends.source);
        table.requireOnlyOne(ends.target);
        for (int above = 0; above < header; above++) {
            if (ends.sharesNode(sheet, above, table.rows)) {
                throw sheet.problem(
                        above, "This row looks like a tie, but stands above the header. Move the header to the top.");
            }
        }
        return new EdgeTable(table, ends);
    }

    private static EdgeTable withoutHeader(Worksheet sheet, Reading reading) throws InputException {
        int width = IntStream.range(0, sheet.size()).map(sheet::width).max().orElseThrow();
        List<String> titles = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            titles.add(TitledRows.numberedTitle(i));
        }
        boolean standIns = hasStandInTitles(sheet, width);
        TitledRows table = new TitledRows(sheet, titles, standIns ? 1 : 0);
        Optional<EndColumns> given = EndColumns.byNumber(reading.settings);
        if (given.isPresent() && Math.max(given.get().source, given.get().target) < width) {
            reading.note(
                    "The table was read as having no header, so its columns are called column1, column2 and so on.");
            return new EdgeTable(table, given.get());
        }
        int first = standIns && sheet.isBlank(0, 0) ? 1 : 0;
        EndColumns ends = new EndColumns(first, first + 1);
        boolean startsWithTie = standIns
                || ends.sharesNode(sheet, 0, table.rows)
                || sheet.cells(0).stream().limit(2).anyMatch(reading.isKnownNode)
                || (Numbers.isNumber(sheet.cell(0, 0)) && Numbers.isNumber(sheet.cell(0, 1)));
        if (reading.get(SOURCE_COLUMN).isPresent()
                || !startsWithTie
                || width - first > MOST_UNTITLED_COLUMNS
                || !nameFurtherColumns(table, ends, reading)) {
            throw endsUnknown(sheet, 0);
        }
        noteGuess(titles, first, standIns, reading);
        ThreeNumbers.check(table, first, reading);
        EdgeTable guessed = new EdgeTable(table, ends);
        guessed.isGuessed = true;
        return guessed;
    }

    private static void noteGuess(List<String> titles, int first, boolean standIns, Reading reading) {
        List<String> read = new ArrayList<>(Collections.nCopies(first, "row name"));
        read.addAll(List.of("source", "target"));
        read.addAll(titles.subList(first + 2, titles.size()));
        reading.note((standIns
                        ? "The table's header only numbers its columns. They"
                        : "The table has no header. Its columns")
                + " were read as " + String.join(", ", read)
                + ". If that is wrong, " + (standIns ? "give them titles." : "add a header row."));
    }

    /** R writes V1, V2 and pandas 0, 1 above columns without titles. That is a tie only if other nodes are named alike. */
    private static boolean hasStandInTitles(Worksheet sheet, int width) {
        int first = sheet.isBlank(0, 0) ? 1 : 0;
        if (sheet.size() < 2
                || sheet.width(0) != width
                || width - first < 2
                || !StandInNames.onlyCount(sheet.cells(0).subList(first, width))) {
            return false;
        }
        Predicate<String> alike = Pattern.compile("(?i)" + sheet.cell(0, first).replaceAll("\\d", "") + "\\d+")
                .asMatchPredicate();
        return first == 1
                || IntStream.range(1, sheet.size())
                        .noneMatch(row -> alike.test(sheet.cell(row, 0)) || alike.test(sheet.cell(row, 1)));
    }

    /** Numbers are a weight, and words that name no node are a layer. Returns false if that leaves any doubt. */
    private static boolean nameFurtherColumns(TitledRows table, EndColumns ends, Reading reading) {
        for (int i = ends.target + 1; i < table.titles.size(); i++) {
            if (reading.layerColumn()
                    .filter(table.titles.get(i)::equalsIgnoreCase)
                    .isPresent()) {
                continue;
            }
            List<String> values = table.column(i).distinct();
            boolean numbers = values.stream().allMatch(value -> value.isEmpty() || Numbers.isNumber(value));
            String title = numbers ? "weight" : NetworkDraft.LAYER_COLUMN;
            if (table.titles.contains(title) || (!numbers && namesANode(table, ends, new HashSet<>(values)))) {
                return false;
            }
            table.titles.set(i, title);
        }
        return true;
    }

    private static boolean namesANode(TitledRows table, EndColumns ends, Set<String> words) {
        return table.any(ends.source, words::contains) || table.any(ends.target, words::contains);
    }

    private static InputException endsUnknown(Worksheet sheet, int first) {
        if (!TableShape.couldHoldTies(sheet)) {
            return sheet.problem(
                    first,
                    "This is not a table with one row for each tie, nor in another format that Multiplex Cascade reads."
                            + " It starts with " + Words.quotedList(sheet.cells(first))
                            + ". A table of ties has a header such as Source,Target,Layer.");
        }
        return sheet.problem(
                first,
                "It is not clear which two columns hold the ends of each tie. This row has "
                        + Words.quotedList(sheet.cells(first))
                        + ". Give the table a header with Source and Target, or name the two columns, by number if"
                        + " there is no header" + hint(SOURCE_COLUMN, TARGET_COLUMN));
    }
}
