package org.multiplexcascade.core.blocking;

import static org.multiplexcascade.core.world.LinkGraph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import org.multiplexcascade.core.world.CascadeLinks;
import org.multiplexcascade.core.world.WorldInvariants;

/** Reduces the seeds' cascade to a {@link KeptWorld} in one world after another, on one thread. */
final class WorldKeeper implements LongConsumer {
    final List<KeptWorld> kept = new ArrayList<>();

    private final CascadeLinks links;
    private final int[] seeds;
    private final BitSet shortlist;

    /** By rank. */
    private final int[] parts;

    private final int[] queue;

    WorldKeeper(WorldInvariants invariants, int[] seeds, BitSet shortlist) {
        this.seeds = seeds;
        this.shortlist = shortlist;
        links = new CascadeLinks(invariants.network(), invariants.worlds());
        parts = new int[links.mostNodes()];
        queue = new int[parts.length];
    }

    @Override
    public void accept(long worldKey) {
        links.run(worldKey, seeds);
        markSafe();
        int[] heads = new int[1 + links.size()];
        int partCount = 1;
        int atStake = 0;
        for (int rank = links.seedCount(); rank < links.size(); rank++) {
            if (parts[rank] == NONE) {
                queue[atStake++] = rank;
                parts[rank] = shortlist.get(links.node(rank)) ? NONE : onlyPartHeardBy(rank);
                if (parts[rank] == NONE) {
                    heads[partCount] = links.node(rank);
                    parts[rank] = partCount++;
                }
            }
        }
        kept.add(keep(Arrays.copyOf(heads, partCount), atStake));
    }

    /** Gives part 0 to those whom the seeds reach past the whole shortlist, and none to the others. */
    private void markSafe() {
        Arrays.fill(parts, 0, links.size(), NONE);
        int end = 0;
        for (; end < links.seedCount(); end++) {
            queue[end] = end;
            parts[end] = 0;
        }
        for (int place = 0; place < end; place++) {
            for (int link = links.firstOut(queue[place]); link != NONE; link = links.nextOut(link)) {
                int listener = links.listener(link);
                if (parts[listener] == NONE && !shortlist.get(links.node(listener))) {
                    parts[listener] = 0;
                    queue[end++] = listener;
                }
            }
        }
    }

    /** None if it hears several, or a node that has no part yet. */
    private int onlyPartHeardBy(int listener) {
        int part = parts[links.speaker(links.firstIn(listener))];
        for (int link = links.firstIn(listener); link != NONE && part != NONE; link = links.nextIn(link)) {
            part = parts[links.speaker(link)] == part ? part : NONE;
        }
        return part;
    }

    /** The queue holds the ranks that are at stake. */
    private KeptWorld keep(int[] heads, int atStake) {
        int[] units = new int[heads.length];
        int[] firstListeners = new int[heads.length + 1];
        units[0] = links.units();
        for (int place = 0; place < atStake; place++) {
            units[parts[queue[place]]] += links.unitsOf(queue[place]);
            units[0] -= links.unitsOf(queue[place]);
        }
        forEachLinkBetweenParts(atStake, (speaker, listener) -> firstListeners[speaker]++);
        for (int part = 0; part < heads.length; part++) {
            firstListeners[part + 1] += firstListeners[part];
        }
        int[] listeners = new int[firstListeners[heads.length]];
        forEachLinkBetweenParts(atStake, (speaker, listener) -> listeners[--firstListeners[speaker]] = listener);
        return new KeptWorld(heads, units, firstListeners, listeners);
    }

    private void forEachLinkBetweenParts(int atStake, PartLinkVisitor visitor) {
        for (int place = 0; place < atStake; place++) {
            int listener = parts[queue[place]];
            for (int link = links.firstIn(queue[place]); link != NONE; link = links.nextIn(link)) {
                if (parts[links.speaker(link)] != listener) {
                    visitor.visit(parts[links.speaker(link)], listener);
                }
            }
        }
    }

    private interface PartLinkVisitor {
        void visit(int speaker, int listener);
    }
}
