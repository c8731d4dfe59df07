package org.multiplexcascade.panel.session;

import org.multiplexcascade.analysis.trace.TraceAnalysis;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.layers.Figure;

/** What the window shows, as a figure to export. */
public final class FrameFigure {
    private FrameFigure() {}

    /** Takes a pass over the nodes, so call it off the Swing thread. At the last step it is the picture of the whole result. */
    public static Figure of(Frame frame) {
        Outcome outcome = frame.outcome();
        long randomSeed = outcome.options.randomSeed();
        Figure whole = frame.single()
                .map(single -> Figure.ofTrace(
                        outcome.snapshot(),
                        Cascades.trace(outcome.multiplex(), outcome.seeds(), randomSeed, single.number() - 1),
                        TraceAnalysis.method(single.number(), randomSeed)))
                .orElseGet(() -> Figure.ofSpread(
                        outcome.snapshot(), outcome.seeds(), outcome.spread(), outcome.dynamics(), outcome.options));
        return frame.step() < frame.lastStep() ? whole.atStep(frame.step()) : whole;
    }
}
