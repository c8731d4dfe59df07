package org.multiplexcascade.core.world;

import java.util.Arrays;
import org.multiplexcascade.core.graph.Worth;

/**
 * Measures the cascades of a {@link Subworld} in which any one pick activates a node. Each listener walks up the links and
 * adds its units to every speaker that it meets. 32 walk abreast, each in its own lane, so that they wait for memory
 * together. It gives up where cascades are not small, so time and space are O(n).
 */
final class AncestorWalks {
    private static final int MOST_STEPS_PER_NODE = 3;
    private static final int LANE_BITS = 5;
    private static final int LANES = 1 << LANE_BITS;
    private static final int BATCH = 64;

    /** The walks abreast may take this many steps, and one more for every eight nodes. */
    private static final int LEAST_ROOM = 4096;

    private final Subworld world;
    private final Worth worth;
    private final int[] sizes;

    /** The steps to take, each a link and then its lane; once taken, the number of the link's speaker. */
    private final long[] steps;

    private final int[] walkers = new int[LANES];
    private final int[] units = new int[LANES];
    private final int[] speakers = new int[BATCH];
    private final int[] linksAbove = new int[BATCH];

    /** For each speaker, the units that it has gained in the high half, and the lanes that met it in the low. */
    private long[] tallies = new long[0];

    private long stepsLeft;

    AncestorWalks(Subworld world, Worth worth, int[] sizes) {
        this.world = world;
        this.worth = worth;
        this.sizes = sizes;
        steps = new long[LEAST_ROOM + sizes.length / 8];
    }

    /** Writes the sizes in the world without these {@link NodeBits}, which include nobody, or gives up. */
    boolean measureWithout(long[] absent) {
        world.leaveOut(absent);
        if (tallies.length < world.endNumber()) {
            tallies = new long[2 * world.endNumber()];
        }
        Arrays.fill(tallies, 0, world.endNumber(), 0);
        stepsLeft = (long) MOST_STEPS_PER_NODE * sizes.length;
        int link = 0;
        while (link < world.linkCount()) {
            int lane = 0;
            for (; lane < LANES && link < world.linkCount(); lane++) {
                link = enter(link, lane);
            }
            if (!walk(lane)) {
                return false;
            }
        }
        writeSizes(absent);
        return true;
    }

    /** Puts the link's listener in the lane, and returns the next listener's first link. */
    private int enter(int link, int lane) {
        int node = world.listener(link);
        steps[lane] = ((long) link << LANE_BITS) | lane;
        units[lane] = worth.units(node);
        walkers[lane] = world.numberOf(node);
        tallies[walkers[lane]] |= 1L << lane;
        // Most have one link or two, and a branch could not guess which.
        int next = link + 1 + world.continues(link);
        while (world.listener(next) == node) {
            next++;
        }
        return next;
    }

    private boolean walk(int laneCount) {
        int done = 0;
        int end = laneCount;
        while (done < end) {
            if (end + 2 * BATCH >= steps.length) {
                return false;
            }
            int count = Math.min(BATCH, end - done);
            end = takeSteps(done, count, end);
            done += count;
        }
        for (int place = 0; place < end; place++) {
            tallies[(int) steps[place]] &= -1L << LANES;
        }
        for (int lane = 0; lane < laneCount; lane++) {
            tallies[walkers[lane]] &= -1L << LANES;
        }
        stepsLeft -= end;
        return stepsLeft >= 0;
    }

    /** Returns the new end of the steps. Reading ahead, in loops of its own, lets the reads overlap. */
    private int takeSteps(int from, int count, int oldEnd) {
        for (int i = 0; i < count; i++) {
            speakers[i] = world.speaker((int) (steps[from + i] >>> LANE_BITS));
        }
        for (int i = 0; i < count; i++) {
            linksAbove[i] = world.firstLink(speakers[i]);
        }
        int end = oldEnd;
        for (int i = 0; i < count; i++) {
            long step = steps[from + i];
            int lane = (int) step & (LANES - 1);
            steps[from + i] = speakers[i];
            steps[end] = step + LANES;
            end += world.continues((int) (step >>> LANE_BITS));
            long tally = tallies[speakers[i]];
            int isFirst = (int) (~tally >>> lane) & 1;
            tallies[speakers[i]] = (tally | (1L << lane)) + ((long) (units[lane] & -isFirst) << LANES);
            steps[end] = ((long) linksAbove[i] << LANE_BITS) | lane;
            end += isFirst & Branchless.less(Subworld.NO_LINK, linksAbove[i]);
        }
        return end;
    }

    private void writeSizes(long[] absent) {
        int number = 1;
        for (int word = 0; word < absent.length; word++) {
            for (long left = NodeBits.missing(absent, word, sizes.length); left != 0; left &= left - 1) {
                int node = NodeBits.first(word, left);
                sizes[node] = worth.units(node);
            }
            for (long left = world.speakers()[word]; left != 0; left &= left - 1) {
                sizes[NodeBits.first(word, left)] += (int) (tallies[number++] >>> LANES);
            }
        }
    }
}
