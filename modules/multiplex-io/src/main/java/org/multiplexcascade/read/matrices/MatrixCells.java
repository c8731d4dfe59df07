package org.multiplexcascade.read.matrices;

import java.util.Set;
import java.util.regex.Pattern;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.table.Cells;

/** What a cell of a matrix may say. */
public final class MatrixCells {
    private static final Set<String> UNKNOWN = Set.of("-", "--", "\u2013", "\u2014", ".", "?", "<NA>");
    private static final Pattern ZERO = Pattern.compile("[-+]?(0+([.,]0*)?|[.,]0+)([eE][-+]?\\d+)?");

    private MatrixCells() {}

    public static boolean isZero(String cell) {
        return cell.equals("0") || ZERO.matcher(cell).matches();
    }

    static boolean isMissing(String cell) {
        return Cells.isMissing(cell) || UNKNOWN.contains(cell);
    }

    /** Says whether the cell holds no tie. */
    static boolean isEmpty(String cell) {
        return isZero(cell) || isMissing(cell) || !Cells.yesOrNo(cell).orElse(true);
    }

    /** Says whether the cell holds a tie of weight 1, or none. */
    static boolean isBinary(String cell) {
        return isEmpty(cell)
                || cell.matches("1([.,]0*(e\\+0+)?)?")
                || Cells.yesOrNo(cell).isPresent();
    }

    public static boolean isValue(String cell) {
        return Numbers.isNumber(cell) || isMissing(cell) || Cells.yesOrNo(cell).isPresent();
    }

    /** Says whether the cell is more likely a name than a value. Nodes may well be called X and Y. */
    static boolean isWord(String cell) {
        return !Numbers.isNumber(cell) && !isMissing(cell) && !cell.matches("(?i)true|false|yes|no");
    }
}
