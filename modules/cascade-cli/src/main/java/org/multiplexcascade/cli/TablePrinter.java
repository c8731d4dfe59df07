package org.multiplexcascade.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.wording.Words;

/** Prints a result table: CSV for programs, and a short aligned table for people. */
final class TablePrinter {
    private static final int CSV_DIGITS = 12;
    private static final int TERMINAL_ROWS = 20;
    private static final int TERMINAL_DECIMALS = 5;
    private static final int WIDEST_CELL = 32;

    /** Text that a spreadsheet would run, also behind the apostrophes that keep it from doing so. */
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[-+=@].*", Pattern.DOTALL);

    private static final Pattern HARMLESS = Pattern.compile("[-+]?\\d*\\.?\\d*");

    private final ResultTable table;

    TablePrinter(ResultTable table) {
        this.table = table;
    }

    void print(Terminal terminal) throws IOException {
        if (terminal.interactive) {
            printAligned(terminal.out);
        } else {
            writeCsv(terminal.out);
        }
        terminal.out.flush();
    }

    void writeCsv(Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(
                out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').build());
        csv.printRecord(table.header);
        for (int row = 0; row < table.size; row++) {
            csv.printRecord(
                    table.rows.apply(row).stream().map(TablePrinter::csvCell).toArray());
        }
        csv.flush();
    }

    private static String csvCell(Object cell) {
        if (cell instanceof Double) {
            return ((Double) cell).isNaN() ? "" : Words.significant((Double) cell, CSV_DIGITS);
        }
        String text = cell.toString();
        return FORMULA.matcher(text).matches() && !HARMLESS.matcher(text).matches() ? "'" + text : text;
    }

    private void printAligned(PrintWriter out) {
        List<List<Object>> shown = IntStream.range(0, Math.min(table.size, TERMINAL_ROWS))
                .mapToObj(table.rows)
                .collect(Collectors.toList());
        String[] lines = new String[shown.size() + 1];
        Arrays.fill(lines, "");
        for (String name : table.mainColumns) {
            int column = table.header.indexOf(name);
            List<String> cells = new ArrayList<>(List.of(name));
            for (List<Object> row : shown) {
                cells.add(terminalCell(row.get(column)));
            }
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numeric = !shown.isEmpty() && shown.get(0).get(column) instanceof Number;
            for (int line = 0; line < lines.length; line++) {
                lines[line] += String.format(Locale.ROOT, "%" + (numeric ? "" : "-") + width + "s  ", cells.get(line));
            }
        }
        out.println();
        Arrays.stream(lines).map(String::stripTrailing).forEach(out::println);
        if (table.size > shown.size()) {
            out.println("... and " + Words.count(table.size - shown.size(), "more row")
                    + ". For all of them, add -o FILE.csv.");
        }
    }

    private static String terminalCell(Object cell) {
        if (cell instanceof Double) {
            return ((Double) cell).isNaN() ? "" : Words.decimals((Double) cell, TERMINAL_DECIMALS);
        }
        String text = Words.printable(cell.toString());
        return text.length() > WIDEST_CELL ? text.substring(0, WIDEST_CELL - 3) + "..." : text;
    }
}
