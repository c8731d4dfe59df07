package org.multiplexcascade.analysis.compare;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.table.NetworkTable;

/** The edges of the layers in use as they are drawn, with their own weights. An undirected edge is two arcs. */
final class DrawnTies {
    /** Each end is its node times the number of layers, plus its layer. */
    final long[] sources;

    final long[] targets;
    final double[] weights;
    final int nodeCount;
    final int layerCount;

    DrawnTies(MappedNetwork network, Monitor monitor) {
        nodeCount = network.nodeCount();
        layerCount = network.layers().size();
        Map<String, Integer> used = IntStream.range(0, layerCount)
                .boxed()
                .collect(Collectors.toMap(layer -> network.layers().get(layer).name, layer -> layer));
        LongStream.Builder from = LongStream.builder();
        LongStream.Builder to = LongStream.builder();
        DoubleStream.Builder weighing = DoubleStream.builder();
        NetworkTable table = network.table();
        table.edges.visible().forEach(edge -> {
            Runner.checkpoint(monitor, edge, table.edges.size());
            long source = network.nodeInRow(table.sourceOf(edge));
            long target = network.nodeInRow(table.targetOf(edge));
            network.weightsOf(edge).forEach((name, weight) -> {
                Integer layer = used.get(name);
                if (layer != null && source != target && weight > 0) {
                    from.add(source * layerCount + layer);
                    to.add(target * layerCount + layer);
                    weighing.add(weight);
                    if (!table.isDirected(edge)) {
                        from.add(target * layerCount + layer);
                        to.add(source * layerCount + layer);
                        weighing.add(weight);
                    }
                }
            });
        });
        sources = from.build().toArray();
        targets = to.build().toArray();
        weights = weighing.build().toArray();
    }
}
