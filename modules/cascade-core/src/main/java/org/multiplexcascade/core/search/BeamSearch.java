package org.multiplexcascade.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.engine.StageMonitor;

/**
 * Grows sets of nodes one node at a time, and keeps several sets alive.
 *
 * <p>With one set of seeds this is the greedy method of Kempe, Kleinberg and Tardos (2003), which reaches 63% of the best
 * spread when every node uses OR. Nodes that need several layers void that guarantee, and blocking never has it: two
 * nodes may do together what neither does alone. So half of the sets are kept for their score, and half for their score
 * plus their {@linkplain Appraisal#synergy synergy}. Small networks can afford so many sets that every set is tried.
 * Time is that of size · sets appraisals, and space O(n + sets² · size).
 */
public final class BeamSearch {
    private final BitSet candidates;
    private final int width;
    private final BiFunction<int[], Monitor, Appraisal> appraiser;
    private int[] topAlone = new int[0];

    /** Keeps {@code width} sets of these candidates. The appraiser must judge all sets in the same worlds. */
    public BeamSearch(BitSet candidates, int width, BiFunction<int[], Monitor, Appraisal> appraiser) {
        this.candidates = candidates;
        this.width = width;
        this.appraiser = appraiser;
    }

    /** The best set of this size that it finds, in the order of choosing. */
    public int[] choose(int finalSize, Monitor monitor) {
        List<PartialSet> beam = List.of(new PartialSet(new int[0], 0, 0));
        double runs = 1 + (finalSize - 1.0) * width;
        for (int size = 0; size < finalSize; size++) {
            double runsBefore = size == 0 ? 0 : 1 + (size - 1.0) * width;
            List<PartialSet> children = new ArrayList<>();
            for (int place = 0; place < beam.size(); place++) {
                Monitor stage = new StageMonitor(monitor, (runsBefore + place) / runs, (runsBefore + place + 1) / runs);
                children.addAll(bestChildren(beam.get(place), finalSize, stage));
            }
            beam = survivors(children);
        }
        return beam.get(0).nodes;
    }

    /** As many candidates as it chose, by what each gained alone in the first round. */
    public int[] topAlone() {
        return topAlone;
    }

    private List<PartialSet> bestChildren(PartialSet parent, int finalSize, Monitor monitor) {
        Appraisal gains = appraiser.apply(parent.nodes, monitor);
        double[] synergy = gains.synergy();
        BitSet open = (BitSet) candidates.clone();
        Arrays.stream(parent.nodes).forEach(open::clear);
        if (parent.nodes.length == 0) {
            topAlone = Leaders.of(open, finalSize, gains::gain);
        }
        return IntStream.concat(
                        Arrays.stream(Leaders.of(open, width, gains::gain)),
                        Arrays.stream(Leaders.of(open, width, node -> gains.gain(node) + synergy[node])))
                .distinct()
                .mapToObj(node -> parent.with(node, gains.scoreWith(node), synergy[node]))
                .collect(Collectors.toList());
    }

    /** The sets that go on, with the one that scores most first. */
    private List<PartialSet> survivors(List<PartialSet> children) {
        List<PartialSet> kept = new ArrayList<>();
        Set<Set<Integer>> seen = new HashSet<>();
        fill(kept, (width + 1) / 2, children, child -> child.score, seen);
        fill(kept, width, children, child -> child.score + child.synergy, seen);
        return kept;
    }

    private static void fill(
            List<PartialSet> kept,
            int size,
            List<PartialSet> children,
            ToDoubleFunction<PartialSet> score,
            Set<Set<Integer>> seen) {
        // The sort is stable, so of two orders of one set the one with the stronger start wins.
        List<PartialSet> ranked = new ArrayList<>(children);
        ranked.sort(Comparator.comparingDouble(score).reversed());
        for (PartialSet child : ranked) {
            if (kept.size() < size && seen.add(child.members())) {
                kept.add(child);
            }
        }
    }

    private static final class PartialSet {
        private final int[] nodes;
        private final double score;
        private final double synergy;

        private PartialSet(int[] nodes, double score, double synergy) {
            this.nodes = nodes;
            this.score = score;
            this.synergy = synergy;
        }

        private PartialSet with(int node, double newScore, double synergyOfNode) {
            int[] more = Arrays.copyOf(nodes, nodes.length + 1);
            more[nodes.length] = node;
            return new PartialSet(more, newScore, synergy + synergyOfNode);
        }

        private Set<Integer> members() {
            return Arrays.stream(nodes).boxed().collect(Collectors.toSet());
        }
    }
}
