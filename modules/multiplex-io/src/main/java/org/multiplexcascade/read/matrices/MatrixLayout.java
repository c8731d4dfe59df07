package org.multiplexcascade.read.matrices;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.source.StandInNames;
import org.multiplexcascade.read.tables.Tables;
import org.multiplexcascade.read.tables.Worksheet;

/** The likeliest way to read a sheet as a matrix: where its cells lie, and the node of each row and column. */
final class MatrixLayout {
    static final int MOST_TITLE_ROWS = 10;

    /** A square of numbers that is no larger could also be a list of ties. */
    static final int WIDEST_EDGE_LIST = 5;

    /** So many rows and columns show what the cells are like. */
    private static final int SAMPLE = 50;

    final Worksheet sheet;

    /** The number of rows above the matrix and its names. */
    final int top;

    final boolean namedRows;
    final boolean namedColumns;
    final List<String> rows;
    final List<String> columns;

    /** How many names stand both beside a row and above a column. */
    final int sharedNames;

    private final int left;
    private final int width;

    private MatrixLayout(Worksheet sheet, int top) {
        this.sheet = sheet;
        this.top = top;
        IntSummaryStatistics used = IntStream.range(top, sheet.size())
                .flatMap(row -> filled(sheet, row))
                .summaryStatistics();
        left = used.getMin();
        width = used.getMax() + 1 - left;
        List<String> first =
                sheet.cells(top).subList(left, filled(sheet, top).max().orElseThrow() + 1);
        List<String> side = IntStream.range(top, sheet.size())
                .mapToObj(row -> sheet.cell(row, left))
                .collect(Collectors.toList());
        List<String> down = side.subList(1, side.size());
        List<String> across = lacksCorner(first, down) ? first : first.subList(1, first.size());
        boolean both = hasBothNames(across.size() == first.size() ? "" : first.get(0), across, down);
        namedColumns = both || MatrixNames.areWords(across) || areIds(first, side.size() - width);
        namedRows = both || (!namedColumns && (MatrixNames.areWords(side) || areIds(side, width - side.size())));
        List<String> beside = both ? down : namedRows ? side : StandInNames.numbers(1, sheet.size() - firstRow());
        List<String> above =
                both ? across : namedColumns ? first : StandInNames.numbers(1, width - (namedRows ? 1 : 0));
        List<String> spelt = both ? MatrixNames.spellAsRows(above, beside) : above;
        sharedNames = both
                ? (int) spelt.stream().filter(new HashSet<>(beside)::contains).count()
                : 0;
        Optional<List<String>> forBoth = namesOfOneSide(beside, above);
        rows = forBoth.orElse(beside);
        columns = forBoth.orElse(spelt);
    }

    /** Returns the layout of a sheet that has rows. It need not be square, nor hold numbers. */
    static MatrixLayout of(Worksheet sheet) {
        int widest = IntStream.range(0, sheet.size()).map(sheet::width).max().orElseThrow();
        MatrixLayout best = new MatrixLayout(sheet, 0);
        boolean onlyTitlesAbove = true;
        for (int top = 1; top <= MOST_TITLE_ROWS && top < sheet.size() - 1 && !best.sharesNames(); top++) {
            if (sheet.cells(top - 1).stream().noneMatch(MatrixCells::isWord)) {
                break;
            }
            long cells = filled(sheet, top - 1).count();
            onlyTitlesAbove &= cells == 1 || cells < widest - 2;
            MatrixLayout lower = new MatrixLayout(sheet, top);
            if (lower.sharesNames() || (onlyTitlesAbove && !best.isSquare())) {
                best = lower;
            }
        }
        return best;
    }

    /** Says whether a table is far too long for a matrix, even a faulty one. */
    static boolean isTooLong(int rows, int columns) {
        return rows > 2 * columns + SAMPLE;
    }

    private static IntStream filled(Worksheet sheet, int row) {
        return IntStream.range(0, sheet.width(row)).filter(column -> !sheet.isBlank(row, column));
    }

    /** Numbers on one side only are names if they rise, and the cells are square without them. */
    private static boolean areIds(List<String> numbers, int spareLines) {
        return spareLines == 1 && MatrixNames.rise(numbers);
    }

    /** R leaves the corner out, and in text that is split at blanks an empty corner cannot be seen. */
    private boolean lacksCorner(List<String> first, List<String> down) {
        if (first.get(0).isEmpty() || width != first.size() + 1) {
            return MatrixNames.areWords(first) && MatrixNames.areSame(first, down);
        }
        return first.size() == down.size()
                || IntStream.range(top + 1, sheet.size()).noneMatch(row -> sheet.isBlank(row, left + width - 1));
    }

    private boolean hasBothNames(String corner, List<String> across, List<String> down) {
        boolean sameCount = across.size() == down.size();
        if (MatrixNames.areWords(across)) {
            return MatrixNames.areWords(down) || corner.isEmpty() || sameCount;
        }
        if (MatrixNames.areWords(down) || MatrixCells.isWord(corner)) {
            boolean numbersAbove = MatrixCells.isWord(sheet.cell(top, left))
                    ? MatrixNames.rise(across) || MatrixNames.areSame(across, down)
                    : MatrixNames.areDistinct(across);
            return sheet.isBlank(top, left) || (sameCount && numbersAbove);
        }
        return areNumericNames(corner, across, down);
    }

