package org.multiplexcascade.read.matrices;

import static org.multiplexcascade.read.ReadingSettings.EDGE_TYPE;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.tables.Worksheet;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Checks one matrix against its layout, and hands over its cells. */
final class MatrixReader {
    private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

    private final MatrixLayout layout;
    private final Worksheet sheet;
    private final NetworkDraft draft;
    private final Reading reading;
    private final List<String> rows;
    private final List<String> columns;

    MatrixReader(MatrixLayout layout, NetworkDraft draft) {
        this.layout = layout;
        this.sheet = layout.sheet;
        this.draft = draft;
        this.reading = draft.reading;
        this.rows = withoutTotal(layout.rows);
        this.columns = withoutTotal(layout.columns);
    }

    private List<String> withoutTotal(List<String> names) {
        int last = names.size() - 1;
        if (last < 0 || !TOTALS.contains(Fields.key(names.get(last)))) {
            return names;
        }
        reading.note(Words.quote(names.get(last)) + " was taken for a sum and not a node, and left out.");
        return names.subList(0, last);
    }

    /** Reads it as the layer of this name. Only in text does a row that is cut short differ from one with blanks. */
    void read(String name, MatrixLayers layers, boolean isText) throws InputException {
        checkNames();
        boolean half = isHalf(1) || isHalf(-1);
        boolean writesZeros = layout.count((row, column) -> MatrixCells.isZero(layout.cell(row, column))) > 0;
        if (!isText && layout.isNameless() && !writesZeros && !half && layout.count(this::isGap) > 0) {
            throw sheet.place.problem("With neither names nor zeros, it is not clear where this matrix starts and ends."
                    + " Name its rows and columns, or write 0 where there is no tie.");
        }
        readCells(layers, half, isText && writesZeros && !half);
        boolean assumed = half && reading.get(EDGE_TYPE).isEmpty();
        if (assumed) {
            reading.note("Only one half of " + Words.quote(sheet.name) + " is filled in, so its ties were read as"
                    + " undirected. If that is wrong, choose the direction" + hint(EDGE_TYPE));
        }
        layers.endLayer(
                name, assumed ? MatrixLayers.Shape.HALF : MatrixLayers.Shape.FULL, sheet.place, sheet.pointIsUsual);
        reading.noteCount(layout.top, "row", "rows", "above the matrix in " + sheet.name + " did not count as data.");
    }

    private void readCells(MatrixLayers layers, boolean half, boolean rowsAreFull) throws InputException {
        // Among weights, a mark such as x could as well mean that the weight is not known.
        boolean ticks = layout.count((row, column) ->
                        Numbers.isNumber(layout.cell(row, column)) && !MatrixCells.isZero(layout.cell(row, column)))
                == 0;
        rows.forEach(draft.nodes::code);
        columns.forEach(draft.nodes::code);
        reading.beginPass(0.3);
        for (int row = 0; row < rows.size(); row++) {
            reading.reached((double) row / rows.size());
            checkWidth(row, rowsAreFull);
            long line = sheet.line(layout.firstRow() + row);
            for (int column = 0; column < columns.size(); column++) {
                String cell = layout.cell(row, column);
                boolean isTick = ticks && !rows.get(row).equals(columns.get(column));
                String value =
                        isTick ? Cells.yesOrNo(cell).map(yes -> yes ? "1" : "0").orElse(cell) : cell;
                if (!half || !cell.isEmpty()) {
                    layers.addCell(line, rows.get(row), columns.get(column), value);
                }
            }
        }
    }

    private boolean isGap(int row, int column) {
        return row != column && layout.cell(row, column).isEmpty();
    }

    /** Says whether every cell on one side of the diagonal is blank, and none on the other. */
    private boolean isHalf(int side) {
        return rows.size() > 2
                && rows.equals(columns)
                && IntStream.range(0, rows.size())
                        .allMatch(row -> IntStream.range(0, rows.size())
                                .allMatch(column -> isGap(row, column) == (side * (column - row) > 0)));
    }

    private void checkWidth(int row, boolean mustBeFull) throws InputException {
        int at = layout.firstRow() + row;
        int end = layout.firstColumn() + layout.columns.size();
        boolean tooLong = IntStream.range(end, sheet.width(at)).anyMatch(column -> !sheet.isBlank(at, column));
        if (tooLong || (mustBeFull && sheet.width(at) < end)) {
            throw sheet.problem(
                    at,
                    "This row has " + Words.count(sheet.width(at) - layout.firstColumn(), "value")
                            + ", but the matrix has " + Words.count(layout.columns.size(), "column") + ".");
        }
    }

    private void checkNames() throws InputException {
        requireDistinct(columns, "column", any -> layout.top);
        requireDistinct(rows, "row", row -> layout.firstRow() + row);
        if (MatrixNames.areSame(columns, rows)) {
            return;
        }
        if (!layout.namedRows || !layout.namedColumns) {
            for (int row = 0; row < rows.size(); row++) {
                checkWidth(row, !layout.isMostlyEmpty());
            }
            throw sheet.problem(
                    Math.min(sheet.size() - 1, layout.firstRow() + columns.size()),
                    "This looks like a matrix, but has " + Words.count(rows.size(), "row") + " and "
                            + Words.count(columns.size(), "column")
                            + " of values. An adjacency matrix is square, and each"
                            + " needs a file or sheet of its own. Two-mode data needs names on both sides.");
        }
        String difference = "The rows and columns of this matrix name different nodes"
                + (layout.sharedNames == 0 ? ", as in two-mode data." : ".")
                + onlyIn(rows, columns, "rows")
                + onlyIn(columns, rows, "columns");
        if (!Matrices.isChosen(reading)) {
            int strange = IntStream.range(0, rows.size())
                    .filter(row -> !columns.contains(rows.get(row)))
                    .map(row -> layout.firstRow() + row)
                    .findFirst()
                    .orElse(layout.top);
            throw sheet.problem(
                    strange,
                    difference + " Correct the names, or if each is a node of its own, choose the" + " format"
                            + Matrices.HINT);
        }
        reading.note(difference + " Each was read as a node of its own.");
    }

    private static String onlyIn(List<String> names, List<String> others, String side) {
        Set<String> only = new LinkedHashSet<>(names);
        others.forEach(only::remove);
        return only.isEmpty() ? "" : " Only the " + side + " have " + Words.quotedList(only, 3) + ".";
    }

    private void requireDistinct(List<String> names, String side, IntUnaryOperator rowOf) throws InputException {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty() || !seen.add(names.get(i))) {
                throw sheet.problem(
                        rowOf.applyAsInt(i),
                        (names.get(i).isEmpty()
                                        ? "A " + side + " of the matrix has no name."
                                        : "Two " + side + "s of the matrix are called " + Words.quote(names.get(i))
                                                + ".")
                                + " Give each node a name of its own, and each matrix a file or sheet of its own.");
            }
        }
    }
}
