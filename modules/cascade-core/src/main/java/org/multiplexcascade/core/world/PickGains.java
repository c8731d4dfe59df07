package org.multiplexcascade.core.world;

import org.multiplexcascade.core.graph.CompressedMultiplex;

/** The {@link GroupGains} of cascades that run to their end along picks. Each group costs what it adds. */
final class PickGains implements GroupGains {
    private final Worlds worlds;
    private final int[] seeds;
    private final int[] picks;
    private final ReversePicks reversePicks;
    private final Closure closure;

    PickGains(WorldInvariants invariants, int[] seeds) {
        this.seeds = seeds;
        worlds = invariants.worlds();
        CompressedMultiplex network = invariants.network();
        picks = new int[network.ties().channelCount()];
        reversePicks = new ReversePicks(network.ties());
        int[] units = new int[network.nodeCount() + 1];
        network.worth().copyUnitsTo(units);
        closure = new PickClosure(network, reversePicks, units);
    }

    @Override
    public void enter(long worldKey) {
        closure.popAll();
        worlds.pickAll(worldKey, picks);
        reversePicks.link(picks);
        closure.pushAll(seeds);
    }

    @Override
    public int sizeOfSeedsCascade() {
        return closure.size();
    }

    @Override
    public int gain(int[] group) {
        return closure.gainOf(group);
    }

    @Override
    public long work() {
        return closure.totalCost();
    }
}
