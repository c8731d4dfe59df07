package org.multiplexcascade.read.several;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/**
 * Finds the same nodes in several files. That is by id, unless labels show that ids are each file's own, as they are in
 * Pajek, DL and GML files.
 */
final class JoinedNodes {
    private JoinedNodes() {}

    /** Adds all nodes to the whole, and returns where each file's nodes went. */
    static List<int[]> join(List<NetworkDraft> parts, NetworkDraft whole) throws InputException {
        List<List<String>> labels = parts.stream().map(JoinedNodes::labels).collect(Collectors.toList());
        Optional<String> reason = whyNotById(parts, labels);
        reason.ifPresent(why -> whole.reading.note("Nodes were matched by label, because " + why + "."));
        List<int[]> places = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            NetworkDraft part = parts.get(i);
            List<String> keys = reason.isPresent() ? labels.get(i) : part.nodes;
            if (reason.isPresent() && Set.copyOf(keys).size() < keys.size()) {
                throw part.place.problem("The files' nodes cannot be matched by id, because " + reason.get()
                        + ", nor by label, because nodes of this file share one. Give each node a label of its own.");
            }
            int[] place = keys.stream().mapToInt(whole.nodes::code).toArray();
            boolean placed = whole.x.distinct().stream().anyMatch(x -> !x.isEmpty());
            for (int node = 0; node < place.length; node++) {
                whole.reading.step();
                String label = labels.get(i).get(node);
                whole.nodeLabels.put(place[node], label.equals(keys.get(node)) ? null : label);
                whole.colours.put(place[node], part.colours.cell(node));
                if (!placed || whole.x.cell(place[node]) == null) {
                    whole.x.put(place[node], part.x.cell(node));
                    whole.y.put(place[node], part.y.cell(node));
                }
            }
            places.add(place);
        }
        addColumns(parts, places, whole);
        return places;
    }

    private static List<String> labels(NetworkDraft part) {
        part.completeLabels();
        TableColumn labels = part.table().nodes.builtIn(NetworkTable.LABEL);
        return IntStream.range(0, part.nodes.size()).mapToObj(labels::text).collect(Collectors.toList());
    }

    private static Optional<String> whyNotById(List<NetworkDraft> parts, List<List<String>> labels) {
        Map<String, String> labelOfId = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            NetworkDraft part = parts.get(i);
            for (int node = 0; node < part.nodes.size(); node++) {
                String id = part.nodes.get(node);
                String label = labels.get(i).get(node);
                if (label.equals(id)) {
                    continue;
                }
                String other = labelOfId.putIfAbsent(id, label);
                if (other != null && !other.equals(label)) {
                    return Optional.of("the id " + Words.quote(id) + " is " + Words.quote(other) + " in one file and "
                            + Words.quote(label) + " in another");
                }
                if (part.nodes.find(label) < 0 && parts.stream().anyMatch(any -> any.nodes.find(label) >= 0)) {
                    return Optional.of(Words.quote(label) + " is a label in one file and an id in another");
                }
            }
        }
        return Optional.empty();
    }

    private static void addColumns(List<NetworkDraft> parts, List<int[]> places, NetworkDraft whole) {
        JoinedColumns columns = new JoinedColumns(whole.nodes.size());
        for (int i = 0; i < parts.size(); i++) {
            int[] place = places.get(i);
            parts.get(i)
                    .nodeColumns
                    .all
                    .forEach(column -> columns.add(column.title, column, place.length, node -> place[node]));
        }
        columns.addTo(whole.nodeColumns);
        if (!columns.disputed.isEmpty()) {
            whole.reading.note("The files give some nodes different values for " + Words.quotedList(columns.disputed)
                    + ". Those of the last file were kept.");
        }
    }
}
