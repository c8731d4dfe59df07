package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The {@link CascadeSizes} of cascades that run to their end, in a network with needs.
 *
 * <p>A cascade still contains the cascades of its members, so the {@link Climber} shares the work. A node's parents are
 * the speakers whose links alone meet enough of its needs. A world takes O(n · (n + e)) time at worst, and O(n + e)
 * space.
 */
final class NeedCascades implements CascadeSizes {
    private final CompressedMultiplex network;
    private final CompressedTies ties;
    private final NeedWorlds worlds;
    private final NeedWorld world;
    private final NeedClosure closure;
    private final Climber climber;
    private final @Nullable ParentWalks walks;
    private final int[] seeds;
    private final int[] sizes;

    /** Each child and its parent, in the order in which they were found. */
    private final int[] children;

    private final int[] parentsAsFound;

    /** The same parents by child. */
    private final int[] parents;

    private final int[] firstParents;

    NeedCascades(WorldInvariants invariants, int[] seeds, Cancellation cancellation) {
        this.seeds = seeds;
        network = invariants.network();
        ties = network.ties();
        worlds = invariants.worlds().ofNeeds();
        world = new NeedWorld(worlds, ties);
        closure = new NeedClosure(network, worlds, world);
        sizes = new int[network.nodeCount()];
        children = new int[ties.tieCount() + 1];
        parentsAsFound = new int[children.length];
        parents = new int[children.length];
        firstParents = new int[sizes.length + 1];
        walks = invariants.hasJointNodes() || network.worth().hasValues()
                ? null
                : new ParentWalks(sizes.length, parentsAsFound, children);
        climber = new Climber(invariants, closure, firstParents, parents, sizes, cancellation);
    }

    @Override
    public int[] measure(long worldKey) {
        closure.popAll();
        world.draw(worldKey);
        closure.pushAll(seeds);
        network.worth().copyUnitsTo(sizes);
        for (int node = 0; seeds.length > 0 && node < sizes.length; node++) {
            sizes[node] &= closure.isActive(node) - 1;
        }
        // The seeds' amounts can make any link enough.
        int count = seeds.length > 0 || worlds.drawsTies()
                ? findParents(world.places(), world.linkCount())
                : findParents(worlds.soloPlaces(), worlds.soloPlaces().length);
        if (walks == null || !walks.measure(count, sizes)) {
            sortByChild(count);
            climber.measureFirstParents(count);
        }
        return sizes;
    }

    @Override
    public int sizeOfSeedsCascade() {
        return closure.size();
    }

    /** One speaker's links to one listener are consecutive. */
    private int findParents(int[] places, int linkCount) {
        int count = 0;
        int lastSpeaker = 0;
        int lastNode = 0;
        int lacking = 0;
        for (int link = 0; link < linkCount; link++) {
            int place = places[link];
            int speaker = worlds.speakerAt(place);
            int channel = ties.audienceChannel(place);
            int node = ties.listener(channel);
            int isSamePair = Branchless.equal(speaker, lastSpeaker) & Branchless.equal(node, lastNode);
            int before = Branchless.choose(isSamePair, lacking, closure.lacking(node));
            long need = world.needs[channel];
            lacking = before - (network.votes(channel) & -Branchless.crosses(need, need - worlds.amountAt(place)));
            children[count] = node;
            parentsAsFound[count] = speaker;
            count += Branchless.crosses(before, lacking) & (1 - closure.isActive(speaker));
            lastSpeaker = speaker;
            lastNode = node;
        }
        return count;
    }

    private void sortByChild(int count) {
        Arrays.fill(firstParents, 0);
        for (int pair = 0; pair < count; pair++) {
            firstParents[children[pair]]++;
        }
        int sum = 0;
        for (int node = 0; node < firstParents.length; node++) {
            sum += firstParents[node];
            firstParents[node] = sum;
        }
        for (int pair = 0; pair < count; pair++) {
            parents[--firstParents[children[pair]]] = parentsAsFound[pair];
        }
    }
}
