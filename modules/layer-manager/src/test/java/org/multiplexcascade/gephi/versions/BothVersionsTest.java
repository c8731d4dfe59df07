package org.multiplexcascade.gephi.versions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.gephi.tools.spi.NodeClickEventListener;
import org.gephi.tools.spi.ToolSelectionType;
import org.gephi.visualization.api.VisualizationController;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.gephi.graph.Workspaces;

/** The import module's tests run {@link Processors} on the real processors of 0.10. */
class BothVersionsTest {
    private static final String PROBE = """
            static class View implements VisualizationController, VisualizationModel {
                Node node;
                EdgeColorMode mode = EdgeColorMode.TARGET;
                public VisualizationModel getModel() { return node == null ? null : this; }
                public Collection<Node> getSelectedNodes() { return Set.of(node); }
                public EdgeColorMode getEdgeColorMode() { return mode; }
                public void setEdgeColorMode(EdgeColorMode chosen) { mode = chosen; }
                boolean fades;
                int selected;
                public boolean isLightenNonSelectedAuto() { return fades; }
                public void setLightenNonSelectedAuto(boolean chosen) { fades = chosen; }
                public void selectEdges(Edge[] edges) { selected = edges.length; }
                public void resetSelection() { selected = 0; }
            }
            static class Base {
                protected Object createConfiguration(ContainerUnloader container) { return "timestamps"; }
            }
            static class Import extends Base implements Processor {
                Runnable work;
                public Workspace[] process() { work.run(); return new Workspace[0]; }
            }
            public static Object selected(Node node) {
                View view = new View();
                view.node = node;
                return Canvas.selectedNodes(view);
            }
            public static Object click(List<Node> clicked, Node[] nodes) {
                return ((NodeClickEventListener) Canvas.onNodeClick(clicked::addAll)).clickNodes(nodes);
            }
            public static Object selection() { return Canvas.oneNodeAtATime().name(); }
            public static Object modes(Graph graph, Node node, String steps) {
                View view = new View();
                view.node = node;
                StringJoiner seen = new StringJoiner(" ");
                for (String step : steps.split(" ")) {
                    if (step.equals("show") || step.equals("restore")) {
                        Canvas.showEdgeColours(view, graph, step.equals("show"));
                    } else {
                        view.mode = EdgeColorMode.valueOf(step);
                    }
                    seen.add(view.mode.name());
                }
                return seen.toString();
            }
            public static Object inFront(Graph graph, Node node, boolean fades) {
                View view = new View();
                view.node = node;
                view.fades = fades;
                EdgesInFront.show(view, graph, new Edge[1]);
                EdgesInFront.show(view, graph, new Edge[2]);
                String meanwhile = view.selected + " " + view.fades;
                EdgesInFront.release(view, graph);
                return meanwhile + ", " + view.selected + " " + view.fades;
            }
            public static void run(Runnable work) {
                Import processor = new Import();
                processor.work = work;
                Processors.run(processor);
            }
            public static Object workspace(Project current, Workspace made, List<Object> calls) {
                return Processors.newWorkspace(new ProjectController() {
                    public Project getCurrentProject() { return current; }
                    public Workspace newWorkspace(Project project, Object... contents) {
                        calls.add("new " + List.of(contents));
                        return made;
                    }
                    public Workspace openNewWorkspace(Object... contents) {
                        calls.add("open " + List.of(contents));
                        return made;
                    }
                }, new Import(), null);
            }
            """;

    private static Gephi11 gephi11;

    private final Graph graph = GraphModel.Factory.newInstance().getGraph();
    private final Node node = graph.getModel().factory().newNode("a");
    private final VisualizationController canvas10 = (VisualizationController) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {VisualizationController.class},
            (self, method, arguments) -> method.getName().equals("getSelectedNodes") ? List.of(node) : null);

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        gephi11 = new Gephi11(folder, PROBE);
    }

    @AfterAll
    static void close() throws IOException {
        gephi11.close();
        Workspaces.controller().closeCurrentProject();
    }

    @Test
    void findsTheSelectedNodes() throws Exception {
        assertThat(Canvas.selectedNodes(canvas10)).containsExactly(node);
        assertThat(gephi11.probe("selected", node)).isEqualTo(List.of(node));
        assertThat(gephi11.probe("selected", (Node) null)).isEqualTo(List.of());
    }

    @Test
    void hearsClicksOnOneNode() throws Exception {
        List<Node> clicked = new ArrayList<>();
        NodeClickEventListener listener = (NodeClickEventListener) Canvas.onNodeClick(clicked::addAll);
        listener.clickNodes(new Node[] {node});
        assertThat(gephi11.probe("click", clicked, new Node[] {node})).isEqualTo(true);
        assertThat(gephi11.probe("click", clicked, new Node[0])).isEqualTo(false);
        assertThat(clicked).containsExactly(node, node);
        assertThat(new ArrayList<>(List.of(listener)).remove(listener)).isTrue();
        assertThat(Canvas.oneNodeAtATime()).isEqualTo(ToolSelectionType.SELECTION);
        assertThat(gephi11.probe("selection")).isEqualTo("SINGLE_NODE_SELECTION");
    }

    @Test
    void showsEdgeColoursAndThenTheUsersChoiceAgain() throws Exception {
        Canvas.showEdgeColours(canvas10, graph, true);
        assertThat(graph.getAttributeKeys()).isEmpty();
        assertThat(gephi11.probe("modes", graph, node, "show show restore")).isEqualTo("SELF SELF TARGET");
        assertThat(gephi11.probe("modes", graph, node, "show MIXED restore")).isEqualTo("SELF MIXED MIXED");
        assertThat(gephi11.probe("modes", graph, node, "SELF show restore")).isEqualTo("SELF SELF SELF");
        assertThat(graph.getAttributeKeys()).isEmpty();
    }

    @Test
    void selectsEdgesWithoutFadingTheNodesAndThenLetsGo() throws Exception {
        EdgesInFront.show(canvas10, graph, new Edge[0]);
        assertThat(gephi11.probe("inFront", graph, node, true)).isEqualTo("2 false, 0 true");
        assertThat(gephi11.probe("inFront", graph, node, false)).isEqualTo("2 false, 0 false");
        assertThat(graph.getAttributeKeys()).isEmpty();
    }

    @Test
    void runsAProcessorAndPassesOnWhatItThrows() {
        for (Throwable thrown : List.of(new CancellationException(), new OutOfMemoryError())) {
            Runnable work = () -> {
                if (thrown instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) thrown;
            };
            assertThatThrownBy(() -> gephi11.probe("run", work)).cause().isSameAs(thrown);
        }
    }

    @Test
    void makesAWorkspaceWithTheConfigurationThatTheProcessorWants() throws Exception {
        Workspace made = Workspaces.controller().openNewWorkspace();
        List<Object> calls = new ArrayList<>();
        assertThat(gephi11.probe("workspace", null, made, calls)).isSameAs(made);
        assertThat(gephi11.probe("workspace", made.getProject(), made, calls)).isSameAs(made);
        assertThat(calls).containsExactly("open [timestamps]", "new [timestamps]");
    }

    @Test
    void namesWhatAnUnknownGephiLacks() {
        assertThatThrownBy(() -> Members.require(Workspace.class, "vanished"))
                .hasMessageContaining("does not know this version of Gephi, whose Workspace has no vanished");
    }
}
