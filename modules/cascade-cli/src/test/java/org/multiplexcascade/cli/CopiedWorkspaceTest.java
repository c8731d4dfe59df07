package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.filters.spi.NodeFilter;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.gephi.colours.NodeColours;
import org.multiplexcascade.gephi.colours.NodeSizes;
import org.multiplexcascade.gephi.graph.BlockedNodes;
import org.multiplexcascade.gephi.graph.ImportRecord;
import org.multiplexcascade.gephi.graph.SavedSeeds;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.io.ImportOptions;
import org.multiplexcascade.io.MultiplexFiles;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.copies.CopyWatch;
import org.multiplexcascade.layers.edit.EdgeColours;
import org.multiplexcascade.layers.edit.MappingForm;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.session.CascadeSession;
import org.openide.util.Lookup;

/** Gephi's ways of copying a painted network under AND to another workspace. */
@Timeout(60)
class CopiedWorkspaceTest {
    private static final ProjectController PROJECTS = Workspaces.controller();
    private static final Mapping AND = Mapping.defaults().withDefaultProtocol(Protocol.AND);
    private static final Color OWN = new Color(0x00A050);

    @TempDir
    Path folder;

    private final BlockingQueue<Workspace> carried = new LinkedBlockingQueue<>();
    private final BlockingQueue<Workspace> differing = new LinkedBlockingQueue<>();
    private CopyWatch watch;
    private Path file;
    private Workspace origin;
    private GraphModel model;

    @BeforeEach
    void paintedNetwork() throws Exception {
        PROJECTS.closeCurrentProject();
        watch = CopyWatch.start(new CopyWatch.Listener() {
            @Override
            public void carried(Workspace from, Workspace copy) {
                carried.add(copy);
            }

            @Override
            public void choicesDiffer(Workspace from, Workspace copy) {
                differing.add(copy);
            }
        });
        file = Files.writeString(
                folder.resolve("t.csv"), "Source,Target,Layer\na,b,work\na,b,lunch\nb,c,work\nc,d,lunch\n");
        origin = MultiplexFiles.open(file, ImportOptions.defaults()).workspace();
        model = Workspaces.graphOf(origin);
        for (Node node : model.getGraph().getNodes().toArray()) {
            node.setColor(OWN);
            node.setSize(7);
            node.setPosition(node.getStoreId() + 1, 2);
        }
        Arrays.stream(model.getGraph().getEdges().toArray()).forEach(edge -> edge.setColor(OWN));
        Mappings.set(model, AND);
        SavedSeeds.write(model, List.of(model.getGraph().getNode("a")));
        Snapshot snapshot = Snapshot.take(model);
        new NodeColours(model).paint(snapshot, node -> Activation.SEED_COLOUR);
        new NodeSizes(model).enlarge(node -> 2);
        EdgeColours.colourByLayer(model, new MappingForm(model, snapshot, null).layers());
    }

    @AfterEach
    void closeProject() {
        watch.close();
        PROJECTS.closeCurrentProject();
    }

    @Test
    void anExportedFilterGetsEverythingWithoutBeingVisited() throws Exception {
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        filters.exportToNewWorkspace(filters.createQuery(new AllButD()));
        Workspace copy = carried.take();
        assertThat(Workspaces.graphOf(copy).getGraph().getNodeCount()).isEqualTo(3);
        assertHasEverything(copy);
    }

    @Test
    void movedNodesHaveEverythingAsSoonAsTheyAreShown() throws Exception {
        Workspace copy = PROJECTS.newWorkspace(origin.getProject());
        copyNodesTo(copy);
        model.getGraph().clear();
        PROJECTS.openWorkspace(copy);
        assertHasEverything(copy);
    }

    @Test
    void aCopyThatIsVisitedBeforeItIsFilledGetsEverything() throws Exception {
        Workspace copy = PROJECTS.openNewWorkspace();
        CascadeSession session = CascadeSession.of(Workspaces.graphOf(copy)).orElseThrow();
        NodeColours colours = new NodeColours(Workspaces.graphOf(copy));
        copyNodesTo(copy);
        assertThat(carried.take()).isSameAs(copy);
        while (session.seeds().isEmpty()) {
            TimeUnit.MILLISECONDS.sleep(5);
        }
        colours.restore();
        assertThat(Workspaces.graphOf(copy).getGraph().getNode("a").getColor()).isEqualTo(OWN);
        assertHasEverything(copy);
    }

