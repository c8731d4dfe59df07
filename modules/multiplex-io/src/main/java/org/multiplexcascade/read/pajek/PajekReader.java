package org.multiplexcascade.read.pajek;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_COLUMN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.draft.DraftColumns;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.NodeNames;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.table.LayerColumns;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Reads a Pajek network or project. Relations and networks are layers, and partitions and vectors are node columns. */
public final class PajekReader {
    private static final Pattern PART =
            Pattern.compile("(?i)\\*\\s*(network|partition|vector|permutation|cluster|hierarchy|end)\\b\\s*(.*)");

    private final NetworkDraft draft;
    private final Reading reading;
    private final List<PajekPart> parts = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    /** The networks that are read, each with the node of every vertex. */
    private final Map<PajekNetwork, int[]> nodes = new LinkedHashMap<>();

    private final Map<String, TextColumn> nodeColumns = new LinkedHashMap<>();
    private final Map<String, TextColumn> edgeColumns = new LinkedHashMap<>();

    /** None in a part that is not read. */
    private @Nullable PajekPart current;

    private long lastLine;

    private PajekReader(NetworkDraft draft) {
        this.draft = draft;
        this.reading = draft.reading;
        start(new PajekNetwork("", draft.place));
    }

    /** Says whether the first lines of a text count its vertices as Pajek does. */
    public static boolean matches(List<String> lines) {
        return lines.stream().map(Fields::clean).anyMatch(PajekPart::countsVertices);
    }

    public static void read(TextFile text, NetworkDraft draft) throws InputException {
        PajekReader reader = new PajekReader(draft);
        text.forEachLine(reader::readLine);
        if (reader.current != null) {
            reader.current.endSection(reader.lastLine);
        }
        reader.assemble();
    }

    private void start(PajekPart part) {
        parts.add(part);
        current = part;
    }

    private void readLine(long number, String line) throws InputException {
        lastLine = number;
        if (line.startsWith("*")) {
            readHeading(number, line);
        } else if (current != null && !line.startsWith("%")) {
            current.readLine(number, line);
        }
    }

    private void readHeading(long number, String line) throws InputException {
        if (current != null) {
            current.endSection(number);
        }
        Matcher part = PART.matcher(line);
        String kind = part.matches() ? part.group(1).toLowerCase(Locale.ROOT) : "";
        if (kind.equals("network")) {
            start(new PajekNetwork(part.group(2), draft.place));
        } else if (kind.equals("partition") || kind.equals("vector")) {
            start(new PajekValues(part.group(2).isEmpty() ? kind : part.group(2), draft.place));
        } else if (!kind.isEmpty()) {
            current = null;
            leftOut.add(line);
        } else if (current != null) {
            current.startSection(number, line);
        }
    }

    private void assemble() throws InputException {
        parts.removeIf(part -> part.size < 0);
        leftOut.removeIf("*end"::equalsIgnoreCase);
        for (PajekPart part : parts) {
            if (part instanceof PajekNetwork) {
                addVertices((PajekNetwork) part);
            }
        }
        if (nodes.isEmpty()) {
            throw draft.place.problem("A Pajek file needs a network, with a line \"*Vertices\" and their number.");
        }
        addTies();
        for (PajekPart part : parts) {
            if (part instanceof PajekValues) {
                addValues((PajekValues) part);
            }
        }
        addColumns();
        reading.noteDirection(false, "");
        reading.noteCount(
                leftOut.size(),
                "part of the project was",
                "parts of the project were",
                "left out, as no network, partition or vector of the first network's vertices: "
                        + Words.quotedList(leftOut) + ".");
    }

    private void addVertices(PajekNetwork network) {
        Optional<int[]> matched = nodes.isEmpty() ? Optional.of(new int[network.size]) : match(network);
        if (matched.isEmpty()) {
            leftOut.add(network.name);
            return;
        }
        int[] ofVertex = matched.get();
        reading.noteCount(
                IntStream.of(ofVertex).filter(node -> node < 0).count(),
                "vertex",
                "vertices",
                "of " + Words.quote(network.name) + " matched no label of an earlier network, and came as new.");
        for (int vertex = 0; vertex < network.size; vertex++) {
            reading.step();
            if (nodes.isEmpty() || ofVertex[vertex] < 0) {
                ofVertex[vertex] = draft.nodes.code(Integer.toString(draft.nodes.size() + 1));
                draft.nodeLabels.put(ofVertex[vertex], network.label(vertex));
                describe(ofVertex[vertex], network.vertices.get(vertex));
            }
        }
        nodes.put(network, ofVertex);
        if (network.firstMode > 0) {
            reading.note("The network has two modes. The vertices of both were read as nodes alike.");
        }
    }

