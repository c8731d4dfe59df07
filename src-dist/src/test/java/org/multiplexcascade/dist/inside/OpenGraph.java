package org.multiplexcascade.dist.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementIterable;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.openide.util.Lookup;

/** Reads the current workspace's graph. */
final class OpenGraph {
    private static final double EXACTLY = 1e-9;

    private OpenGraph() {}

    static Graph graph() {
        GraphModel model = Lookup.getDefault().lookup(GraphController.class).getGraphModel();
        assertThat(model).as("the current graph").isNotNull();
        return model.getGraph();
    }

    static Object cell(String node, String column) {
        assertThat(graph().getModel().getNodeTable().hasColumn(column))
                .as(column)
                .isTrue();
        return graph().getNode(node).getAttribute(column);
    }

    static void assertValue(String node, String column, double expected) {
        assertThat((Double) cell(node, column)).as("%s of %s", column, node).isCloseTo(expected, within(EXACTLY));
    }

    static List<Color> nodeColours() {
        return colours(graph().getNodes());
    }

    static List<Float> nodeSizes() {
        return Arrays.stream(graph().getNodes().toArray()).map(Node::size).toList();
    }

    static List<Color> edgeColours() {
        return colours(graph().getEdges());
    }

    private static List<Color> colours(ElementIterable<? extends Element> elements) {
        return Arrays.stream(elements.toArray())
                .map(element -> ((ElementProperties) element).getColor())
                .toList();
    }
}
