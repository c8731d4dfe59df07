package org.multiplexcascade.core.reverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.ParallelLoop;
import org.multiplexcascade.core.world.Worlds;

/** A number of independent reverse reachable sets. They are the same on any number of threads, but for their order. */
final class SetSample {
    /** The work that a thread takes at a time. */
    private static final int WORK_PER_TASK = 1 << 15;

    private static final double SPARE_ROOM = 1.1;

    final int count;
    final SetStore sets;

    private SetSample(int count, SetStore sets) {
        this.count = count;
        this.sets = sets;
    }

    /** Stands for sets as large as the network, before any has been drawn. */
    static SetSample unknown(int nodeCount) {
        SetStore none = new SetStore(0);
        none.work = nodeCount;
        return new SetSample(1, none);
    }

    /**
     * Draws sets that are much like these, in worlds that follow from the options' random seed. It is empty if they take
     * more than so many entries.
     */
    Optional<SetSample> drawAlike(int setCount, int mostEntries, Terrain terrain, RunOptions options, Monitor monitor) {
        int setsPerTask = (int) Math.max(1, WORK_PER_TASK / workPerSet());
        int tasks = 1 + (setCount - 1) / setsPerTask;
        SetStore all = new SetStore((int) Math.min(mostEntries, SPARE_ROOM * setCount * entriesPerSet()));
        AtomicBoolean overflows = new AtomicBoolean();
        ParallelLoop loop = new ParallelLoop(monitor, 1);
        List<IntConsumer> workers = new ArrayList<>();
        while (workers.size() < Math.min(tasks, options.threads())) {
            ReverseWalks walks = new ReverseWalks(terrain, loop.cancellation());
            SetStore own = new SetStore(WORK_PER_TASK);
            workers.add(task -> {
                int end = Math.min(setCount, (task + 1) * setsPerTask);
                if (!overflows.get()) {
                    SplittableRandom random = new SplittableRandom(Worlds.key(options.randomSeed(), task));
                    walks.walk(task * setsPerTask, end, setCount, random, own);
                    overflows.compareAndSet(false, !all.takeFrom(own, mostEntries));
                }
            });
        }
        loop.runUntil(tasks, workers, () -> {
            monitor.progress((double) loop.done() / tasks);
            return true;
        });
        return overflows.get() ? Optional.empty() : Optional.of(new SetSample(setCount, all));
    }

    double workPerSet() {
        return (double) sets.work / count;
    }

    double entriesPerSet() {
        return (double) sets.length / count;
    }
}
