package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.gephi.project.api.WorkspaceListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.core.Monitor;

/** What holds for every format: limits, cancelling, and the first layout. */
class OpeningTest extends ImportFixture {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void refusesWhatIsNoNetworkFile() {
        assertThat(refusal(folder.resolve("none.gexf"), DEFAULTS)).contains("none.gexf", "no such file");
        assertThat(refusal(folder, DEFAULTS)).contains("folder");
        assertThat(refusal("empty.csv", "")).contains("empty");
        assertThat(refusal(write("picture.png", new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 0, 1}), DEFAULTS))
                .contains("a picture");
        assertThat(refusal(write("data.bin", new byte[] {1, 2, 3, 0, 0, 0, 0, 0, 1}), DEFAULTS))
                .contains("not text");
        assertThat(refusal(write("old.xls", new byte[] {-48, -49, 17, -32, 0}), DEFAULTS))
                .contains(".xlsx");
    }

    @Test
    void selectsANewProjectsWorkspaceOnlyOnce() throws Exception {
        List<String> events = new ArrayList<>();
        WorkspaceListener listener = (WorkspaceListener) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {WorkspaceListener.class}, (self, method, arguments) -> {
                    events.add(method.getName());
                    return method.getName().equals("equals") ? self == arguments[0] : null;
                });
        PROJECTS.addWorkspaceListener(listener);
        try {
            open("n.csv", "from,to\na,b\n");
        } finally {
            PROJECTS.removeWorkspaceListener(listener);
        }
        assertThat(events).containsOnlyOnce("select").doesNotContain("unselect");
    }

    @Test
    void refusesMoreLayersThanTheLimit() {
        assertThat(refusal("n.mpx", lines(10_001, i -> "a,b,layer" + i))).contains("more than 10,000 layers");
    }

    @Test
    void refusesANetworkThatCannotFitBeforeBuildingIt() {
        assertThat(refusal("n.net", "*Vertices 999999999\n*Arcs\n")).contains("memory", "-Xmx");
    }

    @Test
    void keepsLayersOutOfKindsWhereKindsWouldCostNodesTimesLayers() throws Exception {
        OpenedNetwork opened = open("n.mpx", lines(6000, i -> "a" + i + ",b" + i + ",layer" + i % 1000));
        assertThat(graph(opened).getModel().getEdgeTypeLabels(false)).containsOnlyNulls();
        assertThat(edgeValues(opened, "layer")).hasSize(6000).endsWith("layer999");
        assertThat(notes(opened)).contains("too many layers");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.7})
    void leavesNothingBehindWhenCancelled(double at) throws Exception {
        Workspace before = open("first.csv", "from,to\na,b\n").workspace();
        String edges = lines(5000, i -> GephiFormatsTest.edge("a", "n" + i, "x"));
        for (Path file : List.of(
                write("n.gexf", GephiFormatsTest.gexf("directed", "layer", edges)),
                write("n.csv", "from,to\n" + lines(5000, i -> "a,n" + i)))) {
            Monitor cancelling = new Monitor() {
                private double reached;

                @Override
                public boolean isCancelled() {
                    return reached >= at;
                }

                @Override
                public void progress(double fraction) {
                    assertThat(fraction).isBetween(reached, 1.0);
                    reached = fraction;
                }
            };
            assertThatThrownBy(() -> MultiplexFiles.open(file, DEFAULTS, cancelling))
                    .isInstanceOf(CancellationException.class);
            assertThat(PROJECTS.getCurrentProject().getWorkspaces()).containsExactly(before);
            assertThat(PROJECTS.getCurrentWorkspace()).isSameAs(before);
        }
    }

    @Test
    void laysOutTwoCliquesApartAndAlwaysAlike() throws Exception {
        String cliques = "from,to,weight\n0,6,NaN\n" + lines(72, i -> (i / 6) + "," + (i / 36 * 6 + i % 6) + ",-1");
        List<List<Float>> pictures = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            OpenedNetwork opened = open("n.csv", cliques);
            assertThat(MultiplexFiles.layOutIfUnplaced(opened.workspace(), Monitor.NONE))
                    .isTrue();
            Graph graph = graph(opened);
            assertThat(distance(graph, "1", "2")).isGreaterThan(10).isLessThan(distance(graph, "1", "8") / 2);
            assertThat(MultiplexFiles.layOutIfUnplaced(opened.workspace(), Monitor.NONE))
                    .isFalse();
            pictures.add(Arrays.stream(graph.getNodes().toArray()).map(Node::x).toList());
        }
        assertThat(pictures.get(0)).isEqualTo(pictures.get(1));
    }

    @Test
    void spreadsOutCrampedPositionsAndKeepsTheirShape() throws Exception {
        OpenedNetwork opened =
                open("n.net", "*Vertices 3\n1 \"a\" 0.1 0.1\n2 \"b\" 0.2 0.1\n3 \"c\" 0.5 0.1\n*Arcs\n1 3\n");
        Graph graph = graph(opened);
        graph.getNodes().forEach(node -> node.setSize(10));
        assertThat(MultiplexFiles.layOutIfUnplaced(opened.workspace(), Monitor.NONE))
                .isTrue();
        assertThat(distance(graph, "1", "2")).isGreaterThan(20);
        assertThat(distance(graph, "1", "3") / distance(graph, "1", "2")).isBetween(3.999, 4.001);
    }

    private static double distance(Graph graph, String one, String other) {
        return Math.hypot(
                graph.getNode(one).x() - graph.getNode(other).x(),
                graph.getNode(one).y() - graph.getNode(other).y());
    }
}
