package org.multiplexcascade.read.matrices;

import static org.multiplexcascade.read.ReadingSettings.FORMAT;
import static org.multiplexcascade.read.ReadingSettings.SHEETS;
import static org.multiplexcascade.read.ReadingSettings.SOURCE_COLUMN;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.read.TextFormat;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Hints;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.read.tables.Tables;
import org.multiplexcascade.read.tables.Worksheet;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/**
 * Decides whether a text or a workbook holds adjacency matrices, and reads them. A small square of numbers may as well be
 * a list of ties, and stays one if it can be read so.
 */
public final class Matrices {
    static final String HINT = hint(FORMAT.spelt(Optional.of(TextFormat.MATRIX)));

    /** Reads the same file as a list of ties. */
    public interface AsList {
        NetworkDraft read(Reading reading) throws InputException;
    }

    private Matrices() {}

    static boolean isChosen(Reading reading) {
        return reading.get(FORMAT).equals(Optional.of(TextFormat.MATRIX));
    }

    private static boolean isRuledOut(Reading reading) {
        return !isChosen(reading)
                && (reading.get(FORMAT).isPresent()
                        || reading.get(SOURCE_COLUMN).isPresent());
    }

    /** Reads a text that the user says is a matrix. */
    public static void read(TextFile text, NetworkDraft draft) throws InputException {
        Worksheet sheet = MatrixText.read(text, draft.reading, true)
                .orElseThrow(() -> text.place.problem("The file holds no matrix."));
        read(List.of(MatrixLayout.of(sheet)), draft, true);
    }

    /** Reads a text as a matrix if it is one, and else as a list. */
    public static NetworkDraft readText(TextFile text, Reading reading, AsList list) throws InputException {
        Optional<Worksheet> sheet = isRuledOut(reading) ? Optional.empty() : MatrixText.read(text, reading, false);
        List<MatrixLayout> layouts = sheet.map(MatrixLayout::of).stream().collect(Collectors.toList());
        return isList(layouts, false, reading, list)
                ? list.read(reading)
                : read(layouts, new NetworkDraft(reading, text.place), true);
    }

    /** Reads a workbook as one layer for each sheet with a matrix, or else as a list. */
    public static NetworkDraft readWorkbook(InputFile file, List<Worksheet> sheets, Reading reading, AsList list)
            throws InputException {
        if (isRuledOut(reading) || sheets.isEmpty()) {
            return list.read(reading);
        }
        boolean named = !reading.get(SHEETS).isEmpty();
        List<Worksheet> offered = named ? Tables.edgeSheets(file, sheets, reading.settings) : sheets;
        List<MatrixLayout> all = offered.stream()
                .filter(sheet -> isChosen(reading) || !isTooLong(sheet))
                .map(MatrixLayout::of)
                .collect(Collectors.toList());
        List<MatrixLayout> layouts = new ArrayList<>(all);
        if (!named && all.stream().anyMatch(Matrices::belongs)) {
            layouts.removeIf(layout -> !belongs(layout));
        } else if (!named && !all.isEmpty()) {
            layouts = all.subList(0, 1);
        }
        List<Worksheet> read = layouts.stream().map(layout -> layout.sheet).collect(Collectors.toList());
        boolean rivalled = offered.stream()
                .anyMatch(sheet -> !read.contains(sheet)
                        && (named || sheet.findHeader(Tables::isEdgeHeader).isPresent()));
        if (layouts.isEmpty() || (!isChosen(reading) && isList(layouts, rivalled, reading, list))) {
            return list.read(reading);
        }
        NetworkDraft draft = read(layouts, new NetworkDraft(reading, file.place), false);
        offered.stream().filter(sheet -> !read.contains(sheet)).forEach(sheet -> doubt(sheet, draft));
        Tables.readOtherSheets(sheets, read, draft);
        return draft;
    }

    /** A sheet with the nodes' names across its top was meant as a layer, whatever else is wrong with it. */
    private static void doubt(Worksheet sheet, NetworkDraft draft) {
        List<String> top = sheet.cells(0);
        long nodes = top.stream()
                .filter(cell -> MatrixCells.isWord(cell) && draft.nodes.find(cell) >= 0)
                .distinct()
                .count();
        if (nodes > 2 && 2 * nodes > top.size()) {
            draft.reading.warn(
                    "The sheet " + Words.quote(sheet.name)
                            + " has nodes above its columns, but is no adjacency matrix, and was left out. If it is a layer, put the names in its first row and column, and nothing but values beside them.");
        }
    }

