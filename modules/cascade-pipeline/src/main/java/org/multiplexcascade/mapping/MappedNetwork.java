package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;

/** A table's visible rows as a multiplex, with their names, what was chosen and what to beware of. Immutable. */
public final class MappedNetwork {
    private final NetworkTable table;
    private final Settings settings;
    private final NodeIndex nodes;
    private final EdgeLayers edgeLayers;
    private final EdgeWeights edgeWeights;
    private final Assembly assembly;
    private final List<Layer> allLayers;
    private final List<Layer> layers;
    private final Pace pace;
    private final Stakes stakes;
    private final Multiplex multiplex;
    private final List<String> summaryWithoutPace;
    private final String direction;
    private final List<Message> warnings;

    /** Applies the {@link MappingSettings}. Throws {@link CancellationException} if the monitor cancels. */
    public MappedNetwork(NetworkTable table, Settings mapping, Monitor monitor) throws InputException {
        this.table = table;
        TableScan read = new TableScan(table, mapping, Runner.part(monitor, 0, 0.4));
        settings = read.mapping;
        nodes = read.nodes;
        edgeLayers = read.layers;
        edgeWeights = read.weights;
        LayerChoice choice =
                new LayerChoice(read.scan, nodes.size(), settings, this::hiddenLayers, Runner.part(monitor, 0.4, 0.55));
        allLayers = List.copyOf(choice.all);
        layers = List.copyOf(choice.used);
        assembly = new Assembly(read);
        stakes = new Stakes(read);
        Multiplex built = assembly.build(read.scan.ties, choice, Runner.part(monitor, 0.55, 1));
        pace = new Pace(built);
        multiplex = stakes.apply(pace.apply(settings, Runner.part(monitor, 1, 1)));
        Summary words = new Summary(read, choice);
        summaryWithoutPace = words.lines(assembly);
        direction = words.direction();
        warnings = Warnings.about(read, choice, assembly, built);
    }

    private MappedNetwork(MappedNetwork shared, Settings mapping, Monitor monitor) throws InputException {
        table = shared.table;
        settings = mapping;
        nodes = shared.nodes;
        edgeLayers = shared.edgeLayers;
        edgeWeights = shared.edgeWeights;
        assembly = shared.assembly;
        allLayers = shared.allLayers;
        layers = shared.layers;
        pace = shared.pace;
        stakes = shared.stakes;
        multiplex = stakes.apply(pace.apply(mapping, monitor));
        summaryWithoutPace = shared.summaryWithoutPace;
        direction = shared.direction;
        warnings = shared.warnings;
    }

    /** The same table with these changes to the mapping. Another overall strength or step limit costs next to nothing. */
    public MappedNetwork with(Settings changes, Monitor monitor) throws InputException {
        Settings changed = MappingSettings.overlay(settings, changes);
        return Pace.isAllThatDiffers(settings, changed)
                ? new MappedNetwork(this, changed, monitor)
                : new MappedNetwork(table, changed, monitor);
    }

    /** Whatever strength is in use. It is worked out when first asked for, which the monitor can cancel. */
    public double tippingStrength(Monitor monitor) {
        return pace.tippingStrength(monitor);
    }

    /** The rule, the overall strength, the step limit, blocked nodes and values as sentences for findings; empty if all is as in the paper. */
    public Optional<String> paceInWords() {
        Stream<String> running = Pace.inBrief(settings, multiplex).stream().map(words -> "Cascades run " + words + ".");
        return Stream.concat(running, stakes.inBrief.stream()).reduce((one, next) -> one + " " + next);
    }

    /** What centralities, spreads and savings count. */
    public Unit unit() {
        return stakes.unit;
    }

    public NetworkTable table() {
        return table;
    }

    /** The settings that were applied, with what was detected in place of what they left open. */
    public Settings settings() {
        return settings;
    }

    public Multiplex multiplex() {
        return multiplex;
    }

