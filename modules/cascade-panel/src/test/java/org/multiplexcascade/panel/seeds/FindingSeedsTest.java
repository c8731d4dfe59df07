package org.multiplexcascade.panel.seeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.multiplexcascade.panel.Networks.node;
import static org.multiplexcascade.panel.Networks.nodes;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.gephi.graph.NodeGroup;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.Networks;

class FindingSeedsTest {
    private final GraphModel model = Networks.of("1 2 work", "2 3 work", "3 4 work");

    @Test
    void searchPutsWholeMatchesFirstAndIgnoresCaseAndAccents() throws MappingException {
        node(model, "1").setLabel("Irene");
        node(model, "2").setLabel("Renée");
        node(model, "3").setLabel("RENÉ");
        node(model, "4").setLabel("Ada");
        Snapshot snapshot = Snapshot.take(model);
        assertThat(NodeSearch.find(snapshot, " rene")).isEqualTo(nodes(model, "3", "2", "1"));
        assertThat(NodeSearch.find(snapshot, "4")).isEqualTo(nodes(model, "4"));
        assertThat(NodeSearch.find(snapshot, ".*")).isEmpty();
        assertThat(NodeSearch.find(snapshot, "")).hasSize(4).startsWith(node(model, "4"));
    }

    @Test
    void groupsHoldVisibleNodesInTheOrderOfTheirValues() throws MappingException {
        model.getNodeTable().addColumn("floor", Double.class);
        node(model, "1").setAttribute("floor", 10.0);
        node(model, "2").setAttribute("floor", 9.0);
        node(model, "4").setAttribute("floor", 9.0);
        Networks.filter(model, "1", "2", "3");
        assertThat(NodeGroup.by(model, "floor"))
                .extracting(NodeGroup::value, NodeGroup::nodes)
                .containsExactly(tuple("9", nodes(model, "2")), tuple("10", nodes(model, "1")));
    }

    @Test
    void aListPutsItsNodeInEachEntrysGroup() throws MappingException {
        model.getNodeTable().addColumn("clubs", String[].class);
        node(model, "1").setAttribute("clubs", new String[] {"golf", "chess", "golf"});
        node(model, "2").setAttribute("clubs", new String[] {"golf"});
        assertThat(NodeGroup.by(model, "clubs"))
                .extracting(NodeGroup::value, NodeGroup::nodes)
                .containsExactly(tuple("chess", nodes(model, "1")), tuple("golf", nodes(model, "1", "2")));
        Snapshot snapshot = Snapshot.take(model);
        assertThat(NodeGroup.by(model, "clubs"))
                .allSatisfy(group -> assertThat(
                                Arrays.stream(snapshot.findNodes(group.mark())).mapToObj(snapshot::node))
                        .containsExactlyElementsOf(group.nodes()));
    }

    @Test
    void offersTheUsersColumnsAndCopesWithADeletedOne() throws MappingException {
        model.getNodeTable().addColumn("office", String.class);
        Stream.of(Activation.STANDARD_ERROR_COLUMN, "cascade_block_rank", "cascade_saved_alone_se", "cascade_trace_by")
                .forEach(result -> model.getNodeTable().addColumn(result, Double.class));
        assertThat(NodeGroup.columns(model)).containsExactly("office");
        assertThat(NodeGroup.by(model, "deleted")).isEmpty();
    }
}
