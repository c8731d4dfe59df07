package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.ReadingSettings.SEPARATOR;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;

/** Reads CSV and its kin. The separator is the one under which a header appears, or else the one that every line has. */
final class DelimitedText {
    private static final char BLANKS = ' ';
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', BLANKS);

    /** A quoted title may hold line breaks. */
    private static final int MOST_HEADER_LINES = 5;

    private static final int ROWS_THAT_SHOW_A_STYLE = 200;

    private static final int MOST_WIDTHS = 6;

    private final char separator;
    private final int headerLine;

    /** The line of a header that has no title for the names of its rows, or 0. */
    private long lineOfShortHeader;

    private String missing = "";

    private DelimitedText(char separator, int headerLine) {
        this.separator = separator;
        this.headerLine = headerLine;
    }

    static Optional<DelimitedText> withHeader(List<String> lines, Settings options, Predicate<List<String>> isHeader) {
        int tried = 0;
        for (int line = 0; line < lines.size() && tried < Worksheet.HEADER_SEARCH_ROWS; line++) {
            tried += lines.get(line).isBlank() ? 0 : 1;
            for (char separator : candidates(options)) {
                if (isHeader.test(recordAt(lines, line, separator)) && isSeparator(separator, lines, line, options)) {
                    return Optional.of(new DelimitedText(separator, line + 1));
                }
            }
        }
        return Optional.empty();
    }

    /** Any sentence splits at blanks, so a title such as "Ties from January to May" must not pass for a header. */
    private static boolean isSeparator(char separator, List<String> lines, int header, Settings options) {
        int width = recordAt(lines, header, separator).size();
        if (options.get(SEPARATOR).isPresent() || (separator != BLANKS && width > 1)) {
            return true;
        }
        if (width == 1) {
            return separator == BLANKS;
        }
        List<String> below = lines.stream()
                .skip(header + 1L)
                .filter(DelimitedText::holdsData)
                .limit(ROWS_THAT_SHOW_A_STYLE)
                .collect(Collectors.toList());
        int[] widths = below.stream()
                .mapToInt(line -> Fields.splitAtBlanks(line).size())
                .toArray();
        if (below.isEmpty()) {
            return true;
        }
        boolean named = widths[0] == width + 1 && below.get(0).matches("\\s*(\"|\\d+\\s).*");
        // The lines of prose have all widths.
        return (widths[0] == width || named) && IntStream.of(widths).distinct().count() <= MOST_WIDTHS;
    }

    private static List<Character> candidates(Settings options) {
        return options.get(SEPARATOR).map(List::of).orElse(SEPARATORS);
    }

    static boolean holdsData(String line) {
        return !line.isBlank() && !isRemark(line);
    }

