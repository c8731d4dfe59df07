package org.multiplexcascade.core.trace;

import static org.multiplexcascade.core.world.LinkGraph.NONE;

import java.util.Objects;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;
import org.multiplexcascade.core.world.CascadeLinks;
import org.multiplexcascade.core.world.Worlds;

/** The {@link Trace} of one world. */
public final class WorldTrace implements Trace {
    private final CompressedTies ties;
    private final CascadeLinks links;
    private final long[] surplus;

    /** Runs the cascade of these distinct seeds. */
    public WorldTrace(CompressedMultiplex network, int[] seeds, long worldKey) {
        ties = network.ties();
        links = new CascadeLinks(network, new Worlds(network));
        links.run(worldKey, seeds);
        surplus = new long[ties.channelCount()];
        links.findSurplus(surplus);
    }

    @Override
    public int lastStep() {
        return links.size() == 0 ? 0 : links.step(links.size() - 1);
    }

    @Override
    public int stepOf(int node) {
        return rank(node) == NONE ? -1 : links.step(rank(node));
    }

    @Override
    public int[] layersThatFired(int node) {
        return causes(node).map(this::layer).sorted().distinct().toArray();
    }

    @Override
    public int[] setOffBy(int node, int layer) {
        return causes(node)
                .filter(link -> layer(link) == layer)
                .map(link -> links.node(links.speaker(link)))
                .sorted()
                .toArray();
    }

    private IntStream causes(int node) {
        return IntStream.iterate(
                        rank(node) == NONE ? NONE : links.firstIn(rank(node)), link -> link != NONE, links::nextIn)
                .filter(link -> links.isCause(link, surplus));
    }

    private int rank(int node) {
        return links.rank(Objects.checkIndex(node, ties.nodeCount()));
    }

    private int layer(int link) {
        return ties.layer(links.channel(link));
    }
}