    /**
     * A what-if copy: a multiplex of these layers with all the settings, to which the caller adds ties. It keeps this
     * network's overall strength, even where its own tipping strength is another.
     */
    public Multiplex whatIf(List<Layer> kept, Consumer<Multiplex.Builder> addTies) {
        Multiplex.Builder builder = assembly.builder(kept);
        addTies.accept(builder);
        return stakes.apply(builder.build())
                .withStrength(multiplex.strength())
                .withStepLimit(multiplex.stepLimit().orElse(Integer.MAX_VALUE));
    }

    public int nodeCount() {
        return nodes.size();
    }

    /** The node's row in the table. */
    public int row(int node) {
        return nodes.row(node);
    }

    /** Gives -1 for a row that a filter hides. */
    public int nodeInRow(int row) {
        return nodes.indexOf(row);
    }

    public String nodeId(int node) {
        return nodes.id(node);
    }

    /** The node's label, or its id if it has none. */
    public String nodeLabel(int node) {
        return nodes.label(node);
    }

    public List<String> labels(int[] some) {
        return Arrays.stream(some).mapToObj(nodes::label).collect(Collectors.toList());
    }

    /** The node with this id or, failing that, this label. */
    public int findNode(String idOrLabel) throws InputException {
        return nodes.find(idOrLabel);
    }

    /** At least one node, named as COLUMN=VALUE, or as COLUMN for those where it says yes. The purpose is a plural such as "seeds". */
    public BitSet marked(String mark, String purpose) throws InputException {
        return new NodeMark(table.nodes, nodes, mark, purpose).atLeastOne();
    }

    /** The layers of the multiplex, in its order. */
    public List<Layer> layers() {
        return layers;
    }

    /** Every layer of the visible edges, used or not. */
    public List<Layer> allLayers() {
        return allLayers;
    }

    /** The layers of the edges that a filter hides. */
    public Set<String> hiddenLayers() {
        return IntStream.range(0, table.edges.size())
                .filter(edge -> !table.edges.isVisible(edge))
                .boxed()
                .flatMap(edge -> layersOf(column -> column.cell(edge)).stream())
                .collect(Collectors.toSet());
    }

    /** The layers of an edge that has these cells. */
    public List<String> layersOf(Function<TableColumn, @Nullable Object> cells) {
        return List.copyOf(edgeLayers.factorsOf(cells).keySet());
    }

    /** What a row of edges weighs in each of its layers, before any weight rule but that of ignoring them. */
    public Map<String, Double> weightsOf(int edge) {
        Map<String, Double> weights = new LinkedHashMap<>();
        Object cell = edgeWeights.column().cell(edge);
        double own = Cells.OUT_OF_TIME.equals(cell) ? 0 : Cells.number(cell).orElse(1);
        boolean ignored = settings.get(WEIGHT_RULE) == WeightRule.IGNORE;
        edgeLayers
                .factorsOf(column -> column.cell(edge))
                .forEach((layer, factor) -> weights.put(layer, ignored ? 1 : own * factor));
        return weights;
    }

    /** What was chosen, one line for each choice, in the form "Topic: sentence". */
    public List<String> summary() {
        return Stream.of(summaryWithoutPace, Pace.summary(settings, multiplex), stakes.summary)
                .flatMap(List::stream)
                .collect(Collectors.toUnmodifiableList());
    }

    /** What an edge means, said of a real edge of this network. */
    public String directionInWords() {
        return direction;
    }

    public List<Message> warnings() {
        return warnings;
    }

    /** Takes a pass over the nodes. */
    public int blockedCount() {
        return (int)
                IntStream.range(0, nodeCount()).filter(multiplex()::isBlocked).count();
    }

    /** Takes a pass over the ties. Networks with equal fingerprints and the same blocked nodes give equal results. */
    public long fingerprint() {
        return Fingerprint.of(this, assembly.givenWeights);
    }
}