    private static boolean isTooLong(Worksheet sheet) {
        return MatrixLayout.isTooLong(
                sheet.size(),
                IntStream.range(0, sheet.size()).map(sheet::width).max().orElse(0));
    }

    /** Says whether a sheet is one of a workbook's matrices, if perhaps a faulty one, and not a table about the nodes. */
    private static boolean belongs(MatrixLayout layout) {
        return layout.sharesNames()
                || (layout.isSquare() && layout.holdsValues() && !layout.namedColumns)
                || (isLikely(layout) && (layout.isSquare() || !layout.namedColumns));
    }

    /** If it is a list although it is square, the user is told so here. */
    private static boolean isList(List<MatrixLayout> layouts, boolean rivalled, Reading reading, AsList list)
            throws InputException {
        if (!rivalled && layouts.stream().anyMatch(Matrices::isCertain)) {
            return false;
        }
        boolean likely = layouts.stream().anyMatch(Matrices::isLikely);
        boolean square = layouts.stream()
                .anyMatch(layout -> layout.isSquare() && layout.holdsValues() && (likely || !layout.hasEdgeHeader()));
        if (!likely && !square) {
            return true;
        }
        String advice = " If it is an adjacency matrix, choose that format" + HINT;
        try {
            list.read(new Reading(reading.settings, Monitor.NONE));
        } catch (InputException e) {
            if (likely && !rivalled) {
                return false;
            }
            throw new InputException(Hints.message(e.message().onCommandLine() + advice), e);
        }
        if (square) {
            reading.warn("The table is square, but was read as a list of ties, one in each row." + advice);
        } else if (layouts.stream().anyMatch(layout -> layout.isNameless() && layout.isBinary())) {
            reading.warn(
                    "The table holds only 0 and 1, but was read as a list of ties, one in each row. If it holds several matrices, give each a file or sheet of its own.");
        }
        return true;
    }

    private static boolean isCertain(MatrixLayout layout) {
        boolean large = layout.rows.size() > MatrixLayout.WIDEST_EDGE_LIST;
        boolean dataFrame = layout.rows.size() > 2 && layout.hasStandInTitles();
        return (layout.sharesNames() && (large || layout.hasWords()))
                || ((large || dataFrame) && layout.isSquare() && layout.holdsValues() && layout.looksLikeTies());
    }

    /** Says whether a table that is no list of ties should be read, or refused, as a matrix. */
    private static boolean isLikely(MatrixLayout layout) {
        if (layout.sharesNames() || isCertain(layout)) {
            return true;
        }
        if (!layout.holdsValues() || layout.hasEdgeHeader()) {
            return false;
        }
        return layout.isSquare()
                ? layout.rows.size() > MatrixLayout.WIDEST_EDGE_LIST || layout.looksLikeTies()
                : layout.columns.size() > 2 && (layout.isBinary() || layout.isMostlyEmpty());
    }

    private static NetworkDraft read(List<MatrixLayout> layouts, NetworkDraft draft, boolean isText)
            throws InputException {
        MatrixLayers layers = new MatrixLayers(draft);
        MatrixLayout first = layouts.get(0);
        for (MatrixLayout layout : layouts) {
            draft.reading.note("The table was read as an adjacency matrix" + names(layout));
            new MatrixReader(layout, draft).read(layouts.size() == 1 ? "" : layout.sheet.name, layers, isText);
            if ((layout.isNameless() || first.isNameless()) && !MatrixNames.areSame(layout.rows, first.rows)) {
                throw layout.sheet.place.problem("It is not clear which of these nodes are those of the sheet "
                        + Words.quote(first.sheet.name) + ". Name the rows and columns on every sheet, or choose the"
                        + " sheets" + hint(SHEETS));
            }
        }
        layers.note();
        return draft;
    }

    private static String names(MatrixLayout layout) {
        if (layout.isNameless()) {
            return " without names, so its nodes are numbered from 1.";
        }
        String where = !layout.namedRows ? "row" : layout.namedColumns ? "row and column" : "column";
        return ", with names in its first " + where + "."
                + (layout.hasWords() || layout.isBinary() ? "" : " If those numbers are ties too, add names.");
    }
}
