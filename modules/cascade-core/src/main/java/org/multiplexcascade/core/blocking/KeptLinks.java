package org.multiplexcascade.core.blocking;

import java.util.Arrays;
import java.util.BitSet;
import org.multiplexcascade.core.world.LinkGraph;

/** The cascade in one {@link KeptWorld} after another. Each part counts as one node, and part 0 as the only seed. */
final class KeptLinks extends LinkGraph {
    /** By part. */
    private final int[] ranks;

    /** These three go by rank. */
    private final int[] parts;

    private final int[] nodes;
    private final int[] unitsByRank;
    private int size;
    private int units;

    /** For worlds of at most so many {@linkplain KeptWorld#items items}. */
    KeptLinks(int mostItems) {
        super(mostItems, mostItems);
        ranks = new int[mostItems];
        parts = new int[mostItems];
        nodes = new int[mostItems];
        unitsByRank = new int[mostItems];
    }

    /** The blocked nodes must be on the world's shortlist. */
    void run(KeptWorld world, BitSet blocked) {
        Arrays.fill(ranks, 0, world.heads.length, NONE);
        unlink(world.heads.length);
        size = 0;
        units = 0;
        activate(world, 0);
        for (int speaker = 0; speaker < size; speaker++) {
            int end = world.firstListeners[parts[speaker] + 1];
            for (int place = world.firstListeners[parts[speaker]]; place < end; place++) {
                int part = world.listeners[place];
                if (!blocked.get(world.heads[part])) {
                    link(speaker, ranks[part] == NONE ? activate(world, part) : ranks[part]);
                }
            }
        }
    }

    private int activate(KeptWorld world, int part) {
        parts[size] = part;
        nodes[size] = world.heads[part];
        unitsByRank[size] = world.units[part];
        units += world.units[part];
        ranks[part] = size;
        return size++;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int seedCount() {
        return 1;
    }

    @Override
    public int node(int rank) {
        return nodes[rank];
    }

    @Override
    public int unitsOf(int rank) {
        return unitsByRank[rank];
    }

    @Override
    public int units() {
        return units;
    }
}
