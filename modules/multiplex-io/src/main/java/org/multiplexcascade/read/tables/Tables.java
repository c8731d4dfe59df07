package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.ReadingSettings.NODE_TABLE;
import static org.multiplexcascade.read.ReadingSettings.SHEETS;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.LayerColumns;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Reads edge and node tables from text files and workbooks. */
public final class Tables {
    private static final Set<String> NODE_SHEETS = Set.of("nodes", "vertices", "actors");

    private Tables() {}

    /** Says whether a file is an .xlsx workbook. */
    public static boolean isWorkbook(InputFile file) {
        return file.zipEntries.contains(Workbook.INDEX);
    }

    /** Says whether the first lines of a text hold the header of an edge table. */
    public static boolean hasEdgeHeader(List<String> lines, Settings options) {
        return DelimitedText.withHeader(lines, options, cells -> EdgeTable.isHeader(cells, options))
                .isPresent();
    }

    /** Says whether the cells of a row could be the header of an edge table. */
    public static boolean isEdgeHeader(List<String> cells) {
        return EdgeTable.isHeader(cells, Settings.DEFAULTS);
    }

    /** Says whether the first lines of a text hold the header of a node table. */
    public static boolean hasNodeHeader(List<String> lines) {
        return DelimitedText.withHeader(lines, Settings.DEFAULTS, NodeTableReader::isHeader)
                .isPresent();
    }

    /** Reads an edge table from delimited text. */
    public static void readEdges(TextFile text, NetworkDraft draft) throws InputException {
        Settings settings = draft.reading.settings;
        List<String> lines = text.firstLines();
        EdgeTable edges = hasDictionaries(lines)
                ? DictionaryList.read(text)
                : EdgeTable.of(
                        DelimitedText.read(text, settings, cells -> EdgeTable.isHeader(cells, settings)),
                        draft.reading);
        if (edges.isGuessed
                && !edges.table.titles.contains(NetworkDraft.LAYER_COLUMN)
                && DelimitedText.hasHeadings(lines)) {
            draft.reading.warn(
                    "Comment lines part the rows into blocks, which were all read as one layer. If each block is a layer, save each as a file, and open them together. If the comments name nodes, as in igraph's LGL format, export the network as GraphML.");
        }
        NodeXl.of(edges, List.of(), draft.reading).ifPresent(book -> book.apply(edges));
        new EdgeTableReader(edges, draft).read();
    }

    /** Says whether a text is an edge list from NetworkX, with a dictionary on each line. */
    public static boolean hasDictionaries(List<String> lines) {
        return DictionaryList.startsIn(lines);
    }

    /** Returns the sheets of a workbook that have anything on them. */
    public static List<Worksheet> sheetsOf(InputFile file, Reading reading) throws InputException {
        List<Worksheet> sheets = new ArrayList<>(Workbook.read(file, reading));
        sheets.removeIf(sheet -> sheet.size() == 0);
        return sheets;
    }

    /** Reads the ties in a workbook, and its sheet of nodes if it has one and no other node table is given. */
    public static void readWorkbook(InputFile file, List<Worksheet> sheets, NetworkDraft draft) throws InputException {
        Reading reading = draft.reading;
        List<Worksheet> chosen = edgeSheets(file, sheets, reading.settings);
        EdgeTable edges = chosen.size() == 1 ? EdgeTable.of(chosen.get(0), reading) : joined(file, chosen, reading);
        Optional<NodeXl> nodeXl = NodeXl.of(edges, sheets, reading);
        nodeXl.ifPresent(book -> book.apply(edges));
        new EdgeTableReader(edges, draft).read();
        readOtherSheets(sheets, chosen, draft, nodeXl);
    }

    /** Reads the node table among the sheets that hold no ties, and names the rest. */
    public static void readOtherSheets(List<Worksheet> all, List<Worksheet> withTies, NetworkDraft draft)
            throws InputException {
        readOtherSheets(all, withTies, draft, Optional.empty());
    }

    private static void readOtherSheets(
            List<Worksheet> all, List<Worksheet> withTies, NetworkDraft draft, Optional<NodeXl> nodeXl)
            throws InputException {
        Reading reading = draft.reading;
        List<Worksheet> sheets = new ArrayList<>(all);
        sheets.removeAll(withTies);
        Optional<Worksheet> nodes = nodeSheet(sheets).filter(sheet -> sheet.size() > 1);
        if (nodes.isPresent() && reading.get(NODE_TABLE).isEmpty()) {
            NodeTableReader reader = new NodeTableReader(nodes.get(), draft);
            nodeXl.ifPresent(book -> book.apply(reader.table, draft));
            if (!reader.table.rows.isEmpty()) {
                reader.read();
                reading.note("The sheet " + Words.quote(nodes.get().name) + " was read as the node table.");
                sheets.remove(nodes.get());
            }
        }
        reading.noteCount(sheets.size(), "sheet was", "sheets were", "not read: " + names(sheets) + ".");
    }

