package org.multiplexcascade.read.pajek;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.multiplexcascade.read.draft.CellRows;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.draft.Weights;
import org.multiplexcascade.read.matrices.MatrixCells;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The vertices and ties of one network, as the file numbers them. */
final class PajekNetwork extends PajekPart {
    /** Numbers sections that repeat without naming a relation, as they may be layers all the same. */
    private static final String SECTION_COLUMN = "section";

    private static final Pattern SECTION =
            Pattern.compile("(?i)\\*\\s*(arcs|edges|matrix)(list)?\\s*(?::\\s*(\\d+)\\s*(.*)|\\d*\\s*(\".*\")?)");
    private static final Pattern RELATION_PREFIX = Pattern.compile("(\\d+)\\s*:\\s*(.*)");
    private static final Pattern VERTEX = Pattern.compile("(?s)([^\\s\"]*)\\s*(.*)");

    /** By their number from 0. A vertex need not have a line. */
    final Map<Integer, PajekVertex> vertices = new TreeMap<>();

    /** Each tie's source and target from 0, its relation, weight and repeat, and then pairs of a key and its value. */
    private final CellRows ties = new CellRows();

    private final BitSet directed = new BitSet();
    private final Map<String, String> relationNames = new LinkedHashMap<>();
    private String section = "";
    private boolean list;
    private String relation = "";
    private long matrixCells;

    /** How many sections of each kind name no relation, and which of them the current one is, if any. */
    private final Map<String, Integer> unnamedSections = new HashMap<>();

    private int repeat;

    PajekNetwork(String name, Place place) {
        super(name, place);
    }

    @Override
    void startSection(long number, String line) throws InputException {
        Matcher header = SECTION.matcher(line);
        if (size < 0 || !header.matches()) {
            super.startSection(number, line);
            return;
        }
        section = header.group(1).toLowerCase(Locale.ROOT);
        list = header.group(2) != null;
        String written = Objects.toString(header.group(3) == null ? header.group(5) : header.group(4), "");
        String title = String.join(" ", Fields.splitAtBlanks(written));
        relation = header.group(3) == null ? title : header.group(3);
        matrixCells = 0;
        repeat = relation.isEmpty() ? unnamedSections.merge(section, 1, Integer::sum) : 0;
        if (!title.isEmpty()) {
            relationNames.put(relation, title);
        }
    }

    /** Returns the layer of each relation, as the ties name them. Those that share a name are told apart by their number. */
    private Map<String, String> layerNames() {
        Map<String, String> names = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (String key : ties.column(2, ties.from(0)).distinct()) {
            names.put(key, relationNames.getOrDefault(key, key));
            uses.merge(relationNames.getOrDefault(key, key), 1, Integer::sum);
        }
        names.replaceAll(
                (key, title) -> uses.getOrDefault(title, 0) > 1 && !key.equals(title) ? title + " " + key : title);
        return names;
    }

    @Override
    void endSection(long number) throws InputException {
        if (section.equals("matrix") && matrixCells < (long) matrixRows() * matrixColumns()) {
            throw matrixMisfit(number);
        }
    }

    @Override
    void readLine(long number, String line) throws InputException {
        Matcher vertex = VERTEX.matcher(line);
        if (section.equals("matrix")) {
            readMatrix(number, Fields.splitAtBlanks(line));
        } else if (!section.isEmpty()) {
            Matcher prefixed = RELATION_PREFIX.matcher(line);
            boolean own = prefixed.matches();
            readTies(number, new PajekFields(own ? prefixed.group(2) : line), own ? prefixed.group(1) : relation);
        } else if (size >= 0 && vertex.matches()) {
            if (vertices.put(vertex(number, vertex.group(1)), new PajekVertex(vertex.group(2))) != null) {
                throw place.problem(
                        number,
                        "Vertex " + vertex.group(1)
                                + " has a line already. If ties start here, add a line \"*Arcs\" or \"*Edges\" above them.");
            }
        }
    }

    private void readTies(long number, PajekFields fields, String layer) throws InputException {
        List<String> words = fields.words;
        if (words.size() < (list ? 1 : 2)) {
            throw place.problem(number, "A tie needs the numbers of two vertices.");
        }
        int source = vertex(number, words.get(0));
        boolean weighted = !list && words.size() > 2 && !isKey(words.get(2), words.size() - 2);
        Map<String, String> pairs = fields.pairsFrom(list ? words.size() : weighted ? 3 : 2);
        for (String target : words.subList(1, list ? words.size() : 2)) {
            add(number, source, vertex(number, target), layer, weighted ? words.get(2) : "", pairs);
        }
    }

