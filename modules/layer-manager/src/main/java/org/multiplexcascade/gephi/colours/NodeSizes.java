package org.multiplexcascade.gephi.colours;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.multiplexcascade.gephi.graph.SavedTexts;
import org.multiplexcascade.gephi.locking.GraphAccess;

/**
 * Enlarges some nodes, and brings the user's sizes back. Size is the only mark, beside colour, that every canvas draws:
 * labels are off by default, and nodes have no shapes.
 *
 * <p>A node that no longer has the size that we gave it was last sized by the user, so that size is the one to keep.
 */
public final class NodeSizes {
    /** Each entry is the user's size, ours, and a node's id, parted by spaces. Another format will take another name. */
    private static final String ATTRIBUTE = "org.multiplexcascade.userSizes.v1";

    private static final Pattern ENTRY = Pattern.compile("(?s)(-?\\d+\\.\\d+(?:E-?\\d+)?) (\\S+) (.*)");

    private static final int FEW = 20;

    private final GraphModel model;

    public NodeSizes(GraphModel model) {
        this.model = model;
    }

    /** Whether there is anything to restore. It waits for no lock. */
    public boolean areChanged() {
        return model.getGraph().getAttribute(ATTRIBUTE) != null;
    }

    /** Takes each node's size as a multiple of the user's largest, or 0 for the node's own. */
    public void enlarge(ToDoubleFunction<Node> multipleOf) {
        GraphAccess.write(model, writer -> {
            Node[] nodes = model.getGraph().getNodes().toArray();
            float[] sizes = ownSizes(nodes);
            double[] multiples = Arrays.stream(nodes).mapToDouble(multipleOf).toArray();
            double unit = unit(sizes, multiples);
            List<String> entries = new ArrayList<>();
            for (int i = 0; i < nodes.length; i++) {
                float ours = (float) (unit * multiples[i]);
                if (ours > 0) {
                    entries.add(sizes[i] + " " + ours + " " + nodes[i].getId());
                    sizes[i] = ours;
                }
            }
            // Before and after, so that a project that is being saved right now lacks no record.
            add(entries);
            for (int i = 0; i < nodes.length; i++) {
                writer.setSize(nodes[i], sizes[i]);
            }
            SavedTexts.write(model, ATTRIBUTE, entries);
        });
    }

    public void restore() {
        enlarge(node -> 0);
    }

    /** Lets enlarged nodes that were copied from the other graph be restored in this one. */
    public void carry(NodeSizes from) {
        GraphAccess.write(model, writer -> add(SavedTexts.read(from.model, ATTRIBUTE)));
    }

    /** Many nodes that all outgrow the largest would bury the rest, so those take the median instead. */
    private static double unit(float[] sizes, double[] multiples) {
        long enlarged = Arrays.stream(multiples).filter(each -> each > 0).count();
        if (enlarged == 0) {
            return 0;
        }
        float[] sorted = sizes.clone();
        Arrays.sort(sorted);
        return Math.max(1, sorted[enlarged > FEW ? sorted.length / 2 : sorted.length - 1]);
    }

    private void add(List<String> entries) {
        Set<String> all = new LinkedHashSet<>(SavedTexts.read(model, ATTRIBUTE));
        all.addAll(entries);
        SavedTexts.write(model, ATTRIBUTE, all);
    }

    private float[] ownSizes(Node[] nodes) {
        Map<String, Float> covered = new HashMap<>();
        SavedTexts.read(model, ATTRIBUTE).stream()
                .map(ENTRY::matcher)
                .filter(Matcher::matches)
                .forEach(entry -> covered.put(entry.group(2) + " " + entry.group(3), Float.valueOf(entry.group(1))));
        float[] sizes = new float[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            sizes[i] = covered.getOrDefault(nodes[i].size() + " " + nodes[i].getId(), nodes[i].size());
        }
        return sizes;
    }
}
