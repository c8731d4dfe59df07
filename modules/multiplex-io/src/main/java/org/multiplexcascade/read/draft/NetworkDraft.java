package org.multiplexcascade.read.draft;

import static org.multiplexcascade.table.NetworkTable.ID;
import static org.multiplexcascade.table.NetworkTable.LABEL;
import static org.multiplexcascade.table.NetworkTable.WEIGHT;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.ReadingSettings;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.table.Source;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** A network table while it is being filled. Nodes and edges are numbered in the order in which they were added. */
public class NetworkDraft {
    /** The edge column in which formats with a field for the layer repeat each edge's kind. */
    public static final String LAYER_COLUMN = "layer";

    public final Reading reading;
    public final Place place;

    /** A node's number is the code of its id, so asking for a code adds the node. */
    public final TextCodes nodes = new TextCodes();

    public final TextColumn nodeLabels = new TextColumn();
    public final DraftColumns nodeColumns;
    public final DraftColumns edgeColumns;
    public final BitSet directed = new BitSet();

    /** Where a file places its nodes. Only a graph has use for that. */
    public TextColumn x = new TextColumn();

    public TextColumn y = new TextColumn();

    /** The nodes' colours, by name or as #rrggbb. */
    public final TextColumn colours = new TextColumn();

    public IntFunction<@Nullable Object> edgeLabels = edge -> null;

    /** The kinds that the file itself gives. */
    public TextColumn layers = new TextColumn();

    IntFunction<@Nullable Object> kinds = edge -> layers.cell(edge);
    Optional<String> kindsFrom = Optional.empty();

    private IntFunction<@Nullable Object> missingLabels = node -> null;
    private IntArrayList sources = new IntArrayList();
    private IntArrayList targets = new IntArrayList();
    private DoubleArrayList weights = new DoubleArrayList();
    private IntUnaryOperator originals = edge -> edge;

    public NetworkDraft(Reading reading, Place place) {
        this.reading = reading;
        this.place = place;
        nodeColumns = new DraftColumns(reading, ID, LABEL, "timeset");
        edgeColumns = new DraftColumns(reading, ID, LABEL, "timeset", WEIGHT);
    }

    /** Saves the room that growing by steps would waste. */
    public final void expectEdges(int more) {
        sources.ensureCapacity(edgeCount() + more);
        targets.ensureCapacity(edgeCount() + more);
    }

    /** Adds an edge of weight 1 between two nodes, and returns its number. */
    public final int addEdge(int source, int target, boolean isDirected) {
        if (isDirected) {
            directed.set(sources.size());
        }
        sources.add(source);
        targets.add(target);
        return sources.size() - 1;
    }

    /** Gives an edge its layer, as its kind and in the layer column. */
    public final void setLayer(int edge, String layer) throws InputException {
        if (layers.size() == 0) {
            edgeColumns.add(LAYER_COLUMN, String.class, row -> layers.cell(row));
        }
        layers.put(edge, layer);
        ReadingLimits.requireFewLayers(place, layers.texts.size() - 1);
    }

    /** Weights take room only up to the last that is not 1. */
    public final void setWeight(int edge, double weight) {
        while (weight != 1 && weights.size() <= edge) {
            weights.add(1);
        }
        if (edge < weights.size()) {
            weights.set(edge, weight);
        }
    }

    public final int edgeCount() {
        return sources.size();
    }

    public final int source(int edge) {
        return sources.getInt(edge);
    }

    public final int target(int edge) {
        return targets.getInt(edge);
    }

    public final double weight(int edge) {
        return edge < weights.size() ? weights.getDouble(edge) : 1;
    }

    public final @Nullable Object kind(int edge) {
        return kinds.apply(edge);
    }

    /** Returns the edge of which this one is a reversed copy, or else the edge itself. */
    public final int original(int edge) {
        return originals.applyAsInt(edge);
    }

    /** Keeps only these edges, in this order. Edges must not have labels or further columns yet. */
    public final void keepEdges(int[] kept) {
        BitSet before = (BitSet) directed.clone();
        directed.clear();
        IntStream.range(0, kept.length).filter(edge -> before.get(kept[edge])).forEach(directed::set);
        sources = IntArrayList.wrap(IntStream.of(kept).map(this::source).toArray());
        targets = IntArrayList.wrap(IntStream.of(kept).map(this::target).toArray());
        weights = weights.isEmpty()
                ? weights
                : DoubleArrayList.wrap(
                        IntStream.of(kept).mapToDouble(this::weight).toArray());
        layers = new TextColumn(
                layers.texts,
                IntArrayList.wrap(IntStream.of(kept).map(layers::code).toArray()));
    }

    /** Adds a directed copy of each of these edges, reversed. This is the last change to a draft. */
    final void addReversed(int[] edges) {
        int first = edgeCount();
        for (int edge : edges) {
            setWeight(addEdge(target(edge), source(edge), true), weight(edge));
        }
        originals = edge -> edge < first ? edge : edges[edge - first];
        kinds = withCopies(kinds);
        edgeLabels = withCopies(edgeLabels);
        edgeColumns.all.replaceAll(
                column -> TableColumn.of(column.id, column.title, column.type, withCopies(column::cell)));
    }

    private IntFunction<@Nullable Object> withCopies(IntFunction<@Nullable Object> cells) {
        return edge -> cells.apply(original(edge));
    }

    /** Labels the other nodes by id, or by a column of names: igraph and graph databases give no label but that. */
    public final void completeLabels() {
        Optional<TableColumn> names = nodeColumns.find("name").filter(column -> column.type == String.class);
        missingLabels = node -> names.map(column -> column.cell(node)).orElseGet(() -> nodes.get(node));
    }

    /** Tells the user of layers that the file declares but gives no tie. */
    public final void noteEmptyLayers(Collection<String> declared) {
        List<String> empty = new ArrayList<>(declared);
        empty.removeIf(layer -> layers.texts.find(layer) > TextColumn.BLANK);
        reading.noteCount(
                empty.size(),
                "layer has no ties and was",
                "layers have no ties and were",
                "left out: " + Words.quotedList(empty) + ".");
    }

    /** Returns the finished table, which shares this draft's arrays. */
    public final NetworkTable table() {
        return table(Source.UNKNOWN.files);
    }

    /** The same, with the names of its files for the command that repeats a run. */
    public NetworkTable table(List<String> fileNames) {
        sources.trim();
        targets.trim();
        List<TableColumn> ofNodes = new ArrayList<>(List.of(
                TableColumn.builtIn(ID, String.class, nodes::get),
                TableColumn.builtIn(
                        LABEL,
                        String.class,
                        node -> nodeLabels.code(node) == TextColumn.BLANK
                                ? missingLabels.apply(node)
                                : nodeLabels.cell(node))));
        ofNodes.addAll(nodeColumns.all);
        List<TableColumn> ofEdges = new ArrayList<>(List.of(
                TableColumn.builtIn(ID, String.class, Integer::toString),
                TableColumn.builtIn(LABEL, String.class, edgeLabels),
                TableColumn.builtIn(WEIGHT, Double.class, this::weight)));
        ofEdges.addAll(edgeColumns.all);
        return new NetworkTable(
                new Rows("node", nodes.size(), new BitSet(), ofNodes),
                new Rows("edge", edgeCount(), new BitSet(), ofEdges),
                sources.elements(),
                targets.elements(),
                directed,
                TableColumn.builtIn("kind", String.class, kinds),
                new Source(
                        fileNames,
                        ReadingSettings.GROUP.arguments(reading.settings),
                        reading.notes(),
                        kindsFrom,
                        Set.of()));
    }
}
