package org.multiplexcascade.benchmarks;

import java.util.Objects;
import java.util.function.Supplier;
import org.multiplexcascade.core.Method;
import org.multiplexcascade.core.RunOptions;

/** Times whole runs through the public API. They take seconds, so a stopwatch is enough. */
final class Runs {
    static final RunOptions SAMPLE = RunOptions.defaults().withMethod(Method.SAMPLE);

    private Runs() {}

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    private static double seconds(Supplier<?> run) {
        long start = System.nanoTime();
        Objects.requireNonNull(run.get());
        return secondsSince(start);
    }

    /** The faster of two runs, so that compiling is not counted. */
    static double warmSeconds(Supplier<?> run) {
        return Math.min(seconds(run), seconds(run));
    }
}
