package org.multiplexcascade.analysis.compare;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.multiplexcascade.report.Charts;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.Words;

/** The part of a comparison's report that shows a {@link StrengthSweep}. */
final class SweepReport {
    /** Each line also has a mark of its own, so that none is known by its colour alone. */
    private static final int[] LINE_COLOURS = {
        0x000000, 0x2166ac, 0xd55e00, 0x117733, 0xaa4499, 0xe69f00, 0x56b4e9, 0x882255, 0x44aa99, 0x888888
    };

    private static final int LONGEST_NAME = 22;

    private final StrengthSweep sweep;
    private final int[] leaders;

    SweepReport(StrengthSweep sweep) {
        this.sweep = sweep;
        leaders = Arrays.copyOf(sweep.ranking(), Math.min(sweep.topK, LINE_COLOURS.length));
    }

    void addTo(Page page) {
        page.heading("Does the answer depend on the strength?")
                .finding(sweep.verdict())
                .paragraph(
                        "The strength is the chance that a node heeds a layer at all. "
                                + (sweep.tipping < 1
                                        ? "The dashed line marks the tipping strength, above which cascades take off."
                                        : "Even at full strength, one active node here activates no more than one other on average."))
                .chart(this::means, 600, 240, "Mean cascade centrality against the strength.");
        if (!sweep.allTie()) {
            page.paragraph(
                            "The next chart and the table follow the top " + leaders.length + " at strength "
                                    + Cells.text(sweep.rankedAt())
                                    + ". Nodes that tie share the best of their ranks. Where values lie within their sampling error, ranks are partly chance.")
                    .chart(this::ranks, 600, 320, "The ranks of the top nodes against the strength.");
            table(page);
        }
    }

    private void table(Page page) {
        List<String> header = row("Strength", strength -> strength, 6);
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                sweep.network.unit().titled("Mean centrality"), strength -> StatUtils.mean(sweep.values(strength)), 3));
        for (int node : leaders) {
            rows.add(row(
                    "Rank of " + sweep.network.nodeLabel(node),
                    strength -> sweep.places(strength).first(node),
                    10));
        }
        page.table("l" + "r".repeat(header.size() - 1), header, rows);
    }

    private List<String> row(String name, DoubleUnaryOperator figure, int digits) {
        List<String> cells = new ArrayList<>(List.of(name));
        sweep.centralities
                .keySet()
                .forEach(strength -> cells.add(Words.significant(figure.applyAsDouble(strength), digits)));
        return cells;
    }

    private JFreeChart means() {
        XYSeries means = series("mean", strength -> StatUtils.mean(sweep.values(strength)));
        return lines(List.of(means), sweep.network.unit().titled("Mean cascade centrality"));
    }

    private JFreeChart ranks() {
        List<XYSeries> lines = new ArrayList<>();
        for (int node : leaders) {
            String label = Words.printable(sweep.network.nodeLabel(node));
            String name = label.length() > LONGEST_NAME ? label.substring(0, LONGEST_NAME) + "..." : label;
            lines.add(series(
                    (lines.size() + 1) + ". " + name,
                    strength -> sweep.places(strength).first(node)));
        }
        JFreeChart chart = lines(lines, "Rank");
        Charts.rankAxis(
                chart, lines.stream().mapToDouble(XYSeries::getMaxY).max().orElse(1));
        Charts.legend(chart);
        return chart;
    }

    private XYSeries series(String name, DoubleUnaryOperator figure) {
        XYSeries series = new XYSeries(name);
        sweep.centralities.keySet().forEach(strength -> series.add((double) strength, figure.applyAsDouble(strength)));
        return series;
    }

    private JFreeChart lines(List<XYSeries> lines, String quantity) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, true);
        for (XYSeries line : lines) {
            renderer.setSeriesPaint(
                    data.getSeriesCount(),
                    lines.size() == 1 ? Charts.INK : new Color(LINE_COLOURS[data.getSeriesCount()]));
            renderer.setSeriesStroke(data.getSeriesCount(), new BasicStroke(1.8f));
            data.addSeries(line);
        }
        JFreeChart chart = Charts.chart(data, renderer, "Strength", quantity);
        chart.getXYPlot().getDomainAxis().setRange(0, 1.02);
        return sweep.tipping < 1 ? Charts.marked(chart, sweep.tipping) : chart;
    }
}
