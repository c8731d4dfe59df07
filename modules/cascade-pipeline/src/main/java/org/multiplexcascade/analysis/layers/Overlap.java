package org.multiplexcascade.analysis.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multiplexcascade.core.Multiplex;

/** What the layers in use have in common. A tie is a listener and a speaker, so an undirected edge is two. */
public final class Overlap {
    private final int[][] tiesByLayer;
    private final int[][] nodesByLayer;
    private final int[] layersOfNode;

    /** For each node, the most layers in which any one listener hears it. */
    private final int[] mostLayersHeard;

    /** The nodes that some listener hears in all the layers in which it listens at all. */
    private final BitSet heardThroughout = new BitSet();

    private final Multiplex multiplex;

    public Overlap(Multiplex multiplex) {
        this.multiplex = multiplex;
        int size = multiplex.nodeCount();
        List<IntStream.Builder> ties = lists(multiplex.layerCount());
        List<IntStream.Builder> nodes = lists(multiplex.layerCount());
        mostLayersHeard = new int[size];
        int[] lastListeners = new int[size];
        int[] numbers = new int[size];
        int[] layersHeard = new int[size];
        int[] numbered = {0};
        Arrays.fill(lastListeners, -1);
        multiplex.forEachTie((listener, speaker, layer, weight) -> {
            if (lastListeners[speaker] != listener) {
                lastListeners[speaker] = listener;
                numbers[speaker] = numbered[0]++;
                layersHeard[speaker] = 0;
            }
            mostLayersHeard[speaker] = Math.max(mostLayersHeard[speaker], ++layersHeard[speaker]);
            if (layersHeard[speaker] == multiplex.listensInLayers(listener)) {
                heardThroughout.set(speaker);
            }
            ties.get(layer).add(numbers[speaker]);
            nodes.get(layer).add(listener);
            nodes.get(layer).add(speaker);
        });
        tiesByLayer = sets(ties);
        nodesByLayer = sets(nodes);
        layersOfNode = new int[size];
        Arrays.stream(nodesByLayer).flatMapToInt(Arrays::stream).forEach(node -> layersOfNode[node]++);
    }

    /** Of the ties that are in either layer, the share that is in both (Jaccard's index). */
    public double sharedTies(int layer, int other) {
        return jaccard(tiesByLayer[layer], tiesByLayer[other]);
    }

    /** The same of the nodes that have a tie. */
    public double sharedNodes(int layer, int other) {
        return jaccard(nodesByLayer[layer], nodesByLayer[other]);
    }

    /** In how many layers the node has a tie, either way. */
    public int layersOf(int node) {
        return layersOfNode[node];
    }

    /** How many nodes listen in so many layers or more. No other can activate if that many must say yes. */
    int listenersIn(int layers) {
        return (int) IntStream.range(0, multiplex.nodeCount())
                .filter(node -> multiplex.listensInLayers(node) >= layers)
                .count();
    }

    /** How many nodes one listener hears in so many layers or more. No other can then start a cascade alone. */
    int startersIn(int layers) {
        return (int)
                Arrays.stream(mostLayersHeard).filter(most -> most >= layers).count();
    }

    /** The same if a node asks for just the layers in which it listens. */
    int startersIgnoringMissingLayers() {
        return heardThroughout.cardinality();
    }

    private static List<IntStream.Builder> lists(int count) {
        return Stream.generate(IntStream::builder).limit(count).collect(Collectors.toList());
    }

    /** Each in ascending order. */
    private static int[][] sets(List<IntStream.Builder> lists) {
        return lists.stream()
                .map(list -> {
                    BitSet set = new BitSet();
                    list.build().forEach(set::set);
                    return set.stream().toArray();
                })
                .toArray(int[][]::new);
    }

    private static double jaccard(int[] one, int[] other) {
        long shared = Arrays.stream(one)
                .filter(member -> Arrays.binarySearch(other, member) >= 0)
                .count();
        return shared / ((double) one.length + other.length - shared);
    }
}