    /** A symmetric matrix without names also has the same numbers in its first row and column. */
    private boolean areNumericNames(String corner, List<String> across, List<String> down) {
        if (across.size() < 2 || down.isEmpty() || !MatrixNames.areDistinct(across)) {
            return false;
        }
        boolean cornerIsNoCell = corner.isEmpty() && !sheet.isBlank(top + 1, left + 1);
        if (!MatrixNames.areSame(across, down)) {
            return cornerIsNoCell && sheet.isBlank(top, left);
        }
        List<String> cells = IntStream.range(top + 1, Math.min(sheet.size(), top + SAMPLE))
                .boxed()
                .flatMap(row -> sheet.cells(row).stream().skip(left + 1L))
                .filter(cell -> !MatrixCells.isEmpty(cell))
                .collect(Collectors.toList());
        boolean binary = !cells.isEmpty() && cells.stream().allMatch(MatrixCells::isBinary);
        return cornerIsNoCell
                || (across.equals(down) ? MatrixNames.rise(across) : corner.isEmpty())
                || (binary && (corner.isEmpty() || across.size() > 2));
    }

    /** Returns the names that serve both sides, if one side has none, or is merely counted. */
    private Optional<List<String>> namesOfOneSide(List<String> beside, List<String> above) {
        if (beside.size() != above.size() || sharedNames > 0) {
            return Optional.empty();
        }
        if (!namedRows || !namedColumns) {
            return Optional.of(namedRows ? beside : above);
        }
        if (StandInNames.onlyCount(above)) {
            return Optional.of(beside);
        }
        return Optional.of(above).filter(any -> StandInNames.onlyCount(beside));
    }

    /** The sheet's row that holds the first row of cells. */
    int firstRow() {
        return top + (namedColumns ? 1 : 0);
    }

    int firstColumn() {
        return left + (namedRows ? 1 : 0);
    }

    String cell(int row, int column) {
        return sheet.cell(firstRow() + row, firstColumn() + column);
    }

    boolean isNameless() {
        return !namedRows && !namedColumns;
    }

    /** Says whether the rows and the columns are the same nodes. */
    boolean isSquare() {
        return rows.size() > 1 && MatrixNames.areSame(columns, rows);
    }

    /** Says whether most names stand on both sides of a block of values, which happens in no list of ties. */
    boolean sharesNames() {
        boolean numberedList =
                rows.size() != columns.size() && columns.size() < WIDEST_EDGE_LIST && StandInNames.onlyCount(columns);
        return !numberedList
                && sharedNames > 1
                && 2 * sharedNames > Math.min(rows.size(), columns.size())
                && holdsValues();
    }

    /** Allows a few slips, which are better refused one by one, but no column of words. */
    boolean holdsValues() {
        return 2 * count((row, column) -> !MatrixCells.isValue(cell(row, column)) && row != column)
                        <= Math.min(SAMPLE, rows.size()) - (rows.size() > 2 ? 0 : 1)
                && rows.size() > 1
                && columns.size() > 1;
    }

    boolean isBinary() {
        return count((row, column) -> !MatrixCells.isBinary(cell(row, column))) == 0;
    }

    boolean isMostlyEmpty() {
        return 2 * count((row, column) -> MatrixCells.isEmpty(cell(row, column))) >= count((row, column) -> true);
    }

    /** Says whether the cells are as only those of a matrix tend to be: binary, symmetric, or empty on the diagonal. */
    boolean looksLikeTies() {
        return isBinary()
                || count((row, column) -> !cell(row, column).equals(cell(column, row))) == 0
                || count((row, column) -> row == column && !MatrixCells.isEmpty(cell(row, column))) == 0;
    }

    boolean hasEdgeHeader() {
        return Tables.isEdgeHeader(sheet.cells(top));
    }

    /** Says whether the columns have titles that no tie could be, but that only count them, as R's V1 and V2 do. */
    boolean hasStandInTitles() {
        List<String> titles =
                sheet.cells(top).stream().filter(title -> !title.isEmpty()).collect(Collectors.toList());
        return namedColumns && (namedRows || hasWords()) && StandInNames.onlyCount(titles);
    }

    /** Says whether any name is a word. */
    boolean hasWords() {
        return sheet.cells(top).stream().anyMatch(MatrixCells::isWord) || MatrixNames.areWords(rows);
    }

    /** A test of one cell. */
    interface CellTest {
        boolean holds(int row, int column);
    }

    /** Counts among the cells at the top left. */
    long count(CellTest test) {
        long count = 0;
        for (int row = 0; row < Math.min(SAMPLE, rows.size()); row++) {
            for (int column = 0; column < Math.min(SAMPLE, columns.size()); column++) {
                count += test.holds(row, column) ? 1 : 0;
            }
        }
        return count;
    }
}
