package org.multiplexcascade.read.ucinet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The nodes of a DL file. Ids are their numbers, unless only the data name them. */
final class DlNodes {
    private final NetworkDraft draft;
    private final DlHeader header;
    private final List<String> rowLabels;
    private final List<String> columnLabels;
    private final boolean reordered;

    /** Each label's id, under the label itself and in capitals, which is how UCINET compares them. */
    private final Map<String, String> ids = new HashMap<>();

    private final Set<String> repeated = new HashSet<>();
    private boolean namedByData;
    private boolean numberedByData;

    DlNodes(NetworkDraft draft, DlHeader header) throws InputException {
        this.draft = draft;
        this.header = header;
        columnLabels = header.labels("col");
        rowLabels = header.labels("row").isEmpty() ? columnLabels : header.labels("row");
        for (int i = 0; i < rowLabels.size(); i++) {
            String id = Integer.toString(i + 1);
            draft.nodeLabels.put(draft.nodes.code(id), rowLabels.get(i));
            if (ids.put(rowLabels.get(i), id) != null) {
                repeated.add(rowLabels.get(i));
            }
        }
        rowLabels.forEach(label -> ids.putIfAbsent(capitals(label), ids.get(label)));
        reordered = !columnLabels.isEmpty() && !columnLabels.equals(rowLabels);
        if (reordered
                && columnLabels.stream()
                                .flatMap(label -> idOf(label).stream())
                                .distinct()
                                .count()
                        != rowLabels.size()) {
            throw header.twoMode(header.lineOf("col"));
        }
        // With one matrix and no labels, nodes come in the order of their ties, as in Gephi's own import.
        if ((header.matrixCount() > 1 || header.embeds("row")) && !header.isList() && !header.embeds("col")) {
            addNumbered();
        }
    }

    private static String capitals(String label) {
        return label.toUpperCase(Locale.ROOT);
    }

    boolean isKnown(String label) {
        return idOf(label).isPresent();
    }

    /** Returns the ids of a matrix's rows or columns, in the order that the header gives them. */
    List<String> listed(boolean ofColumns) {
        return IntStream.range(0, header.nodeCount())
                .mapToObj(index -> idAt(index, ofColumns))
                .collect(Collectors.toList());
    }

    /** Returns the id of a node that a list gives by its number or its label. The first word shows which it uses. */
    String named(long line, String word, String side) throws InputException {
        int count = Math.max(header.nodeCount(), rowLabels.size());
        int number = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
        boolean isLabel = rowLabels.isEmpty()
                ? header.embeds(side) || namedByData || count == 0 || (number < 0 && !numberedByData)
                : number < 0 || (header.embeds(side) && isKnown(word));
        if (isLabel) {
            return labelled(line, word);
        }
        if (number < 1 || number > count) {
            throw draft.place.problem(
                    line,
                    Words.quote(word) + " is not the number of a node from 1 to " + count
                            + ". If it is a name, add \"labels embedded\" to the header.");
        }
        numberedByData = true;
        return idAt(number - 1, side.equals("col"));
    }

    private String idAt(int index, boolean ofColumns) {
        return ofColumns && reordered ? idOf(columnLabels.get(index)).orElseThrow() : Integer.toString(index + 1);
    }

    private Optional<String> idOf(String label) {
        return Optional.ofNullable(ids.getOrDefault(label, ids.get(capitals(label))));
    }

    /** Labels a node by the start of its row, where nothing else names the columns. */
    void labelIfUnlisted(int row, String label) {
        if (rowLabels.isEmpty()) {
            String id = Integer.toString(row + 1);
            draft.nodeLabels.put(draft.nodes.code(id), label);
            ids.putIfAbsent(capitals(label), id);
        }
    }

    boolean areNamedByData() {
        return namedByData;
    }

    /** Returns the id of the node with this label, which is added if the header lists none. */
    String labelled(long line, String label) throws InputException {
        if (repeated.contains(label) || label.isEmpty() || (!rowLabels.isEmpty() && !isKnown(label))) {
            throw draft.place.problem(
                    line, Words.quote(label) + " is not the label of exactly one node in the header.");
        }
        String id = idOf(label).orElse(null);
        if (id == null) {
            namedByData = true;
            ids.put(capitals(label), label);
            draft.nodes.code(label);
            return label;
        }
        if (namedByData && !id.equals(label)) {
            draft.reading.note("Labels that differ only by capitals were read as one node, as UCINET reads them.");
        }
        return id;
    }

    private void addNumbered() {
        for (int number = 1; number <= header.nodeCount(); number++) {
            draft.reading.step();
            draft.nodes.code(Integer.toString(number));
        }
    }

    /** Adds the nodes that have no ties, as far as they are known. */
    void complete() throws InputException {
        boolean tooMany = header.nodeCount() > 0 && draft.nodes.size() > header.nodeCount();
        if (header.countsSidesApart() && tooMany) {
            throw header.twoMode(header.lineOf("row"));
        }
        if (header.countsSidesApart() && columnLabels.isEmpty() && !header.embeds("col")) {
            draft.reading.warn(
                    "The header counts rows and columns apart, as for two-mode data. They were read as the same nodes. If that is right, write N in place of NR and NC.");
        }
        if (!namedByData) {
            addNumbered();
        } else if (header.nodeCount() > 0 && header.nodeCount() != draft.nodes.size()) {
            String counts = "The header counts " + Words.count(header.nodeCount(), "node") + ", but the data name "
                    + Words.number(draft.nodes.size()) + ".";
            if (tooMany) {
                draft.reading.warn(
                        counts + " Look for misspelt labels, and put quotation marks around those with spaces.");
            } else {
                draft.reading.note(counts + " The network has those that are named.");
            }
        }
    }
}
