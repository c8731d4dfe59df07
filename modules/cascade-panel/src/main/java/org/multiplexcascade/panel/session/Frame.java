package org.multiplexcascade.panel.session;

import java.awt.Color;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.panel.Activation;

/** One step of an outcome's playback: of all cascades together, or of a single one. */
public final class Frame {
    /** In a single cascade, a node that has activated at this very step. */
    public static final Color JUST_ACTIVATED = Activation.colour(0.4);

    private final Outcome outcome;
    private final @Nullable SingleCascade single;
    private final int step;

    Frame(Outcome outcome, @Nullable SingleCascade single, int step) {
        this.outcome = outcome;
        this.single = single;
        this.step = Math.max(0, Math.min(step, lastStep()));
    }

    static Frame steadyState(Outcome outcome) {
        return new Frame(outcome, null, Integer.MAX_VALUE);
    }

    Frame at(int otherStep) {
        return new Frame(outcome, single, otherStep);
    }

    public Outcome outcome() {
        return outcome;
    }

    public Optional<SingleCascade> single() {
        return Optional.ofNullable(single);
    }

    public int step() {
        return step;
    }

    public int lastStep() {
        return single == null ? outcome.dynamics().lastStep() : single.lastStep();
    }

    /** How many nodes are active by a step; on average, unless this is a single cascade. */
    public double sizeAt(int atStep) {
        if (single != null) {
            return single.sizeAt(atStep);
        }
        if (outcome.snapshot().network().unit().name.isPresent()) {
            // Spreads are sums of values then.
            return Arrays.stream(outcome.dynamics().probabilitiesAt(atStep)).sum();
        }
        return atStep >= lastStep()
                ? outcome.spread().expectedSize()
                : outcome.dynamics().expectedSizeAt(atStep);
    }

    /** Whether the other frame is a step of the same playback. */
    public boolean isSameCourseAs(Frame other) {
        return outcome.equals(other.outcome) && single().equals(other.single());
    }

    /** The nodes' colours. Before the last step of all cascades together, this takes a pass over the nodes. */
    public IntFunction<Color> colours() {
        IntFunction<Color> others = single == null ? byProbability() : byStep(single);
        return node -> {
            if (outcome.multiplex().isBlocked(node)) {
                return CascadeColours.BLOCKED_COLOUR;
            }
            return outcome.isSeed(node) ? Activation.SEED_COLOUR : others.apply(node);
        };
    }

    private IntFunction<Color> byProbability() {
        IntToDoubleFunction probability = outcome.spread().probabilities()::value;
        if (step < lastStep()) {
            double[] soFar = outcome.dynamics().probabilitiesAt(step);
            return node -> Activation.colour(soFar[node]);
        }
        return node -> Activation.colour(probability.applyAsDouble(node));
    }

    private IntFunction<Color> byStep(SingleCascade cascade) {
        return node -> {
            int activated = cascade.stepOf(node);
            return activated == step ? JUST_ACTIVATED : Activation.colour(activated >= 0 && activated < step ? 1 : 0);
        };
    }
}
