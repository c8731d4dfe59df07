package org.multiplexcascade.findings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Dynamics;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Spread;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.wording.Words;

/** A cascade step by step, as pictures: the chances in all cascades together, or a single one. */
public abstract class Playback {
    /** The picture of the whole result. */
    public final Picture whole;

    public final int lastStep;

    private Playback(Picture whole, int lastStep) {
        this.whole = whole;
        this.lastStep = lastStep;
    }

    /** It ends on the spread that the whole picture shows, which may be exact where the steps are sampled. */
    public static Playback ofChances(Picture whole, Spread spread, Dynamics dynamics) {
        return new Chances(whole, spread, dynamics);
    }

    public static Playback ofTrace(Picture whole, Trace trace) {
        return new OneCascade(whole, trace);
    }

    /** The state at a step. What happened after the step {@code since} is new in it. */
    public abstract Picture frame(int since, int step);

    /** When each node activates, or -1 if never. Among many cascades, it is the median of those that reach it. */
    public abstract int[] activationSteps(Monitor monitor);

    /** Empty unless this is a single cascade. */
    public abstract Optional<Trace> trace();

    String stepOfLast(int step) {
        return "Step " + Words.number(step) + " of " + Words.number(lastStep) + ": ";
    }

    private static final class Chances extends Playback {
        private final Spread spread;
        private final Dynamics dynamics;
        private final Scale scale;

        Chances(Picture whole, Spread spread, Dynamics dynamics) {
            super(whole, dynamics.lastStep());
            this.spread = spread;
            this.dynamics = dynamics;
            scale = Scale.ofChances("Chance of being active by this step", Ranks.array(spread.probabilities()));
        }

        @Override
        public Picture frame(int since, int step) {
            Unit unit = whole.network.unit();
            double size = step < lastStep ? dynamics.expectedSizeAt(step) : spread.expectedSize();
            double[] chances = step < lastStep ? dynamics.probabilitiesAt(step) : Ranks.array(spread.probabilities());
            boolean sampledAlone = step < lastStep && spread.provenance().accuracy() != Accuracy.SAMPLED;
            return new Picture(
                    whole,
                    stepOfLast(step) + unit.ofAll(unit.number(size)) + " on average"
                            + (sampledAlone ? " (sampled)" : ""),
                    scale,
                    Picture.whereReached(chances),
                    List.of());
        }

        @Override
        public int[] activationSteps(Monitor monitor) {
            double[] ever = dynamics.probabilitiesAt(lastStep);
            int[] steps = new int[ever.length];
            Arrays.fill(steps, -1);
            for (int step = 0; step <= lastStep; step++) {
                Runner.checkpoint(monitor, step / (lastStep + 1.0));
                double[] soFar = dynamics.probabilitiesAt(step);
                for (int node = 0; node < steps.length; node++) {
                    if (steps[node] < 0 && ever[node] > 0 && 2 * soFar[node] >= ever[node]) {
                        steps[node] = step;
                    }
                }
            }
            return steps;
        }

        @Override
        public Optional<Trace> trace() {
            return Optional.empty();
        }
    }

    private static final class OneCascade extends Playback {
        private final Trace trace;

        OneCascade(Picture whole, Trace trace) {
            super(whole, trace.lastStep());
            this.trace = trace;
        }

        @Override
        public Picture frame(int since, int step) {
            MappedNetwork network = whole.network;
            int[] active = IntStream.range(0, network.nodeCount())
                    .filter(node -> trace.stepOf(node) >= 0 && trace.stepOf(node) <= step)
                    .toArray();
            double[] ages = new double[network.nodeCount()];
            Arrays.fill(ages, Double.NaN);
            Arrays.stream(active).forEach(node -> ages[node] = trace.stepOf(node) > since ? 0 : 1);
            Unit unit = network.unit();
            String amount = unit.name.isPresent()
                    ? unit.number(Arrays.stream(active)
                            .mapToDouble(network.multiplex()::value)
                            .sum())
                    : Words.number(active.length);
            return new Picture(
                    whole,
                    stepOfLast(step) + unit.ofAll(amount),
                    Scale.ofNewAndOld(),
                    ages,
                    FiredTie.of(trace, ages.length, since, step));
        }

        @Override
        public int[] activationSteps(Monitor monitor) {
            return IntStream.range(0, whole.network.nodeCount())
                    .map(trace::stepOf)
                    .toArray();
        }

        @Override
        public Optional<Trace> trace() {
            return Optional.of(trace);
        }
    }
}
