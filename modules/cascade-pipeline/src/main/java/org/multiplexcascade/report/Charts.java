package org.multiplexcascade.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.data.statistics.HistogramDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.ui.RectangleEdge;
import org.multiplexcascade.wording.Words;

/** The reports' charts, in one plain style. */
public final class Charts {
    public static final Color INK = new Color(0x2166ac);

    private static final Color GRID = new Color(0xe3e3e3);
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int MOST_BINS = 40;
    private static final int MOST_EVEN_RANKS = 30;
    private static final int SCATTER_CELLS = 200;

    private Charts() {}

    public static JFreeChart histogram(String quantity, double[] values) {
        double lowest = Arrays.stream(values).min().orElse(0);
        double highest = Arrays.stream(values).max().orElse(0);
        double padding = highest - lowest < 1e-9 ? 0.5 : 0;
        HistogramDataset data = new HistogramDataset();
        data.addSeries(
                "nodes",
                values,
                (int) Math.min(MOST_BINS, 4 + 2 * Math.sqrt(values.length)),
                lowest - padding,
                highest + padding);
        return bars(quantity, data);
    }

    /** With a bar for each whole number. */
    public static JFreeChart counts(String quantity, int[] values) {
        int lowest = Math.min(1, Arrays.stream(values).min().orElse(0));
        int highest = Arrays.stream(values).max().orElse(1);
        HistogramDataset data = new HistogramDataset();
        data.addSeries(
                "nodes",
                Arrays.stream(values).asDoubleStream().toArray(),
                highest - lowest + 1,
                lowest - 0.5,
                highest + 0.5);
        JFreeChart chart = bars(quantity, data);
        chart.getXYPlot().getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ENGLISH));
        return chart;
    }

    private static JFreeChart bars(String quantity, HistogramDataset data) {
        XYBarRenderer bars = new XYBarRenderer(0.08);
        bars.setBarPainter(new StandardXYBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, INK);
        JFreeChart chart = chart(data, bars, quantity, "Nodes");
        NumberAxis counts = (NumberAxis) chart.getXYPlot().getRangeAxis();
        counts.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ENGLISH));
        counts.setAutoRangeIncludesZero(true);
        return chart;
    }

    /** Draws one of the points that would fall on the same spot, so that a million nodes cost no more than thousands. */
    public static JFreeChart scatter(String xName, double[] x, String yName, double[] y) {
        int[] columns = cells(x);
        int[] rows = cells(y);
        Set<Integer> taken = new HashSet<>();
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i] + y[i]) && taken.add(columns[i] * (SCATTER_CELLS + 1) + rows[i]))
                .toArray();
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("nodes", new double[][] {
            Arrays.stream(shown).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(shown).mapToDouble(i -> y[i]).toArray()
        });
        XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
        double radius = shown.length > 300 ? 1.5 : 3;
        dots.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        dots.setSeriesPaint(0, new Color(INK.getRed(), INK.getGreen(), INK.getBlue(), 150));
        dots.setDrawOutlines(false);
        return chart(data, dots, xName, yName);
    }

    public static JFreeChart chart(XYDataset data, XYItemRenderer renderer, String xName, String yName) {
        XYPlot plot = new XYPlot(data, axis(xName), axis(yName), renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(GRID);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, TEXT, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        return chart;
    }

    /** With a dashed line at this value of x. */
    public static JFreeChart marked(JFreeChart chart, double x) {
        BasicStroke dashed =
                new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
        chart.getXYPlot().addDomainMarker(new ValueMarker(x, Color.DARK_GRAY, dashed));
        return chart;
    }

    /** Names the series at the right. */
    public static void legend(JFreeChart chart) {
        LegendTitle legend = new LegendTitle(chart.getPlot());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setItemFont(TEXT.deriveFont(11f));
        chart.addLegend(legend);
    }

    /** Makes y an axis of ranks, with 1 at the top. It is logarithmic if the first ranks would else run together. */
    public static void rankAxis(JFreeChart chart, double worst) {
        XYPlot plot = chart.getXYPlot();
        if (worst <= MOST_EVEN_RANKS) {
            plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ENGLISH));
            plot.getRangeAxis().setRange(0.5, worst + 0.5);
        } else {
            LogAxis ranks = new LogAxis(plot.getRangeAxis().getLabel());
            ranks.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ENGLISH));
            ranks.setTickUnit(new NumberTickUnit(1));
            ranks.setRange(0.85, 1.2 * worst);
            plot.setRangeAxis(styled(ranks));
        }
        plot.getRangeAxis().setInverted(true);
    }

    private static NumberAxis axis(String name) {
        NumberAxis axis = new NumberAxis(Words.printable(name));
        NumberFormat format = NumberFormat.getInstance(Locale.ENGLISH);
        format.setMaximumFractionDigits(9);
        axis.setNumberFormatOverride(format);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(1e-6);
        return styled(axis);
    }

    private static <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT.deriveFont(11f));
        return axis;
    }

    private static int[] cells(double[] values) {
        double lowest = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double range = Arrays.stream(values).filter(Double::isFinite).max().orElse(0) - lowest;
        return Arrays.stream(values)
                .mapToInt(value -> (int) (SCATTER_CELLS * (value - lowest) / range))
                .toArray();
    }
}
