package org.multiplexcascade.core.world;

import org.multiplexcascade.core.graph.CompressedTies;

/**
 * The channels that picked an active speaker. It starts by drawing only the picks of channels that hear one. Once that
 * has cost about as much as drawing the whole world would, it draws the whole world. Time and space are O(n + c) at most.
 */
final class PickYeses implements Yeses {
    private static final int LAZY_DRAW_COST = 8;

    private final CompressedTies ties;
    private final Worlds worlds;
    private final int[] picks;
    private final ReversePicks reversePicks;
    private long worldKey;
    private int lazyDrawsLeft;

    PickYeses(CompressedTies ties, Worlds worlds) {
        this.ties = ties;
        this.worlds = worlds;
        picks = new int[ties.channelCount()];
        reversePicks = new ReversePicks(ties);
    }

    @Override
    public void enter(long newWorldKey) {
        boolean isDrawnAlready = newWorldKey == worldKey && lazyDrawsLeft < 0;
        worldKey = newWorldKey;
        lazyDrawsLeft = isDrawnAlready ? lazyDrawsLeft : ties.channelCount() / LAZY_DRAW_COST;
    }

    @Override
    public int find(int[] speakers, int from, int to, int[] log, int logged) {
        if (lazyDrawsLeft >= 0) {
            for (int rank = from; rank < to; rank++) {
                lazyDrawsLeft -= ties.endAudience(speakers[rank]) - ties.firstAudience(speakers[rank]);
            }
            if (lazyDrawsLeft >= 0) {
                return drawAudiences(speakers, from, to, log, logged);
            }
            worlds.pickAll(worldKey, picks);
            reversePicks.link(picks);
        }
        int end = logged;
        for (int rank = from; rank < to; rank++) {
            int picker = reversePicks.first(speakers[rank]);
            log[end] = picker;
            end += Branchless.less(ReversePicks.END, picker);
        }
        for (int entry = logged; entry < end; entry++) {
            int sibling = reversePicks.next(log[entry]);
            log[end] = sibling;
            end += Branchless.less(ReversePicks.END, sibling);
        }
        return end;
    }

    private int drawAudiences(int[] speakers, int from, int to, int[] log, int logged) {
        int end = logged;
        for (int rank = from; rank < to; rank++) {
            int speaker = speakers[rank];
            for (int place = ties.firstAudience(speaker); place < ties.endAudience(speaker); place++) {
                int channel = ties.audienceChannel(place);
                log[end] = channel;
                end += Branchless.equal(worlds.pick(worldKey, channel), speaker);
            }
        }
        return end;
    }
}
