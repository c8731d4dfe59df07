package org.multiplexcascade.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gephi.statistics.plugin.GraphDistance;
import org.gephi.statistics.plugin.PageRank;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.gephi.graph.Columns;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.TestGraph;

class CompareCentralitiesTest {
    private final CompareCentralities compare = new CompareCentralities();

    @Test
    void onATreeDegreeCorrelatesExactly() {
        Random random = new Random(3);
        TestGraph tree = new TestGraph();
        IntStream.range(1, 200).forEach(node -> tree.edge(node + "-" + random.nextInt(node)));
        compare.execute(tree.model);
        Comparison degree = result("degree");
        assertThat(List.of(degree.spearman(), degree.kendall(), degree.topOverlap()))
                .containsOnly(1.0);
        assertThat(degree.overrated()).isEmpty();
        assertThat(degree.underrated()).isEmpty();
        assertThat(compare.getReport()).doesNotContain("PageRank loses rank", "over all ties", "says little");
    }

    @Test
    void metricsAreGephisOwnOnTheVisibleGraphAndChosenLayers() {
        TestGraph all = new TestGraph("a>b x", "a>b y", "b>c x", "c>a y", "d>c x", "a>d off", "hidden>a x");
        all.hide("hidden");
        compare.setMapping(Mapping.defaults().withOnlyLayers(List.of("x", "y")));
        compare.execute(all.model);

        TestGraph same = new TestGraph("a>b x", "a>b y", "b>c x", "c>a y", "d>c x");
        new PageRank().execute(same.model);
        new GraphDistance().execute(same.model);
        for (String id : List.of("a", "b", "c", "d")) {
            for (String column : List.of(PageRank.PAGERANK, GraphDistance.BETWEENNESS, GraphDistance.CLOSENESS)) {
                assertThat((Double) all.node(id).getAttribute(column))
                        .isCloseTo((Double) same.node(id).getAttribute(column), within(1e-12));
            }
        }
        assertThat(compare.getReport()).contains("PageRank loses rank");
        assertThat(all.node("a").getAttribute("degree")).isEqualTo(3);
        assertThat(compare.comparisons())
                .extracting(Comparison::metric)
                .containsExactly(
                        "degree",
                        "in_degree",
                        "out_degree",
                        "weighted_degree",
                        "pagerank",
                        "pagerank_all_ties",
                        "eigenvector",
                        "betweenness",
                        "closeness",
                        "participation",
                        "multiplex_pagerank",
                        "diffusion_centrality");
    }

    @Test
    void existingColumnsAreReusedOnRequestAndNeverOverwritten() {
        TestGraph star = new TestGraph("hub-a", "hub-b", "hub-c").nodeColumn("Degree", Integer.class, 0, 7, 7, 7);
        compare.execute(star.model);
        assertThat(result("degree").spearman()).isEqualTo(1);
        assertThat(compare.getReport()).contains("left as they were in the node table: &quot;Degree&quot;");
        compare.setReuseColumns(true);
        compare.execute(star.model);
        assertThat(result("degree").spearman()).isEqualTo(-1);
        assertThat(star.node("hub")
                        .getAttribute(Columns.find(star.model.getNodeTable(), "degree")
                                .orElseThrow()))
                .isEqualTo(0);
    }

    @Test
    void aChosenColumnMayHaveBlanksButMustBeNumeric() {
        TestGraph star = new TestGraph("hub-a", "hub-b", "hub-c")
                .nodeColumn("wealth", Double.class, 9.0, 1.0, 1.0, null)
                .nodeColumn("party", String.class);
        compare.setColumns(List.of("Wealth"));
        compare.execute(star.model);
        assertThat(result("wealth").nodes()).isEqualTo(3);
        assertThat(result("wealth").kendall()).isEqualTo(1);
        compare.setColumns(List.of("party"));
        compare.execute(star.model);
        assertThat(compare.failure().orElseThrow().inGephi())
                .contains("no numeric node column \"party\"", "\"wealth\"");
    }

    /** The paper's repeated path of 4 nodes: an end's centrality is 1 + p + 2p², with p for the protocol. */
    @Test
    void whatIfGivesThePapersValuesOnTheRepeatedPath() {
        TestGraph path = new TestGraph("1-2 see", "2-3 see", "3-4 see", "1-2 hear", "2-3 hear", "3-4 hear");
        compare.setWhatIf(true);
        compare.execute(path.model);
        Map.of("all_or", 0.75, "all_and", 0.25, "projection", 0.5, "without_see", 0.5, "without_hear", 0.5)
                .forEach(
                        (scenario, p) -> assertThat((Double) path.node("1").getAttribute("cascade_what_if_" + scenario))
                                .as(scenario)
                                .isCloseTo(1 + p + 2 * p * p, within(1e-12)));
    }

    @Test
    void whatIfDropsTheNamedLayer() {
        TestGraph graph = new TestGraph("a>b +", "c>a _", "c>b -");
        compare.setWhatIf(true);
        compare.execute(graph.model);
        assertThat(graph.node("a").getAttribute("cascade_what_if_without_1")).isEqualTo(1.0);
        assertThat(graph.node("b").getAttribute("cascade_what_if_without_1")).isEqualTo(2.0);
        assertThat(compare.getReport()).contains("Without &quot;+&quot;", "Without &quot;-&quot;");
    }

    @Test
    void pathMetricsAreLeftOutOfLargeNetworks() {
        TestGraph large = new TestGraph();
        IntStream.range(1, 10_000).forEach(node -> large.edge(node + "-" + node / 3));
        compare.setOptions(RunOptions.defaults().withMethod(Method.SAMPLE).withSamples(10));
        compare.execute(large.model);
        assertThat(compare.comparisons())
                .extracting(Comparison::metric)
                .contains("pagerank")
                .doesNotContain("betweenness", "closeness");
        assertThat(compare.getReport()).contains("could be in the top 10");
        assertThat(compare.notes()).anyMatch(note -> note.onCommandLine().contains("--path-metrics"));
    }

    private Comparison result(String metric) {
        return compare.comparisons().stream()
                .filter(row -> row.metric().equals(metric))
                .findFirst()
                .orElseThrow();
    }
}
