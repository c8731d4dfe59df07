package org.multiplexcascade.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Times the whole of a small command, through the checkout's launcher. */
final class StartUp {
    private static final List<String> COMMAND = List.of("./cascade", "layers", "examples/office-ties.csv");
    private static final int RUNS = 9;

    private StartUp() {}

    static void print() throws IOException, InterruptedException {
        // The first run may build the product, and archives its classes.
        seconds();
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = seconds();
        }
        Arrays.sort(seconds);
        new MarkdownTable("Command", "Median, s").row("`" + String.join(" ", COMMAND) + "`", seconds[RUNS / 2]);
    }

    private static double seconds() throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = new ProcessBuilder(COMMAND)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException(String.join(" ", COMMAND) + " failed. Run it alone to see why.");
        }
        return Runs.secondsSince(start);
    }
}