    /** Matches the vertices of a further network by number, or else by label, with -1 for those that are new. */
    private Optional<int[]> match(PajekNetwork network) {
        PajekNetwork first = nodes.keySet().iterator().next();
        if (network.size == first.size
                && (network.vertices.isEmpty()
                        || first.vertices.isEmpty()
                        || IntStream.range(0, first.size)
                                .allMatch(i -> first.label(i).equals(network.label(i))))) {
            return Optional.of(IntStream.range(0, network.size).toArray());
        }
        NodeNames known = new NodeNames(draft, draft.nodeLabels::cell);
        List<String> labels =
                IntStream.range(0, network.size).mapToObj(network::label).collect(Collectors.toList());
        int[] found = labels.stream().mapToInt(known::find).toArray();
        boolean clear = network.firstMode == first.firstMode
                && !network.vertices.isEmpty()
                && Set.copyOf(labels).size() == labels.size()
                && labels.stream().noneMatch(known::isShared);
        return Optional.of(found).filter(any -> clear && IntStream.of(found).anyMatch(node -> node >= 0));
    }

    private void describe(int node, @Nullable PajekVertex vertex) {
        if (vertex != null) {
            draft.x.put(node, vertex.x);
            draft.y.put(node, vertex.y);
            draft.colours.put(node, vertex.pairs.get("ic"));
            vertex.pairs.forEach((key, value) ->
                    nodeColumns.computeIfAbsent(key, any -> new TextColumn()).put(node, value));
        }
    }

    private void addTies() throws InputException {
        List<String> names = new ArrayList<>();
        for (Map.Entry<PajekNetwork, int[]> each : nodes.entrySet()) {
            String name = each.getKey().name;
            names.add(name.isEmpty() || names.contains(name) ? (name + " " + (names.size() + 1)).strip() : name);
            each.getKey()
                    .addTies(draft, each.getValue(), nodes.size() == 1 ? "" : names.get(names.size() - 1), edgeColumns);
        }
        if (names.size() > 1) {
            reading.note("The project's networks were read as layers of one: " + Words.quotedList(names) + ".");
        }
    }

    /** Values belong to the last network of their size above them, or else to the first below. */
    private void addValues(PajekValues values) {
        PajekPart owner = null;
        for (PajekPart part : parts) {
            boolean fits = part instanceof PajekNetwork && part.size == values.size;
            if (fits && (owner == null || parts.indexOf(part) < parts.indexOf(values))) {
                owner = part;
            }
        }
        int[] ofVertex = owner == null ? null : nodes.get((PajekNetwork) owner);
        if (ofVertex == null) {
            leftOut.add(values.name);
        } else {
            values.addTo(draft, ofVertex);
        }
    }

    private void addColumns() {
        Optional.ofNullable(edgeColumns.get("l")).ifPresent(labels -> draft.edgeLabels = labels::cell);
        addColumns(nodeColumns, draft.nodeColumns, false);
        addColumns(edgeColumns, draft.edgeColumns, true);
        if (edgeColumns.containsKey(PajekFields.TIME)) {
            reading.note("Ties have times, which are kept in the column " + Words.quote(PajekFields.TIME)
                    + ". All ties count, whatever their time.");
        }
    }

    /** A key of Pajek's for drawing is a column only if the user names it, or if it could tell relations apart, as the colour of ties may. */
    private void addColumns(Map<String, TextColumn> from, DraftColumns to, boolean ofTies) {
        from.forEach((key, column) -> {
            if (key.equals(PajekFields.TIME)
                    || LayerColumns.looksLikeLayer(key)
                    || reading.layerColumns().contains(key)) {
                to.add(key, String.class, column::cell);
            } else if (!PajekFields.isForDrawing(key)
                    || (ofTies
                            && key.matches("(?i)[cpsar]")
                            && column.distinct().size() > 1)
                    || reading.get(WEIGHT_COLUMN).equals(Optional.of(key))) {
                to.addTyped(key, column);
            }
        });
    }
}
