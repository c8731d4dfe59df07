package org.multiplexcascade.findings;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.wording.Words;

/** How a picture turns values into colours, and what its legend says of them. */
public final class Scale {
    /** Of a picture without values. */
    static final Scale NONE = new Scale("", List.of(), false, value -> 0, value -> "");

    private static final int MOST_NAMED_STEPS = 6;
    private static final double JUST_ACTIVATED_SHARE = 0.4;
    private static final double PALE = 0.1;

    public final String title;
    /** The values that the legend names. */
    public final List<Double> ticks;
    /** Whether values between the ticks occur, so that the legend needs a ramp. */
    public final boolean isContinuous;

    private final DoubleUnaryOperator share;
    private final DoubleFunction<String> format;

    private Scale(
            String title,
            List<Double> ticks,
            boolean isContinuous,
            DoubleUnaryOperator share,
            DoubleFunction<String> format) {
        this.title = title;
        this.ticks = ticks;
        this.isContinuous = isContinuous;
        this.share = share;
        this.format = format;
    }

    static Scale linear(String title, double low, double high) {
        return new Scale(
                title,
                List.of(low, (low + high) / 2, high),
                true,
                value -> (value - low) / (high - low),
                value -> Words.significant(value, 3));
    }

    /** Always from 0 to 100%. It goes by the square root if most of the nodes that are reached would look grey. */
    static Scale ofChances(String title, double[] chances) {
        long reached = Arrays.stream(chances).filter(chance -> chance > 0).count();
        long pale = Arrays.stream(chances)
                .filter(chance -> chance > 0 && chance < PALE)
                .count();
        DoubleFunction<String> percent = chance -> Math.round(100 * chance) + "%";
        return 2 * pale > reached
                ? new Scale(
                        title + " (square-root scale)",
                        List.of(0.0, 0.01, 0.1, 0.25, 0.5, 1.0),
                        true,
                        Math::sqrt,
                        percent)
                : new Scale(title, List.of(0.0, 0.25, 0.5, 0.75, 1.0), true, chance -> chance, percent);
    }

    /** The earlier, the darker. */
    static Scale ofSteps(int last) {
        DoubleUnaryOperator share = step -> 1 - 0.8 * (step - 1) / Math.max(1, last - 1);
        return last <= MOST_NAMED_STEPS
                ? new Scale(
                        "",
                        IntStream.rangeClosed(1, last)
                                .mapToObj(step -> (double) step)
                                .collect(Collectors.toList()),
                        false,
                        share,
                        step -> "Step " + Math.round(step))
                : new Scale(
                        "Activated at step",
                        List.of(1.0, Math.ceil(last / 2.0), (double) last),
                        true,
                        share,
                        step -> Words.number(Math.round(step)));
    }

    /** The Cascade window's two colours for one cascade: 0 stands for a node that has just activated, and 1 for an earlier one. */
    static Scale ofNewAndOld() {
        return new Scale(
                "",
                List.of(0.0, 1.0),
                false,
                old -> Math.max(JUST_ACTIVATED_SHARE, old),
                old -> old > 0 ? "Active before" : "Just activated");
    }

    /** The place of a value on the ramp of {@link CascadeColours}, from 0 to 1. */
    public double share(double value) {
        return share.applyAsDouble(value);
    }

    public Color colour(double value) {
        return CascadeColours.colour(share(value));
    }

    public String label(double value) {
        return format.apply(value);
    }
}