    @Test
    void aPartKeepsJustTheBlockedNodesThatCameAlong() throws Exception {
        Mappings.set(model, AND.withBlockedNodes(List.of("b", "d")));
        FilterController filters = Lookup.getDefault().lookup(FilterController.class);
        filters.exportToNewWorkspace(filters.createQuery(new AllButD()));
        assertThat(Snapshot.take(Workspaces.graphOf(carried.take())).mapping().blockedNodes())
                .containsExactly("b");
        assertThat(Mappings.get(model).blockedNodes()).containsExactly("b", "d");
    }

    @Test
    void aMovedNodeIsBlockedWhereItWentAndNoLongerWhereItWas() throws Exception {
        Mappings.set(model, AND.withBlockedNodes(List.of("b")));
        BlockedNodes.of(model).review();
        Workspace copy = PROJECTS.newWorkspace(origin.getProject());
        // The watch must not look before the node is gone.
        synchronized (watch) {
            copyNodesTo(copy);
            model.getGraph().removeNode(model.getGraph().getNode("b"));
            BlockedNodes.of(model).review();
        }
        assertThat(Mappings.get(Workspaces.graphOf(carried.take())).blockedNodes())
                .containsExactly("b");
        assertThat(Mappings.get(model).blockedNodes()).isEmpty();
    }

    @Test
    void aDuplicateHasEverything() throws Exception {
        assertHasEverything(PROJECTS.duplicateWorkspace(origin));
    }

    @Test
    void anotherNetworkKeepsItsChoicesSaysSoAndCanBeRestored() throws Exception {
        Workspace other = PROJECTS.openNewWorkspace();
        GraphModel target = Workspaces.graphOf(other);
        Node own = target.factory().newNode("z");
        own.setColor(OWN);
        target.getGraph().addNode(own);
        PROJECTS.openWorkspace(origin);
        copyNodesTo(other);
        assertThat(differing.take()).isSameAs(other);
        assertThat(Mappings.get(target)).isEqualTo(Mapping.defaults());
        assertThat(SavedSeeds.read(target)).isEmpty();
        assertRestores(target);
    }

    @Test
    void theSameFileOpenedAgainOrTypedInIsNoCopy() throws Exception {
        Workspace again = MultiplexFiles.open(file, ImportOptions.defaults()).workspace();
        PROJECTS.openWorkspace(origin);
        GraphModel typed = Workspaces.graphOf(PROJECTS.openNewWorkspace());
        typed.getGraph().addNode(typed.factory().newNode("a"));
        PROJECTS.openWorkspace(origin);
        assertThat(Mappings.get(Workspaces.graphOf(again))).isEqualTo(Mapping.defaults());
        assertThat(Mappings.get(typed)).isEqualTo(Mapping.defaults());
        assertThat(carried).isEmpty();
        assertThat(differing).isEmpty();
    }

    /** What the canvas's and the Data Laboratory's menus do. The toolkit lacks those. */
    private void copyNodesTo(Workspace copy) {
        Workspaces.graphOf(copy).bridge().copyNodes(model.getGraph().getNodes().toArray());
    }

    private static void assertHasEverything(Workspace copy) throws Exception {
        GraphModel target = Workspaces.graphOf(copy);
        assertThat(Mappings.get(target)).isEqualTo(AND);
        assertThat(ImportRecord.read(target).kindsFrom).contains("Layer");
        assertThat(SavedSeeds.read(target)).extracting(Node::getId).containsExactly("a");
        assertRestores(target);
    }

    private static void assertRestores(GraphModel target) {
        new NodeColours(target).restore();
        new NodeSizes(target).restore();
        EdgeColours.restore(target);
        assertThat(target.getGraph().getNode("a").size()).isEqualTo(7);
        assertThat(target.getGraph().getNodes().toArray())
                .isNotEmpty()
                .allMatch(node -> node.getColor().equals(OWN));
        assertThat(target.getGraph().getEdges().toArray())
                .isNotEmpty()
                .allMatch(edge -> edge.getColor().equals(OWN));
    }

    private static final class AllButD implements NodeFilter {
        @Override
        public boolean init(Graph graph) {
            return true;
        }

        @Override
        public boolean evaluate(Graph graph, Node node) {
            return !node.getId().equals("d");
        }

        @Override
        public void finish() {}

        @Override
        public String getName() {
            return "All but d";
        }

        @Override
        public FilterProperty[] getProperties() {
            return new FilterProperty[0];
        }
    }
}
