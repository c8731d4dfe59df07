package org.multiplexcascade.read.tables;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.CellRows;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.wording.InputException;

/** The rows of a text file or of one sheet in a workbook, without the blank ones, and before a header is known. */
public final class Worksheet extends CellRows {
    /** How far down a header may stand. */
    static final int HEADER_SEARCH_ROWS = 50;

    /** How programs keep a spreadsheet from running a name as a formula, or from dropping its leading zeros. */
    private static final Pattern GUARDED = Pattern.compile("'+\\s*[=+\\-@].*", Pattern.DOTALL);

    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"[^\"]*\"");

    public final String name;
    public final Place place;

    /** False for semicolons, which spreadsheets write where the decimal mark is a comma. */
    public final boolean pointIsUsual;

    /** The rows that a workbook hides or filters out, by their numbers there. */
    final IntSet hiddenLines = new IntOpenHashSet();

    public Worksheet(String name, Place place, boolean pointIsUsual) {
        this.name = name;
        this.place = place;
        this.pointIsUsual = pointIsUsual;
    }

    /** Adds a row as it is written, unless it is blank. */
    void addWritten(long line, List<String> written) {
        List<String> values = values(written);
        if (!values.isEmpty()) {
            add(line, values);
        }
    }

    /** Returns what a row's cells say, up to the last that is not blank. */
    public static List<String> values(List<String> written) {
        List<String> values = new ArrayList<>(written.size());
        for (String cell : written) {
            values.add(value(cell));
        }
        while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        return values;
    }

    private static String value(String written) {
        String text = Fields.clean(written);
        if (text.startsWith("'") && GUARDED.matcher(text).matches()) {
            return Fields.clean(text.substring(1));
        }
        if (text.startsWith("=") && QUOTED_FORMULA.matcher(text).matches()) {
            return Fields.clean(text.substring(2, text.length() - 1));
        }
        return text;
    }

    public OptionalInt findHeader(Predicate<List<String>> isHeader) {
        return IntStream.range(0, Math.min(HEADER_SEARCH_ROWS, size()))
                .filter(row -> isHeader.test(cells(row)))
                .findFirst();
    }

    public InputException problem(int row, String cause) {
        return place.problem(line(row), cause);
    }

    boolean isHidden(int row) {
        return hiddenLines.contains((int) line(row));
    }
}
