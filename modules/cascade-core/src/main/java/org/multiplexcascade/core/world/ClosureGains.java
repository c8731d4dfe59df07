package org.multiplexcascade.core.world;

import java.util.function.LongConsumer;
import org.multiplexcascade.core.graph.CompressedMultiplex;

/** The {@link GroupGains} of cascades that run to their end. Each group costs what it adds. */
final class ClosureGains implements GroupGains {
    private final Closure closure;
    private final LongConsumer drawWorld;
    private final int[] seeds;

    private ClosureGains(Closure closure, LongConsumer drawWorld, int[] seeds) {
        this.closure = closure;
        this.drawWorld = drawWorld;
        this.seeds = seeds;
    }

    static ClosureGains ofPicks(WorldInvariants invariants, int[] seeds) {
        CompressedMultiplex network = invariants.network();
        int[] picks = new int[network.ties().channelCount()];
        ReversePicks reversePicks = new ReversePicks(network.ties());
        int[] units = new int[network.nodeCount() + 1];
        network.worth().copyUnitsTo(units);
        LongConsumer drawWorld = worldKey -> {
            invariants.worlds().pickAll(worldKey, picks);
            reversePicks.link(picks);
        };
        return new ClosureGains(new PickClosure(network, reversePicks, units), drawWorld, seeds);
    }

    static ClosureGains ofNeeds(WorldInvariants invariants, int[] seeds) {
        NeedWorlds worlds = invariants.worlds().ofNeeds();
        NeedWorld world = new NeedWorld(worlds, invariants.network().ties());
        return new ClosureGains(new NeedClosure(invariants.network(), worlds, world), world::draw, seeds);
    }

    @Override
    public void enter(long worldKey) {
        closure.popAll();
        drawWorld.accept(worldKey);
        closure.pushAll(seeds);
    }

    @Override
    public int sizeOfSeedsCascade() {
        return closure.size();
    }

    @Override
    public int gain(int[] group) {
        int before = closure.size();
        int pushed = closure.pushAll(group);
        int gain = closure.size() - before;
        for (; pushed > 0; pushed--) {
            closure.pop();
        }
        return gain;
    }

    @Override
    public long work() {
        return closure.totalCost();
    }
}
