package org.multiplexcascade.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Ranks;

/** The top k candidates by degree and by cascade centrality, which every search is set beside and must match. */
public final class ObviousChoices {
    public static final String DEGREE = "Degree here is how many ties listen to a node, over all layers.";

    /** What to say where a search gave way to one of them. */
    public static final String BORROWED =
            "The search found nothing that measured better than an obvious choice, so that is given.";

    private static final double ROUNDING_NOISE = 1e-10;

    public final int[] byDegree;
    public final int[] byCentrality;

    /** The candidates are in ascending order. */
    public ObviousChoices(Multiplex multiplex, int[] candidates, int k, RunOptions options, Monitor monitor) {
        byDegree = topByDegree(multiplex, candidates, k);
        byCentrality = topBy(Cascades.centrality(multiplex, options, monitor), candidates, k);
    }

    public static int[] topByDegree(Multiplex multiplex, int[] candidates, int k) {
        double[] listeners = new double[multiplex.nodeCount()];
        multiplex.forEachTie((listener, speaker, layer, weight) -> listeners[speaker]++);
        return top(Ranks.descending(listeners), candidates, k);
    }

    public static int[] topBy(NodeValues centralities, int[] candidates, int k) {
        return top(Ranks.ranking(centralities), candidates, k);
    }

    private static int[] top(int[] ranking, int[] candidates, int k) {
        return Arrays.stream(ranking)
                .filter(node -> Arrays.binarySearch(candidates, node) >= 0)
                .limit(k)
                .toArray();
    }

    /** Whether one spread is larger than another by more than rounding. */
    public static boolean exceeds(double spread, double other) {
        return spread > other * (1 + ROUNDING_NOISE);
    }

    public static boolean areSameNodes(int[] some, int[] others) {
        return Arrays.equals(
                Arrays.stream(some).sorted().toArray(),
                Arrays.stream(others).sorted().toArray());
    }

    /** The three choices, by their names in a report. */
    public static <T> Map<String, T> named(String nameOfBest, int k, T best, T byDegree, T byCentrality) {
        Map<String, T> choices = new LinkedHashMap<>();
        choices.put(nameOfBest, best);
        choices.put("Top " + k + " by degree", byDegree);
        choices.put("Top " + k + " by cascade centrality", byCentrality);
        return choices;
    }
}
