package org.multiplexcascade.read.ucinet;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.matrices.MatrixCells;
import org.multiplexcascade.read.matrices.MatrixLayers;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Reads a DL file. Each of its matrices is a layer, whether it is written in full, by half or as a list. */
public final class DlReader {
    private static final Pattern START = Pattern.compile("(?i)dl(?:$|[\\s,;]+)");
    private static final Pattern KEYWORD =
            Pattern.compile("(?i)\\b(n[rc]?\\s*=\\s*\\d|format\\s*=|data\\s*:)|^\\s*data\\s*$");

    /** UCINET stores a missing value as 1E38. */
    private static final Pattern MISSING = Pattern.compile("(?i)[\\d.,]+e\\+?0*3[78]");

    private final Place place;
    private final DlWords words;
    private final DlHeader header;
    private final DlNodes nodes;
    private final MatrixLayers layers;

    /** The ids of a matrix's columns. Embedded labels hold until the next matrix repeats them. */
    private List<String> columns = List.of();

    private DlReader(NetworkDraft draft, DlWords words, DlHeader header) throws InputException {
        this.place = draft.place;
        this.words = words;
        this.header = header;
        this.nodes = new DlNodes(draft, header);
        this.layers = new MatrixLayers(draft);
    }

    /** Says whether a text starts with DL and a header. A node called DL may start a list of ties. */
    public static boolean matches(List<String> lines) {
        return lines.stream()
                        .map(Fields::clean)
                        .filter(DlWords::holdsText)
                        .limit(1)
                        .anyMatch(first -> START.matcher(first).lookingAt())
                && lines.stream().anyMatch(line -> KEYWORD.matcher(line).find());
    }

    public static void read(TextFile text, NetworkDraft draft) throws InputException {
        text.requireRoomForLines();
        try (BufferedReader in = new BufferedReader(text.open())) {
            DlWords words = new DlWords(in);
            new DlReader(draft, words, readHeader(words, text.place)).readData();
        } catch (IOException e) {
            throw text.file.unreadable(e);
        }
    }

    private static DlHeader readHeader(DlWords words, Place place) throws IOException, InputException {
        Matcher start = START.matcher(words.nextLine().orElse(""));
        if (!start.lookingAt()) {
            throw place.problem(words.line, "A UCINET file starts with the word DL.");
        }
        DlHeader header = new DlHeader(place);
        Optional<String> data = header.read(words.line, start.replaceFirst(""));
        while (data.isEmpty()) {
            String line = words.nextLine()
                    .orElseThrow(() -> place.problem(words.line, "The file ends before the word \"data:\"."));
            data = header.read(words.line, line);
        }
        words.areMatrixCells = !header.isList();
        words.start(data.get());
        return header;
    }

    private void readData() throws IOException, InputException {
        List<String> listed = header.labels("mat");
        Set<String> names = new HashSet<>();
        for (int matrix = 0; matrix < header.matrixCount(); matrix++) {
            if (!header.isList()) {
                words.skipEndsOfMatrices();
            }
            String name = header.embeds("mat") ? next() : listed.isEmpty() ? "" : listed.get(matrix);
            name = name.isEmpty() && header.matrixCount() > 1 ? Integer.toString(matrix + 1) : name;
            if (!names.add(name)) {
                throw place.problem(
                        header.embeds("mat") ? words.line : header.lineOf("mat"),
                        "Two matrices are called " + Words.quote(name) + ". Rename one of them.");
            }
            layers.endLayer(name, header.isList() ? readList(matrix) : readMatrix(matrix), place, true);
        }
        words.skipEndsOfMatrices();
        if (words.hasNext()) {
            throw place.problem(words.line, "The data go on here, but " + announced());
        }
        nodes.complete();
        layers.note();
    }

    private String announced() {
        return "the header announces " + header.matrixCount() + (header.matrixCount() == 1 ? " matrix" : " matrices")
                + (header.isList()
                        ? " (NM). A line with ! parts one list from the next."
                        : " of " + Words.count(header.nodeCount(), "node") + ".");
    }

    private String next() throws IOException, InputException {
        if (!words.hasNext() || words.atEndOfMatrix()) {
            throw cutShort();
        }
        return words.next();
    }

    private InputException cutShort() {
        return place.problem(words.line, "The data end here, but " + announced());
    }

    private void addCell(String source, String target, String cell) {
        boolean missing = cell.length() > 1 && MISSING.matcher(cell).matches();
        layers.addCell(words.line, source, target, missing ? "NA" : cell);
    }