    /** Adds the columns of a node table to the nodes of a draft. */
    public static void readNodes(InputFile file, NetworkDraft draft) throws InputException {
        Reading reading = draft.reading;
        Worksheet sheet;
        if (isWorkbook(file)) {
            List<Worksheet> sheets = Workbook.read(file, reading);
            sheet = nodeSheet(sheets)
                    .or(() -> sheets.stream().filter(any -> any.size() > 0).findFirst())
                    .orElseThrow(() -> file.place.problem("The node table is empty."));
        } else {
            sheet = DelimitedText.read(TextFile.of(file, reading), Settings.DEFAULTS, NodeTableReader::isHeader);
        }
        new NodeTableReader(sheet, draft).read();
    }

    private static Optional<Worksheet> nodeSheet(List<Worksheet> sheets) {
        return sheets.stream()
                .filter(sheet -> NODE_SHEETS.contains(Fields.key(sheet.name)))
                .findFirst();
    }

    /** Returns the sheets that the user named, or else the one that holds an edge table. */
    public static List<Worksheet> edgeSheets(InputFile file, List<Worksheet> sheets, Settings options)
            throws InputException {
        if (sheets.isEmpty()) {
            throw file.place.problem("The workbook is empty.");
        }
        List<Worksheet> chosen = new ArrayList<>();
        for (String name : options.get(SHEETS)) {
            Worksheet named = sheets.stream()
                    .filter(sheet -> sheet.name.strip().equalsIgnoreCase(name.strip()))
                    .findFirst()
                    .orElseThrow(() -> file.place.problem("There is no sheet " + Words.quote(name)
                            + " with anything on it. The sheets are " + names(sheets) + "."));
            if (!chosen.contains(named)) {
                chosen.add(named);
            }
        }
        if (!chosen.isEmpty()) {
            return chosen;
        }
        List<Worksheet> withTies = sheets.stream()
                .filter(sheet -> sheet.findHeader(cells -> EdgeTable.isHeader(cells, options))
                        .isPresent())
                .collect(Collectors.toList());
        if (withTies.size() > 1) {
            throw file.place.problem("Several sheets hold ties: " + names(withTies)
                    + ". Name one, or name several to make each a layer" + hint(SHEETS));
        }
        return withTies.isEmpty() ? List.of(sheets.get(0)) : withTies;
    }

    /** Joins sheets with the same columns. Each sheet is a layer, unless a column already holds the layer. */
    private static EdgeTable joined(InputFile file, List<Worksheet> sheets, Reading reading) throws InputException {
        EdgeTable first = EdgeTable.of(sheets.get(0), reading);
        List<String> titles = new ArrayList<>(first.table.titles);
        boolean sheetsAreLayers = titles.stream()
                .noneMatch(title -> LayerColumns.looksLikeLayer(title) && !title.equalsIgnoreCase("type"));
        Worksheet whole =
                new Worksheet(file.name(), file.place.sheet(names(sheets).replace("\"", "")), true);
        for (Worksheet sheet : sheets) {
            TitledRows table = sheet.equals(sheets.get(0)) ? first.table : EdgeTable.of(sheet, reading).table;
            if (!String.join("\n", table.titles).equalsIgnoreCase(String.join("\n", titles))) {
                throw sheet.place.problem("Sheets that are read together need the same columns in the same order: "
                        + Words.quotedList(titles) + ".");
            }
            for (int row : table.rows) {
                List<String> cells = new ArrayList<>();
                for (int i = 0; i < titles.size(); i++) {
                    cells.add(sheet.cell(row, i));
                }
                cells.add(sheetsAreLayers ? sheet.name : "");
                whole.addWritten(sheet.line(row), cells);
            }
        }
        if (sheetsAreLayers) {
            titles.add(NetworkDraft.LAYER_COLUMN);
        }

        return new EdgeTable(new TitledRows(whole, titles, 0), first.ends);
    }

    private static String names(List<Worksheet> sheets) {
        return Words.quotedList(sheets.stream().map(sheet -> sheet.name).collect(Collectors.toList()));
    }
}
