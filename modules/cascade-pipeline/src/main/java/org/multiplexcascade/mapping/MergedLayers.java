package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** Finds the columns that tell apart edges which were added up as one tie. Such a column may hold the layers. */
public final class MergedLayers {
    /** Beside known layers, a column with more values than this is a date or a page rather than further layers. */
    private static final int MOST_VALUES_BESIDE_LAYERS = 30;

    private static final Pattern ROW_NUMBERS =
            Pattern.compile("(?i)(.*[ _.])?id( 2)?|index|column1|unnamed.*|x|\\.*1|no\\.?|row.*");
    private static final Pattern KEYS = Pattern.compile("(?i)(networkx_)?key|id 2");

    /** The names of those columns. */
    final List<String> names = new ArrayList<>();

    private final NetworkTable table;
    private final IntFunction<Collection<String>> layersOf;

    private final BitSet added = new BitSet();

    private MergedLayers(
            NetworkTable table,
            IntFunction<Collection<String>> layersOf,
            Predicate<TableColumn> inUse,
            int mostValues) {
        this.table = table;
        this.layersOf = layersOf;
        List<String> weights = Detection.weightCandidates(table);
        List<TableColumn> candidates = table.edges.columns.stream()
                .filter(column -> !column.isBuiltIn || column.id.equals(NetworkTable.LABEL))
                .filter(column -> !inUse.test(column) && !weights.contains(table.edges.name(column)))
                .filter(column -> couldHoldLayers(column, mostValues))
                .collect(Collectors.toList());
        Collection<List<Integer>> groups = candidates.isEmpty() ? List.of() : parallelEdges();
        for (TableColumn column : candidates) {
            if (!countsRepeats(column, groups) && markDiffering(column, groups)) {
                names.add(table.edges.name(column));
            }
        }
    }

    /** For a file that is about to open as one layer. */
    public static Optional<Message> inOneLayer(NetworkTable table) {
        return new MergedLayers(table, edge -> List.of(""), column -> false, LayerLimits.MOST_LAYERS).warning("");
    }

    /** Says nothing to a user who asked for one layer. */
    static Optional<MergedLayers> of(TableScan read, LayerChoice layers) {
        boolean oneLayer = read.mapping.get(LAYERS_FROM).kind == LayerField.Kind.NONE;
        if (layers.merged == 0 || (oneLayer && !read.detected)) {
            return Optional.empty();
        }
        Set<String> used = layers.used.stream().map(layer -> layer.name).collect(Collectors.toSet());
        return Optional.of(new MergedLayers(
                read.table,
                edge -> read.layers.factorsOf(column -> column.cell(edge)).keySet().stream()
                        .filter(used::contains)
                        .collect(Collectors.toList()),
                column -> read.layers.columns.contains(column) || column.equals(read.weights.column()),
                layers.all.size() > 1 ? MOST_VALUES_BESIDE_LAYERS : LayerLimits.MOST_LAYERS));
    }

    private boolean couldHoldLayers(TableColumn column, int mostValues) {
        int values = table.edges.valueCounts(column, mostValues + 1).size();
        boolean isId = values == table.edges.size()
                && (values >= LayerLimits.FEWEST_LAYERS_THAT_LOOK_LIKE_IDS
                        || ROW_NUMBERS.matcher(column.title).matches());
        return values > 0 && values <= mostValues && !isId;
    }

    /** The groups of two or more visible edges that join the same nodes in the same way. */
    private Collection<List<Integer>> parallelEdges() {
        long[] pairs = ties().mapToLong(this::pair).sorted().toArray();
        Map<Long, List<Integer>> groups = new HashMap<>();
        for (int i = 1; i < pairs.length; i++) {
            if (pairs[i] == pairs[i - 1]) {
                groups.computeIfAbsent(pairs[i], pair -> new ArrayList<>());
            }
        }
        ties().forEach(edge -> Optional.ofNullable(groups.get(pair(edge))).ifPresent(group -> group.add(edge)));
        return groups.values();
    }

    private IntStream ties() {
        return table.edges.visible().filter(edge -> table.sourceOf(edge) != table.targetOf(edge));
    }

    private long pair(int edge) {
        return EdgeTies.pair(table.sourceOf(edge), table.targetOf(edge), table.isDirected(edge));
    }

    /** Unless it is given keys, NetworkX numbers the edges between each two nodes from 0. */
    private boolean countsRepeats(TableColumn column, Collection<List<Integer>> groups) {
        return KEYS.matcher(column.title).matches()
                && groups.stream().allMatch(group -> column.text(group.get(0)).equals("0"))
                && ties().filter(edge -> !column.text(edge).equals("0")).count()
                        == groups.stream().mapToInt(group -> group.size() - 1).sum();
    }

    /** Marks the edges that differ in this column from the first of their tie, and says whether there are any. */
    private boolean markDiffering(TableColumn column, Collection<List<Integer>> groups) {
        boolean any = false;
        for (List<Integer> group : groups) {
            Map<String, String> firstInLayer = new HashMap<>();
            for (int edge : group) {
                String value = column.text(edge).strip();
                for (String layer : layersOf.apply(edge)) {
                    if (!firstInLayer.computeIfAbsent(layer, first -> value).equals(value)) {
                        added.set(edge);
                        any = true;
                    }
                }
            }
        }
        return any;
    }

    Optional<Message> warning(String where) {
        if (names.isEmpty()) {
            return Optional.empty();
        }

        boolean ids = names.get(0).equalsIgnoreCase(NetworkTable.GIVEN_ID);
        String fact = Words.count(added.cardinality(), "edge") + (added.cardinality() == 1 ? " was" : " were")
                + " added to a parallel edge, though " + Words.quotedList(names) + " would tell them apart. "
                + (ids
                        ? "Those are the file's edge ids, and they look like layers."
                        : (names.size() == 1 ? "That column" : "Those columns") + " may hold layers.");
        if (names.size() > 1 && !ids) {
            return Optional.of(new Message(
                    fact,
                    "If so, choose the column under Layers from" + where + ".",
                    "If so, name the column with " + LAYERS_FROM.option() + ", or with "
                            + LAYERS_FROM.options().get(1).names.get(0) + " if there is one for each layer."));
        }
        String name = ids ? NetworkTable.ID : names.get(0);
        return Optional.of(new Message(
                fact,
                "If so, choose " + Words.quote(names.get(0)) + " under Layers from" + where + ".",
                "If so, use " + LAYERS_FROM.option() + " " + (name.matches("[\\w.-]+") ? name : Words.quote(name))
                        + "."));
    }
}