    private static boolean isKey(String word, int wordsLeft) {
        return !Numbers.isNumber(word)
                && (PajekFields.isForDrawing(word) || (wordsLeft % 2 == 0 && word.matches("\\p{L}.*")));
    }

    private int matrixRows() {
        return firstMode > 0 ? firstMode : size;
    }

    private int matrixColumns() {
        return size - firstMode;
    }

    /** A row may run over several lines, but starts on a new one. */
    private void readMatrix(long number, List<String> cells) throws InputException {
        if (size == 0
                || matrixCells / matrixColumns() >= matrixRows()
                || matrixCells % matrixColumns() + cells.size() > matrixColumns()) {
            throw matrixMisfit(number);
        }
        for (String cell : cells) {
            if (!MatrixCells.isZero(cell)) {
                int row = (int) (matrixCells / matrixColumns());
                add(number, row, firstMode + (int) (matrixCells % matrixColumns()), relation, cell, Map.of());
            }
            matrixCells++;
        }
    }

    private InputException matrixMisfit(long number) {
        return place.problem(
                number,
                "The matrix needs " + Words.count(matrixRows(), "row") + " of " + Words.count(matrixColumns(), "number")
                        + ".");
    }

    private void add(long number, int source, int target, String layer, String weight, Map<String, String> pairs) {
        List<String> cells = new ArrayList<>(
                List.of(Integer.toString(source), Integer.toString(target), layer, weight, Integer.toString(repeat)));
        pairs.forEach((key, value) -> cells.addAll(List.of(key, value)));
        directed.set(ties.size(), !section.equals("edges"));
        ties.add(number, cells);
    }

    private int vertex(long number, String field) throws InputException {
        int vertex = field.matches("\\d{1,9}") ? Integer.parseInt(field) : 0;
        if (vertex < 1 || vertex > size) {
            throw place.problem(number, Words.quote(field) + " is not a vertex number from 1 to " + size + ".");
        }
        return vertex - 1;
    }

    /** Returns a vertex's label, which is its number if it has none. */
    String label(int vertex) {
        PajekVertex line = vertices.get(vertex);
        return line == null || line.label.isEmpty() ? Integer.toString(vertex + 1) : line.label;
    }

    /**
     * Adds the ties, given the node of each vertex. Their pairs go into the columns.
     *
     * @param layer the layer of the whole network, which then goes before the name of each relation, or a blank
     */
    void addTies(NetworkDraft draft, int[] nodes, String layer, Map<String, TextColumn> columns) throws InputException {
        IntToDoubleFunction weights =
                new Weights(draft.reading, place, ties.column(3, ties.from(0)), ties::line).readAsEdgeWeights(true);
        IntUnaryOperator sources = ties.lookUp(0, Integer::parseInt);
        IntUnaryOperator targets = ties.lookUp(1, Integer::parseInt);
        Map<String, String> names = layerNames();
        boolean repeats = unnamedSections.values().stream().anyMatch(count -> count > 1);
        if (unnamedSections.getOrDefault("matrix", 0) > 1
                && draft.reading.layerColumn().isEmpty()) {
            draft.reading.warn(
                    "Several matrices name no relation, and were read as one layer. If each is a layer, take the layers from the column "
                            + Words.quote(SECTION_COLUMN) + hint(LAYERS_FROM.option() + " " + SECTION_COLUMN));
        }
        for (int tie = 0; tie < ties.size(); tie++) {
            draft.reading.step();
            int edge = draft.addEdge(nodes[sources.applyAsInt(tie)], nodes[targets.applyAsInt(tie)], directed.get(tie));
            draft.setWeight(edge, weights.applyAsDouble(tie));
            String own = names.getOrDefault(ties.cell(tie, 2), "");
            if (repeats && own.isEmpty()) {
                columns.computeIfAbsent(SECTION_COLUMN, any -> new TextColumn()).put(edge, ties.cell(tie, 4));
            }
            if (!own.isEmpty() || !layer.isEmpty()) {
                draft.setLayer(edge, own.isEmpty() || layer.isEmpty() ? layer + own : layer + ": " + own);
            }
            for (int key = 5; key < ties.width(tie); key += 2) {
                columns.computeIfAbsent(ties.cell(tie, key), any -> new TextColumn())
                        .put(edge, ties.cell(tie, key + 1));
            }
        }
    }
}
