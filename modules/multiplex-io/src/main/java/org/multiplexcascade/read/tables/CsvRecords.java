package org.multiplexcascade.read.tables;

import java.io.IOException;
import java.io.Reader;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits text into records as RFC 4180 has it, with any line ending and with spaces allowed around a quoted cell. It
 * agrees with Commons CSV, which is several times slower.
 */
public final class CsvRecords {
    private static final int END = -1;

    private final Reader in;
    private final char separator;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder cell = new StringBuilder();
    private List<String> above = List.of();
    private int position;
    private int filled;
    private int current;
    private long lineBreaks;

    /** A word that stands for a blank where it is not quoted. */
    String missing = "";

    public CsvRecords(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    /** Returns the number of lines before the next record. */
    long linesRead() {
        return lineBreaks;
    }

    /** Returns the cells of the next record, or none at the end. Throws a ParseException for a quote that is not closed. */
    public List<String> next() throws IOException, ParseException {
        boolean afterReturn = current == '\r';
        if (advance() == '\n' && afterReturn) {
            advance();
        }
        List<String> cells = new ArrayList<>();
        if (current != END) {
            cells.add(readCell(cells.size()));
        }
        while (current == separator) {
            advance();
            cells.add(readCell(cells.size()));
        }
        above = cells;
        return cells;
    }

    private String readCell(int column) throws IOException, ParseException {
        cell.setLength(0);
        skipSpaces();
        int start = position - 1;
        if (current == '"') {
            while (advance() != '"' || advance() == '"') {
                if (current == END) {
                    throw new ParseException("The text ends inside quotes.", 0);
                }
                cell.append((char) current);
            }
            skipSpaces();
            if (!endsCell()) {
                throw new ParseException("Text follows the closing quote.", 0);
            }
        } else if (!endsCell()) {
            // Letters that cannot end the cell are copied in one go.
            while (position < filled && buffer[position] != separator && buffer[position] > '\r') {
                position++;
            }
            String run = textAt(start, column < above.size() ? above.get(column) : "");
            advance();
            if (endsCell()) {
                return run.equals(missing) ? "" : run;
            }
            cell.append(run);
            for (; !endsCell(); advance()) {
                cell.append((char) current);
            }
            return missing.contentEquals(cell) ? "" : cell.toString();
        }
        return cell.toString();
    }

    /** A cell often repeats the one above it, and then needs no text of its own. */
    private String textAt(int start, String likely) {
        boolean same = likely.length() == position - start;
        for (int i = likely.length() - 1; same && i >= 0; i--) {
            same = likely.charAt(i) == buffer[start + i];
        }
        return same ? likely : new String(buffer, start, position - start);
    }

    private void skipSpaces() throws IOException {
        while (!endsCell() && Character.isWhitespace(current)) {
            advance();
        }
    }

    private boolean endsCell() {
        return current == separator || current == '\n' || current == '\r' || current == END;
    }

    private int advance() throws IOException {
        if (position == filled) {
            filled = Math.max(0, in.read(buffer));
            position = 0;
        }
        int next = filled == 0 ? END : buffer[position++];
        if (next == '\r' || (next == '\n' && current != '\r')) {
            lineBreaks++;
        }
        current = next;
        return next;
    }
}