    /** Says whether a comment stands above the first rows, and another above further ones, as headings would. */
    static boolean hasHeadings(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).collect(Collectors.toList());
        return !filled.isEmpty()
                && isRemark(filled.get(0))
                && IntStream.range(1, filled.size())
                                .filter(line -> isRemark(filled.get(line - 1)) && !isRemark(filled.get(line)))
                                .count()
                        > 1;
    }

    private static boolean isRemark(String line) {
        return line.startsWith("# ")
                || line.startsWith("%")
                || line.equals("#")
                || (line.contains("sep=") && line.matches("\"?sep=.\"?"));
    }

    private static List<String> recordAt(List<String> lines, int first, char separator) {
        return Worksheet.values(writtenAt(lines, first, separator));
    }

    private static List<String> writtenAt(List<String> lines, int first, char separator) {
        if (separator == BLANKS) {
            return Fields.splitAtBlanks(lines.get(first).replaceFirst("^\\s*[#%]", ""));
        }
        String text = String.join("\n", lines.subList(first, Math.min(lines.size(), first + MOST_HEADER_LINES)));
        try {
            return new CsvRecords(new StringReader(text), separator).next();
        } catch (IOException | ParseException e) {
            return List.of();
        }
    }

    static Worksheet read(TextFile text, Settings options, Predicate<List<String>> isHeader) throws InputException {
        List<String> lines = text.firstLines();
        DelimitedText layout = withHeader(lines, options, isHeader)
                .orElseGet(() -> new DelimitedText(commonSeparator(lines, options), 0));
        layout.noticeR(lines);
        text.requireRoomForLines();
        Worksheet sheet = new Worksheet(text.file.name(), text.place, layout.separator != ';');
        if (layout.separator == BLANKS) {
            layout.splitAtBlanks(text, sheet);
        } else {
            layout.parse(text, lines, sheet);
        }
        return sheet;
    }

    private void noticeR(List<String> lines) {
        int[] data = IntStream.range(Math.max(0, headerLine - 1), lines.size())
                .filter(line -> holdsData(lines.get(line)))
                .limit(ROWS_THAT_SHOW_A_STYLE)
                .toArray();
        if (data.length < 2) {
            return;
        }
        List<String> rows = IntStream.of(data).skip(1).mapToObj(lines::get).collect(Collectors.toList());
        boolean quoted = RStyle.quotesText(lines.get(data[0]), rows);
        List<List<String>> cells = IntStream.of(data)
                .mapToObj(line -> writtenAt(lines, line, separator))
                .collect(Collectors.toList());
        if (RStyle.hasRowNames(
                cells.get(0),
                cells.subList(1, cells.size()),
                quoted && rows.get(0).startsWith("\""))) {
            lineOfShortHeader = data[0] + 1L;
        }
        missing = quoted || lineOfShortHeader > 0 ? RStyle.MISSING : "";
    }

    private void add(Worksheet sheet, long line, List<String> cells) {
        if (line == lineOfShortHeader) {
            cells.add(0, "");
        }
        sheet.addWritten(line, cells);
    }

    private static char commonSeparator(List<String> lines, Settings options) {
        List<String> data = lines.stream().filter(DelimitedText::holdsData).collect(Collectors.toList());
        for (char separator : candidates(options)) {
            long having =
                    data.stream().filter(line -> line.indexOf(separator) >= 0).count();
            if (2 * having > data.size()) {
                return separator;
            }
        }
        return options.get(SEPARATOR).orElse(',');
    }

    private void splitAtBlanks(TextFile text, Worksheet sheet) throws InputException {

        text.forEachLine((number, line) -> {
            if (number == headerLine) {
                add(sheet, number, writtenAt(List.of(line), 0, BLANKS));
            } else if (!isRemark(line)) {
                add(sheet, number, Fields.splitAtBlanks(line, missing));
            }
        });
    }

    private void parse(TextFile text, List<String> lines, Worksheet sheet) throws InputException {
        // Lines above the header are split one by one, because a title may hold a stray quotation mark.

        int skipped = 0;
        while (skipped < lines.size() && (headerLine > 0 ? skipped < headerLine - 1 : !holdsData(lines.get(skipped)))) {
            String line = lines.get(skipped++);
            if (!isRemark(line)) {
                sheet.addWritten(skipped, Fields.split(line, separator));
            }
        }
        long line = skipped + 1L;
        try (BufferedReader in = new BufferedReader(text.open())) {
            for (int i = 0; i < skipped; i++) {
                in.readLine();
            }
            CsvRecords records = new CsvRecords(in, separator);
            records.missing = missing;
            for (List<String> cells = records.next(); !cells.isEmpty(); cells = records.next()) {
                add(sheet, line, cells);
                line = skipped + records.linesRead() + 1;
            }
        } catch (IOException e) {
            throw text.file.unreadable(e);
        } catch (ParseException e) {
            throw text.place.problem(
                    line,
                    "A quotation mark opens a cell here and is not closed at the cell's end. A quotation mark"
                            + " inside a quoted cell is written twice.");
        }
    }
}
