package org.multiplexcascade.read.matrices;

import static org.multiplexcascade.read.ReadingSettings.SEPARATOR;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.read.tables.CsvRecords;
import org.multiplexcascade.read.tables.Worksheet;
import org.multiplexcascade.wording.InputException;

/** Splits a text that may be a matrix. With no header to go by, the separator is the one that gives the most numbers. */
final class MatrixText {
    private static final char BLANKS = ' ';
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', BLANKS);
    private static final Pattern REMARK = Pattern.compile("(#( .*)?|%.*|\"?sep=.\"?)\\s*");

    /** The last two of so many lines lie below any title and header. */
    private static final int LINES_TRIED = MatrixLayout.MOST_TITLE_ROWS + 3;

    private MatrixText() {}

    /** Unless the user insists on a matrix, gives up after a few lines of a text that is too long or has too many words. */
    static Optional<Worksheet> read(TextFile text, Reading reading, boolean insisted) throws InputException {
        try {
            List<String> tried = linesToTry(text);
            char separator = reading.get(SEPARATOR)
                    .orElseGet(() -> Collections.max(SEPARATORS, Comparator.comparingInt(each -> score(tried, each))));
            return insisted || score(tried, separator) > 0 ? split(text, separator, insisted) : Optional.empty();
        } catch (IOException e) {
            throw text.file.unreadable(e);
        }
    }

    private static List<String> linesToTry(TextFile text) throws IOException, InputException {
        List<String> lines = new ArrayList<>();
        try (BufferedReader in = new BufferedReader(text.open())) {
            for (String line = in.readLine(); line != null && lines.size() < LINES_TRIED; line = in.readLine()) {
                if (holdsData(line)) {
                    lines.add(line);
                }
            }
        }
        return lines.subList(Math.max(0, lines.size() - 2), lines.size());
    }

    private static boolean holdsData(String line) {
        return !line.isEmpty() && !REMARK.matcher(line).matches();
    }

    private static int score(List<String> lines, char separator) {
        return lines.stream()
                .flatMap(line -> cells(line, separator).stream())
                .mapToInt(cell -> MatrixCells.isValue(cell) ? 1 : -1)
                .sum();
    }

    private static Optional<Worksheet> split(TextFile text, char separator, boolean insisted)
            throws IOException, InputException {
        Worksheet sheet = new Worksheet(text.file.name(), text.place, separator != ';');
        int widest = 0;
        long number = 0;
        try (BufferedReader in = new BufferedReader(text.open())) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                List<String> cells = holdsData(line) ? cells(line, separator) : List.of();
                long width = Math.min(widest, cells.size());
                ReadingLimits.requireRoom(text.place, Integer.BYTES * width * width);
                widest = Math.max(widest, cells.size());
                if (cells.size() > 1 || !String.join("", cells).isEmpty()) {
                    sheet.add(number, cells);
                }
                if (!insisted && MatrixLayout.isTooLong(sheet.size(), widest)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(withoutBlankRows(sheet)).filter(kept -> kept.size() > 0);
    }

    /** In a square of numbers that leaves its zeros blank, a blank row or column is a node. Elsewhere it is nothing. */
    private static Worksheet withoutBlankRows(Worksheet sheet) {
        int size = sheet.size();
        IntPredicate blankRow = row -> IntStream.range(0, sheet.width(row)).allMatch(at -> sheet.isBlank(row, at));
        IntPredicate blankColumn = at -> IntStream.range(0, size).allMatch(row -> sheet.isBlank(row, at));
        if (IntStream.range(0, size).noneMatch(blankRow.or(blankColumn))) {
            return sheet;
        }
        boolean blankIsZero = IntStream.range(0, size)
                .allMatch(row -> sheet.width(row) == size
                        && sheet.cells(row).stream()
                                .noneMatch(cell -> MatrixCells.isZero(cell) || MatrixCells.isWord(cell)));
        Worksheet kept = new Worksheet(sheet.name, sheet.place, sheet.pointIsUsual);
        for (int row = 0; row < size; row++) {
            List<String> cells = sheet.cells(row);
            cells.replaceAll(cell -> blankIsZero && cell.isEmpty() ? "0" : cell);
            if (blankIsZero || !blankRow.test(row)) {
                kept.add(sheet.line(row), cells);
            }
        }
        return kept;
    }

    /** Keeps the blank cells at the end, which tell a row that ends in blanks from one that is cut short. */
    private static List<String> cells(String line, char separator) {
        List<String> written;
        try {
            written = separator == BLANKS
                    ? Fields.splitAtBlanks(line)
                    : new CsvRecords(new StringReader(line), separator).next();
        } catch (IOException | ParseException e) {
            written = Fields.split(line, separator);
        }
        List<String> cells = Worksheet.values(written);
        cells.addAll(Collections.nCopies(written.size() - cells.size(), ""));
        return cells;
    }
}
