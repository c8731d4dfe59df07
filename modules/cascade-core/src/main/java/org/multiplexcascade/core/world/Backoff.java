package org.multiplexcascade.core.world;

import java.util.function.BooleanSupplier;

/** Tries a shortcut that may give up. The more often it does, the more worlds pass before the next try. */
final class Backoff {
    private static final int LONGEST_PAUSE = 1 << 20;
    private static final int GROWTH = 4;

    private int pause;
    private int worldsToSkip;
    private long successes;

    /** Tells whether the shortcut was tried and succeeded. */
    boolean attempt(BooleanSupplier shortcut) {
        if (worldsToSkip > 0) {
            worldsToSkip--;
            return false;
        }
        if (shortcut.getAsBoolean()) {
            successes++;
            pause /= 2;
            return true;
        }
        worldsToSkip = pause;
        pause = Math.min(LONGEST_PAUSE, GROWTH * pause + 1);
        return false;
    }

    long successes() {
        return successes;
    }
}
