package org.multiplexcascade.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.layers.Readings.warnings;

import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.TimestampStringMap;
import org.junit.jupiter.api.Test;

/** The warnings about a graph that is in Gephi already, and that a run sees as less than it is. */
class FlatteningTest {
    @Test
    void namesOnlyTheColumnsThatTellAddedEdgesApart() throws MappingException {
        TestGraph graph = new TestGraph("a-b", "b-a", "b-c")
                .edgeColumn("year", Double.class, 2019.0, 2020.0, 2020.0)
                .edgeColumn("room", Integer.class, 1, 1, 2)
                .edgeColumn("Edge ID", Integer.class, 1, 2, 3);
        assertThat(Snapshot.take(graph.model).warnings())
                .singleElement()
                .extracting(Notice::inGephi)
                .isEqualTo(
                        "1 edge was added to a parallel edge, though \"year\" would tell them apart. That column may hold layers."
                                + " If so, choose \"year\" under Layers from, in the Layers window.");
        for (LayerSource chosen : List.of(LayerSource.NONE, LayerSource.column("year"))) {
            assertThat(warnings(Snapshot.take(graph.model, Mapping.defaults().withLayerSource(chosen))))
                    .isEmpty();
        }
        graph.hide("a");
        assertThat(warnings(Snapshot.take(graph.model))).isEmpty();
    }

    @Test
    void looksWithinEachLayer() throws MappingException {
        TestGraph graph = new TestGraph("a-b x", "a-b x", "a-b y").edgeColumn("wave", Integer.class, 1, 1, 2);
        assertThat(warnings(Snapshot.take(graph.model))).isEmpty();
        assertThat(warnings(Snapshot.take(graph.edgeColumn("sign", String.class, "+", "-", "+").model)))
                .contains("--layer-from sign");
    }

    @Test
    void takesNoPagesOrDatesForFurtherLayers() throws MappingException {
        TestGraph graph = new TestGraph(IntStream.range(0, 80)
                .mapToObj(i -> "a-b " + (i < 40 ? "x" : "y"))
                .toArray(String[]::new));
        graph.edgeColumn(
                "page",
                Integer.class,
                IntStream.range(0, 80).mapToObj(i -> i % 40).toArray());
        assertThat(warnings(Snapshot.take(graph.model))).isEmpty();
    }

    @Test
    void saysWhatCountedUntilTheTimelineShowsOneState() throws MappingException {
        TestGraph graph = new TestGraph();
        Configuration configuration = graph.model.getConfiguration();
        configuration.setTimeRepresentation(TimeRepresentation.TIMESTAMP);
        graph.model.setConfiguration(configuration);
        Edge first = graph.edge("a-b x");
        Edge second = graph.edge("a-b y");
        Column protocol = graph.model.getNodeTable().addColumn("protocol", TimestampStringMap.class);
        for (double year : new double[] {2000, 2001}) {
            first.addTimestamp(year);
            second.addTimestamp(year);
            graph.node("a").setAttribute(protocol, "OR", year);
        }
        assertThat(warnings(Snapshot.take(graph.model))).isEmpty();
        graph.node("a").setAttribute(protocol, "AND", 2002.0);
        second.addTimestamp(2002);
        assertThat(warnings(Snapshot.take(graph.model)))
                .contains(
                        "\"protocol\" changes over time for 1 node",
                        "first value",
                        "\"a\" has \"OR\"",
                        "times of 2 edges");
        graph.hide();
        graph.model.setTimeInterval(graph.model.getVisibleView(), new Interval(2000, 2001));
        assertThat(warnings(Snapshot.take(graph.model))).isEmpty();
    }
}