    private MatrixLayers.Shape readList(int matrix) throws IOException, InputException {
        if (header.format.equals("nodelist1b")) {
            readCountedRows();
            return MatrixLayers.Shape.LIST;
        }
        while (words.hasNext() && !words.atEndOfMatrix()) {
            String source = nodes.named(words.line, words.next(), "row");
            while (!words.atEndOfLine()) {
                String target = nodes.named(words.line, words.next(), "col");
                addCell(source, target, header.format.equals("edgelist1") && !words.atEndOfLine() ? weight() : "1");
            }
        }
        if (words.hasNext()) {
            words.next();
        } else if (matrix < header.matrixCount() - 1) {
            throw cutShort();
        }
        return MatrixLayers.Shape.LIST;
    }

    /** A word here may be a relation or half a label, so ignoring the weights is no remedy. */
    private String weight() throws InputException {
        String weight = words.nextWeight();
        if (!words.atEndOfLine() || !MatrixCells.isValue(weight)) {
            throw place.problem(
                    words.line,
                    "A line of an edge list has two nodes and perhaps a number, but this has more. Put"
                            + " quotation marks around labels with spaces, and give each relation a list of its own.");
        }
        return weight;
    }

    /** Reads a line for every node in turn, which starts with the number of its ties. */
    private void readCountedRows() throws IOException, InputException {
        words.skipEndsOfMatrices();
        for (String source : nodes.listed(false)) {
            String count = next();
            int ties = 0;
            for (; !words.atEndOfLine(); ties++) {
                addCell(source, nodes.named(words.line, words.next(), "col"), "1");
            }
            if (!count.equals(Integer.toString(ties)) || nodes.areNamedByData()) {
                throw place.problem(
                        words.line,
                        "A line of nodelist1b starts with the number of its ties, and then numbers their nodes.");
            }
        }
    }

    private MatrixLayers.Shape readMatrix(int matrix) throws IOException, InputException {
        if (matrix == 0 || repeatsLabels()) {
            columns = header.embeds("col") ? embeddedColumns() : nodes.listed(true);
        }
        List<String> rows = nodes.areNamedByData() ? columns : nodes.listed(false);
        Set<String> unused = new HashSet<>(columns);
        boolean full = header.format.equals("fullmatrix");
        boolean rowsEndLines = false;
        for (int row = 0; row < rows.size(); row++) {
            String source = header.embeds("row") ? embeddedRow(matrix, row, unused) : rows.get(row);
            readRow(row, source);
            // DL lets rows run on, but one short row and one long one would shift all between them.
            rowsEndLines |= full && row == 0 && words.atEndOfLine();
            if (rowsEndLines && !words.atEndOfLine()) {
                throw place.problem(
                        words.line, "This row or the one above it has the wrong number of values: " + announced());
            }
        }
        return full ? MatrixLayers.Shape.FULL : MatrixLayers.Shape.HALF;
    }

    private void readRow(int row, String source) throws IOException, InputException {
        int end = header.format.equals("lowerhalf") ? row + 1 : columns.size();
        for (int column = header.format.equals("upperhalf") ? row : 0; column < end; column++) {
            if (column != row || header.hasDiagonal) {
                addCell(source, columns.get(column), next());
            }
        }
    }

    private boolean repeatsLabels() throws IOException {
        List<String> line = header.embeds("col") && words.hasNext() ? words.peek() : List.of();
        return line.size() > 1
                && Set.copyOf(line).size() == line.size()
                && line.stream().allMatch(nodes::isKnown);
    }

    private List<String> embeddedColumns() throws IOException, InputException {
        Set<String> ids = new LinkedHashSet<>();
        while (ids.size() < header.nodeCount()) {
            String label = next();
            if (!ids.add(nodes.labelled(words.line, label))) {
                throw place.problem(words.line, "Two columns are called " + Words.quote(label) + ".");
            }
        }
        return List.copyOf(ids);
    }

    private String embeddedRow(int matrix, int row, Set<String> unused) throws IOException, InputException {
        String label = next();
        if (matrix == 0 && !header.embeds("col")) {
            nodes.labelIfUnlisted(row, label);
        }
        String id = nodes.isKnown(label) ? nodes.labelled(words.line, label) : "";
        if (!unused.remove(id)) {
            throw place.problem(
                    words.line,
                    "A row starts with " + Words.quote(label) + ", which is the label of no column, or of an earlier"
                            + " row. Check the number of values above it. Two-mode data are not read.");
        }
        return id;
    }
}
