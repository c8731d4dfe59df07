package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.ReadingSettings.SKIP_UNREADABLE;
import static org.multiplexcascade.table.NetworkTable.LABEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.NodeNames;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Adds the columns of a node table to the nodes of a network that has been read. */
final class NodeTableReader {
    private static final List<String> NAMING_TITLES =
            List.of("id", "nodeid", "node", "vertex", "actor", "name", "person", "label", "nodelabel");
    private static final List<String> LABEL_TITLES = List.of("label", "nodelabel", "name");

    private final NetworkDraft draft;
    private final Reading reading;
    private final Worksheet sheet;
    final TitledRows table;
    private final NodeNames byId;

    /** What the table calls the nodes, and in which column. */
    private NodeNames names;

    private int keyColumn;

    NodeTableReader(Worksheet sheet, NetworkDraft draft) throws InputException {
        if (sheet.size() == 0) {
            throw sheet.place.problem("The node table is empty.");
        }
        this.draft = draft;
        this.reading = draft.reading;
        this.sheet = sheet;
        this.table = TitledRows.under(
                sheet, sheet.findHeader(NodeTableReader::isHeader).orElse(0), reading);
        this.byId = new NodeNames(draft, draft.nodes::get);
        this.names = byId;
    }

    static boolean isHeader(List<String> cells) {
        return cells.stream().map(Fields::key).anyMatch(NAMING_TITLES::contains);
    }

    void read() throws InputException {
        int comments = table.leaveOut(row ->
                sheet.width(row) == 1 && sheet.cell(row, 0).startsWith("# ") && byId.find(sheet.cell(row, 0)) < 0);
        reading.noteCount(
                comments, "comment line of the node table was", "comment lines of the node table were", "left out.");
        chooseKey();
        int known = draft.nodes.size();
        int[] rows = rowsByNode();
        List<String> added = draft.nodes.subList(known, draft.nodes.size());
        long unlisted = IntStream.of(rows).limit(known).filter(row -> row < 0).count();
        OptionalInt labels = table.find(LABEL_TITLES);
        for (int i = 0; i < table.titles.size(); i++) {
            if (i != keyColumn) {
                readColumn(i, labels.orElse(-1) == i, rows);
            }
        }

        reading.noteCount(
                added.size(),
                "node in the node table has no ties, and was",
                "nodes in the node table have no ties, and were",
                "added: " + Words.quotedList(added) + ".");
        reading.noteCount(unlisted, "node is", "nodes are", "not in the node table, so its columns are blank there.");
    }

    /** The table may name nodes by id or by label, and in any of several columns. The best match wins. */
    private void chooseKey() throws InputException {
        List<Integer> candidates = new ArrayList<>();
        NAMING_TITLES.forEach(title -> table.find(List.of(title)).ifPresent(candidates::add));
        candidates.add(0);
        long best = 0;
        for (NodeNames way : List.of(byId, new NodeNames(draft, draft.nodeLabels::cell))) {
            for (int column : candidates) {
                reading.reached(0);
                // R and pandas number the rows in an untitled column, and those numbers may match ids by chance.
                if (best > 0
                        && table.titles.get(column).equals(TitledRows.numberedTitle(0))
                        && !table.any(column, text -> !Numbers.isNumber(text))) {
                    continue;
                }
                List<String> values = table.column(column).distinct();
                long matches =
                        values.stream().filter(value -> way.find(value) >= 0).count();
                if (matches > best && (way.equals(byId) || values.stream().noneMatch(way::isShared))) {
                    best = matches;
                    names = way;
                    keyColumn = column;
                }
            }
        }
        if (best == 0) {
            throw sheet.place.problem("No row of this node table names a node of the network by its id or by a"
                    + " label of its own. The table needs a column Id, with ids such as "
                    + Words.quotedList(draft.nodes.stream()
                            .map(Fields::clean)
                            .sorted()
                            .limit(3)
                            .collect(Collectors.toList()))
                    + ".");
        }
        if (names.find(table.titles.get(keyColumn)) >= 0 && !isHeader(table.titles)) {
            throw sheet.place.problem("The node table has no header. Add a first row such as Id,Protocol.");
        }
    }

    /** Adds the nodes that are new, and returns each node's row, or -1. */
    private int[] rowsByNode() throws InputException {
        int[] rows = new int[draft.nodes.size() + table.rows.size()];
        Arrays.fill(rows, -1);
        int nameless = 0;
        for (int row : table.rows) {
            reading.step();
            String name = sheet.cell(row, keyColumn);
            if (name.isEmpty() && !reading.get(SKIP_UNREADABLE)) {
                throw sheet.problem(
                        row,
                        "This row names no node in the column " + Words.quote(table.titles.get(keyColumn)) + ". "
                                + table.remedy(any -> sheet.isBlank(any, keyColumn), true));
            }
            if (name.isEmpty()) {
                nameless++;
                continue;
            }
            int node = names.find(name) >= 0 ? names.find(name) : draft.nodes.code(name);
            if (rows[node] >= 0 && !sheet.areSame(rows[node], row)) {
                throw sheet.problem(
                        row,
                        "The node " + Words.quote(name) + " has other values on "
                                + sheet.place.line(sheet.line(rows[node])) + ". Keep one of the two rows.");
            }
            rows[node] = row;
        }
        reading.noteCount(
                nameless, "row of the node table was", "rows of the node table were", "left out for naming no node.");
        return rows;
    }

    private void readColumn(int index, boolean asLabels, int[] rows) throws InputException {
        String title = table.titles.get(index);
        table.requireOnlyOne(index);
        TextColumn column = new TextColumn();
        for (int node = 0; node < draft.nodes.size(); node++) {
            reading.step();
            String text = rows[node] < 0 ? "" : sheet.cell(rows[node], index);
            column.put(node, text);
            draft.nodeLabels.put(node, asLabels ? text : "");
        }
        if (asLabels && title.equalsIgnoreCase(LABEL)) {
            return;
        }
        draft.nodeColumns
                .find(title)
                .filter(own -> own.title.equalsIgnoreCase(title))
                .ifPresent(own -> {
                    TableColumn former = TableColumn.of(own.id, "former " + title, own.type, own::cell);
                    Collections.replaceAll(draft.nodeColumns.all, own, former);
                    reading.note("The node table's column " + Words.quote(title) + " takes the place of the network's"
                            + " own, which is now called " + Words.quote(former.title) + ".");
                });
        draft.nodeColumns.addTyped(title, column);
    }
}
