package org.multiplexcascade.core.reverse;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.multiplexcascade.core.engine.Cancellation;

/**
 * Finds reverse reachable sets on one thread: from a root to whom it hears, to whom they hear, and so on, each in a
 * world of its own. A walk is a chain of random reads, so several take their steps together, in {@link Lanes}, and their
 * waits for memory overlap. A lane whose walk is over starts the next.
 */
final class ReverseWalks {
    private static final int NONE = -1;

    private final Terrain terrain;
    private final Cancellation cancellation;

    /** For each node, a bit for each lane that has met it. All have met nobody. */
    private final int[] met;

    /** The entries of the nodes that were met, each followed by the place of the one before it in its lane. */
    private final Entries log = new Entries(0);

    private final Entries channels = new Entries(0);
    private final Entries heard = new Entries(0);
    private final int[] latest = new int[Lanes.COUNT];
    private final int[] lengths = new int[Lanes.COUNT];
    private final int[] firstRounds = new int[Lanes.COUNT];

    /** A bit for each lane that has met a sure node, or has gone on too long. */
    private int reached;

    ReverseWalks(Terrain terrain, Cancellation cancellation) {
        this.terrain = terrain;
        this.cancellation = cancellation;
        met = new int[terrain.network.nodeCount() + 1];
        met[terrain.network.nodeCount()] = -1;
        Arrays.fill(latest, NONE);
    }

    /** Adds the sets from {@code first} up to {@code end}, of a sample of {@code setCount}, to a store. */
    void walk(int first, int end, int setCount, SplittableRandom random, SetStore store) {
        log.length = 0;
        heard.length = 0;
        int next = first;
        int busy = 0;
        for (int round = 0; next < end || busy != 0; round++) {
            cancellation.check();
            for (; next < end && busy != -1; next++) {
                int lane = Integer.numberOfTrailingZeros(~busy);
                busy |= 1 << lane;
                firstRounds[lane] = round;
                heard.makeRoom(1)[heard.length++] = Lanes.entry(terrain.root(next, setCount, random), lane);
            }
            int going = meet(outOfSteps(round));
            terrain.speakers.draw(channels, random, heard);
            for (int over = busy & ~going; over != 0; over &= over - 1) {
                finish(Integer.numberOfTrailingZeros(over), store);
            }
            busy = going;
            store.work += channels.length;
        }
        store.work += log.length / 2 + 2L * (end - first);
    }

    /** Logs what was heard and is new to its lane, and lists its channels. Returns the lanes that have any. */
    private int meet(int stopped) {
        int[] ranges = terrain.channelRanges;
        int[] logged = log.makeRoom(2 * heard.length);
        int[] listed = channels.makeRoom(heard.length);
        int logEnd = log.length;
        int listEnd = 0;
        int longest = terrain.longestWalk;
        int going = 0;
        for (int place = 0; place < heard.length; place++) {
            int entry = heard.array[place];
            int node = Lanes.item(entry);
            int lane = Lanes.lane(entry);
            if (((met[node] >>> lane) & 1) == 0) {
                met[node] |= 1 << lane;
                logged[logEnd] = entry;
                logged[logEnd + 1] = latest[lane];
                latest[lane] = logEnd;
                logEnd += 2;
                int channel = ranges[2 * node];
                int end = ranges[2 * node + 1];
                reached |= ((end | (longest - ++lengths[lane])) >>> 31) << lane;
                if (channel < end && (((reached | stopped) >>> lane) & 1) == 0) {
                    going |= 1 << lane;
                    if (listed.length < listEnd + end - channel) {
                        channels.length = listEnd;
                        listed = channels.makeRoom(end - channel);
                    }
                    do {
                        listed[listEnd++] = Lanes.entry(channel++, lane);
                    } while (channel < end);
                }
            }
        }
        log.length = logEnd;
        channels.length = listEnd;
        return going;
    }

    private int outOfSteps(int round) {
        int lanes = 0;
        for (int lane = 0; lane < Lanes.COUNT && terrain.network.limitsSteps(); lane++) {
            lanes |= (round - firstRounds[lane] >= terrain.network.stepLimit() ? 1 : 0) << lane;
        }
        return lanes;
    }

    /** Stores the lane's candidates, unless its root counts as reached, and forgets them. */
    private void finish(int lane, SetStore store) {
        int keeps = (~reached >>> lane) & 1;
        int[] set = store.makeRoom(2 + (latest[lane] >> 1) + 1);
        int end = store.length + 1;
        set[store.length] = SetStore.HEAD;
        for (int place = latest[lane]; place != NONE; place = log.array[place + 1]) {
            int node = Lanes.item(log.array[place]);
            met[node] &= ~(1 << lane);
            set[end] = node;
            end += terrain.isCandidate[node] & keeps;
        }
        store.length = end == store.length + 1 ? store.length : end;
        store.reached += 1 - keeps;
        store.longest = Math.max(store.longest, keeps * lengths[lane]);
        lengths[lane] = 0;
        reached &= ~(1 << lane);
        latest[lane] = NONE;
    }
}
