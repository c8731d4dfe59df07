package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.gephi.colours.NodeColours;
import org.multiplexcascade.gephi.colours.NodeSizes;
import org.multiplexcascade.gephi.graph.ImportRecord;
import org.multiplexcascade.gephi.graph.SavedAmong;
import org.multiplexcascade.gephi.graph.SavedSeeds;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Mappings;
import org.multiplexcascade.layers.edit.EdgeColours;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.statistics.CascadeCentrality;
import org.openide.util.Lookup;

/**
 * Projects with all that a release saves. Each is the example office, with protocols from the team (finance uses AND),
 * a ranking, a cascade from the accountant, and edges coloured by layer over nodes in green and edges in red.
 */
class ReleasedProjectTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void aProjectSavedByAReleaseOpensWhole(String release) throws Exception {
        Cli again = rankAgain(release);
        GraphModel model = Workspaces.currentGraph().orElseThrow();
        Graph graph = model.getGraph();

        assertThat(again.err()).contains("AND (all layers must agree) for 2 nodes", "from the node column \"Team\"");
        again.numbers("cascade_centrality")
                .forEach((id, value) -> assertThat((Double) graph.getNode(id).getAttribute("cascade_centrality"))
                        .isCloseTo(value, within(1e-9)));
        assertThat(ImportRecord.read(model).arguments).containsExactly("--nodes=office-people.csv");
        assertThat(Lookup.getDefault()
                        .lookup(StatisticsController.class)
                        .getModel()
                        .getReport(CascadeCentrality.class))
                .contains("The top nodes", "<IMG");
        assertThat(SavedSeeds.read(model)).containsExactly(graph.getNode("Accountant"));
        assertThat(graph.getNode("Accountant").getColor()).isEqualTo(Activation.SEED_COLOUR);
        assertThat(EdgeColours.arePainted(model)).isTrue();

        new NodeColours(model).restore();
        EdgeColours.restore(model);
        assertThat(graph.getNodes().toArray()).extracting(Node::getColor).containsOnly(Color.GREEN);
        assertThat(graph.getEdges().toArray()).extracting(Edge::getColor).containsOnly(Color.RED);
    }

    @Test
    void aLaterProjectAlsoKeepsItsStrengthAimAndBlockedNodeAndTheSizesToRestore() throws Exception {
        rankAgain("1.1");
        GraphModel model = Workspaces.currentGraph().orElseThrow();
        Graph graph = model.getGraph();
        Mapping mapping = Mappings.get(model);

        assertThat(mapping.strength()).hasValue(0.78);
        assertThat(mapping.blockedNodes()).containsExactly("Buyer");
        assertThat(mapping.valueFrom()).contains("Team=design");
        assertThat(SavedAmong.read(model)).contains("Protocol=AND");
        assertThat(graph.getNode("Accountant").size()).isEqualTo(63);
        assertThat(graph.getNode("Buyer").size()).isEqualTo(45);

        new NodeSizes(model).restore();
        assertThat(graph.getNodes().toArray()).extracting(Node::size).containsOnly(30f);
    }

    private Cli rankAgain(String release) throws URISyntaxException {
        URL project = getClass().getResource("release-" + release + ".gephi");
        return Cli.ok("centrality", Path.of(project.toURI()), "--scenario", "again");
    }
}
