package org.multiplexcascade.panel.ui;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.FinalSizes;
import org.multiplexcascade.panel.session.Frame;
import org.multiplexcascade.panel.session.Outcome;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** How large single cascades end up, which their average hides. */
@NbBundle.Messages({
    "FinalSizesPart.heading=Final sizes, in nodes",
    "FinalSizesPart.chart=The share of cascades that end with each number of active nodes",
    "# {0} - the smallest size",
    "# {1} - the largest size",
    "FinalSizesPart.range={0} to {1}",
    "# {0} - a range of sizes",
    "# {1} - a size or a range of sizes",
    "# {2} - a percentage",
    "# {3} - a number of samples",
    "FinalSizesPart.summary=Cascades end with {0} active nodes, most often {1} ({2} of {3} samples).",
    "# {0} - a number of samples",
    "# {1} - the size",
    "FinalSizesPart.allAlike=All {0} sampled cascades end with {1} active.",
    "# {0} - the size",
    "FinalSizesPart.certain=Nothing is left to chance, so the cascade always ends with {0} active."
})
final class FinalSizesPart extends Part {
    private static final long serialVersionUID = 1L;

    private final SmallChart chart;
    private final PlainText summary = Look.note("finalSizesSummary");

    private transient @Nullable Outcome drawn;

    FinalSizesPart() {
        XYBarRenderer bars = new XYBarRenderer(0.15);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        chart = Look.described("finalSizes", Bundle.FinalSizesPart_chart(), new SmallChart(bars));
        chart.setToolTipText(Bundle.FinalSizesPart_chart());
        chart.up.setNumberFormatOverride(new DecimalFormat("0'%'", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        chart.across.setAutoRangeIncludesZero(false);
        chart.across.setLowerMargin(0.01);
        chart.across.setUpperMargin(0.01);
        add(Look.heading(Bundle.FinalSizesPart_heading()));
        add(chart);
        add(summary);
    }

    @Override
    boolean render(Scene shown) {
        Outcome outcome = shown.session().frame().map(Frame::outcome).orElse(null);
        if (outcome != null && !outcome.equals(drawn)) {
            draw(outcome.finalSizes(), outcome.dynamics().spread().provenance(), outcome.multiplex());
        }
        drawn = outcome;
        return outcome != null;
    }

    @Override
    void clear() {
        drawn = null;
    }

    private void draw(FinalSizes sizes, Provenance run, Multiplex multiplex) {
        XYIntervalSeries series = new XYIntervalSeries("");
        for (int bar = 0; bar < sizes.bars(); bar++) {
            double from = sizes.firstSizeOf(bar) - 0.5;
            double to = sizes.firstSizeOf(bar + 1) - 0.5;
            double percent = 100 * sizes.shareOf(bar);
            series.add((from + to) / 2, from, to, percent, percent, percent);
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        chart.plot.setDataset(data);
        boolean allAlike = sizes.smallest() == sizes.largest();
        chart.setVisible(!allAlike);
        String samples = Words.number(run.samples());
        String size = Words.count(sizes.largest(), "node");
        String ofAll = run.accuracy() == Accuracy.EXACT
                ? Bundle.FinalSizesPart_certain(size)
                : Bundle.FinalSizesPart_allAlike(samples, size);
        Look.say(summary, Look.withLimit(allAlike ? ofAll : describe(sizes, samples), multiplex));
    }

    private static String describe(FinalSizes sizes, String samples) {
        int bar = sizes.tallestBar();
        return Bundle.FinalSizesPart_summary(
                range(sizes.smallest(), sizes.largest()),
                range(sizes.firstSizeOf(bar), sizes.lastSizeOf(bar)),
                Look.percent(sizes.shareOf(bar)),
                samples);
    }

    private static String range(int from, int to) {
        return from == to ? Words.number(from) : Bundle.FinalSizesPart_range(Words.number(from), Words.number(to));
    }
}
