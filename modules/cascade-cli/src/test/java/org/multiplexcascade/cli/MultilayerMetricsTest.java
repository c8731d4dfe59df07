package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.io.EdgeType;
import org.multiplexcascade.io.ImportOptions;
import org.multiplexcascade.io.MultiplexFiles;
import org.multiplexcascade.layers.Direction;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.statistics.CompareCentralities;

/** The three multilayer metrics, as the node table gets them, beside their definitions in dense matrices. */
class MultilayerMetricsTest {
    private static final int NODES = 7;
    private static final int LAYERS = 3;

    private GraphModel model;

    @TempDir
    private Path folder;

    /** The values are those of muxViz's GetMultiPageRankCentrality, with categorical coupling of weight 1. */
    @Test
    void multiplexPageRankIsThatOfMuxviz() throws Exception {
        compare("1,2,x,2\n2,3,x,1\n3,1,x,0.5\n4,1,x,1\n1,2,y,1\n2,4,y,3\n5,4,z,1\n", true, Mapping.defaults());
        assertThat(column("multiplex_pagerank", 1, 5))
                .containsExactly(
                        new double[] {0.554198654928, 0.576755013848, 0.772795348641, 1, 0.393909878035},
                        within(1e-11));
    }

    @Test
    void withoutACycleNewsAlwaysPassesAndRunsWithInfluence() throws Exception {
        String chain = "1,2,x,1\n2,3,x,1\n3,4,x,1\n";
        compare(chain, true, Mapping.defaults());
        assertThat(column("diffusion_centrality", 1, 4)).containsExactly(0, 1, 2, 3);
        assertThat(column("participation", 1, 4)).containsOnly(0);
        compare(
                chain,
                true,
                Mapping.defaults().withDirection(Direction.INFLUENCES).withStepLimit(2));
        assertThat(column("diffusion_centrality", 1, 4)).containsExactly(2, 2, 1, 0);
    }

    @Test
    void randomNetworksGiveWhatTheDefinitionsDo() throws Exception {
        Random random = new Random(19);
        for (int round = 0; round < 30; round++) {
            boolean directed = round % 3 > 0;
            int layers = round % 5 == 0 ? 1 : LAYERS;
            double[][][] weights = new double[layers][NODES][NODES];
            StringBuilder rows = new StringBuilder();
            for (int edge = 0; edge < NODES + random.nextInt(12); edge++) {
                int source = edge < NODES ? edge : random.nextInt(NODES);
                int target = (source + 1 + random.nextInt(NODES - 1)) % NODES;
                int layer = edge < layers ? edge : random.nextInt(layers);
                int weight = 1 + random.nextInt(4);
                if (weights[layer][source][target] == 0) {
                    weights[layer][source][target] = weight;
                    weights[layer][target][source] += directed ? 0 : weight;
                    rows.append(source + "," + target + ",layer" + layer + "," + weight + "\n");
                }
            }
            compare(rows.toString(), directed, Mapping.defaults());
            assertThat(column("participation", 0, NODES)).containsExactly(participation(weights), within(1e-9));
            assertThat(column("multiplex_pagerank", 0, NODES)).containsExactly(pageRank(weights), within(1e-9));
            // The dense solver finds a repeated eigenvalue to about seven digits.
            assertThat(column("diffusion_centrality", 0, NODES)).containsExactly(diffusion(weights), within(1e-4));
        }
    }

    private static double[] participation(double[][][] weights) {
        int layers = weights.length;
        return IntStream.range(0, NODES)
                .mapToDouble(node -> {
                    double[] degrees = Arrays.stream(weights)
                            .mapToDouble(layer -> IntStream.range(0, NODES)
                                    .filter(other -> layer[node][other] + layer[other][node] > 0)
                                    .count())
                            .toArray();
                    double all = Arrays.stream(degrees).sum();
                    double squares = Arrays.stream(degrees)
                            .map(degree -> Math.pow(degree / all, 2))
                            .sum();
                    return layers == 1 ? 0 : layers / (layers - 1.0) * (1 - squares);
                })
                .toArray();
    }

    private static double[] pageRank(double[][][] weights) {
        int copies = weights.length * NODES;
        RealMatrix steps = MatrixUtils.createRealMatrix(copies, copies);
        for (int from = 0; from < copies; from++) {
            RealVector arcs = new ArrayRealVector(copies);
            for (int to = 0; to < copies; to++) {
                boolean switches = from % NODES == to % NODES;
                arcs.setEntry(
                        to,
                        from / NODES == to / NODES
                                ? weights[from / NODES][from % NODES][to % NODES]
                                : switches ? 1 : 0);
            }
            steps.setColumnVector(from, arcs.mapMultiply(0.85 / Math.max(1, arcs.getL1Norm())));
        }
        RealVector shares = new LUDecomposition(
                        MatrixUtils.createRealIdentityMatrix(copies).subtract(steps))
                .getSolver()
                .solve(new ArrayRealVector(copies, 1));
        RealVector sums = new ArrayRealVector(NODES);
        IntStream.range(0, copies).forEach(copy -> sums.addToEntry(copy % NODES, shares.getEntry(copy)));
        return sums.mapDivide(sums.getMaxValue()).toArray();
    }

    private static double[] diffusion(double[][][] weights) {
        RealMatrix tells = MatrixUtils.createRealMatrix(NODES, NODES);
        for (double[][] layer : weights) {
            for (int pair = 0; pair < NODES * NODES; pair++) {
                if (layer[pair / NODES][pair % NODES] > 0) {
                    tells.setEntry(pair % NODES, pair / NODES, 1);
                }
            }
        }
        double largest = Arrays.stream(new EigenDecomposition(tells).getRealEigenvalues())
                .max()
                .orElseThrow();
        return IntStream.rangeClosed(1, 5)
                .mapToObj(tells.scalarMultiply(1 / largest)::power)
                .reduce(RealMatrix::add)
                .orElseThrow()
                .operate(new ArrayRealVector(NODES, 1))
                .toArray();
    }

    private void compare(String rows, boolean directed, Mapping mapping) throws Exception {
        Path file = Files.writeString(folder.resolve("ties.csv"), "source,target,layer,weight\n" + rows);
        Workspaces.controller().closeCurrentProject();
        model = Workspaces.graphOf(MultiplexFiles.open(
                        file, ImportOptions.defaults().withEdgeType(directed ? EdgeType.DIRECTED : EdgeType.UNDIRECTED))
                .workspace());
        CompareCentralities compare = new CompareCentralities();
        compare.setMapping(mapping);
        compare.execute(model);
        assertThat(compare.failure()).isEmpty();
    }

    private double[] column(String id, int firstNode, int count) {
        return IntStream.range(firstNode, firstNode + count)
                .mapToDouble(node -> (Double)
                        model.getGraph().getNode(Integer.toString(node)).getAttribute(id))
                .toArray();
    }
}
