package org.multiplexcascade.gephi.colours;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.gephi.graph.SavedTexts;

/** The user's edge colours under those of the layers, or of a cascade's ties. */
public final class SavedEdgeColours extends UserColours<Edge> {
    public static final String PREFIX = "org.multiplexcascade.edgeColours.1.";

    /** Set while the colours are those of a cascade's ties. */
    public static final String HIGHLIGHTED = PREFIX + "highlighted";

    private static final String OWN_IDS = PREFIX + "ownIds";
    private static final String OWN_COLOURS = PREFIX + "ownColours";
    private static final String PAINTED = PREFIX + "painted";

    private final Graph graph;

    public SavedEdgeColours(GraphModel model) {
        super(model, ~0);
        graph = model.getGraph();
    }

    @Override
    public boolean isPainted() {
        return graph.getAttribute(PAINTED) != null;
    }

    @Override
    Edge[] elements() {
        return graph.getEdges().toArray();
    }

    @Override
    Map<String, Integer> loadOwn() {
        List<String> ids = SavedTexts.read(model, OWN_IDS);
        int[] colours = (int[]) graph.getAttribute(OWN_COLOURS);
        return IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, i -> colours[i]));
    }

    @Override
    void saveOwn(Map<String, Integer> own) {
        own.values().removeIf(unrecorded()::equals);
        graph.setAttribute(OWN_IDS, own.keySet().toArray(String[]::new));
        graph.setAttribute(
                OWN_COLOURS, own.values().stream().mapToInt(colour -> colour).toArray());
    }

    @Override
    Set<Integer> loadOurs() {
        int[] painted = (int[]) graph.getAttribute(PAINTED);
        return painted == null ? Set.of() : Arrays.stream(painted).boxed().collect(Collectors.toSet());
    }

    @Override
    void saveOurs(Set<Integer> ours) {
        graph.setAttribute(PAINTED, ours.stream().mapToInt(colour -> colour).toArray());
    }

    /** Imported edges mostly have no colour, which is 0 and needs no record. */
    @Override
    Integer unrecorded() {
        return 0;
    }

    @Override
    void forget() {
        List.of(PAINTED, OWN_IDS, OWN_COLOURS).forEach(graph::removeAttribute);
    }
}
