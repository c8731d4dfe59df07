package org.multiplexcascade.panel.ui;

import java.awt.BasicStroke;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Frame;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.panel.session.SingleCascade;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** The growth curve, and playback of the cascade on the canvas. */
@NbBundle.Messages({
    "PlaybackPart.heading=Active nodes",
    "PlaybackPart.none=Run a cascade from some seeds, and you can play it here.",
    "PlaybackPart.chart=The number of active nodes after each step",
    "PlaybackPart.play=Play or pause",
    "PlaybackPart.step=Step",
    "# {0} - a step",
    "# {1} - a number of nodes",
    "PlaybackPart.position=Step {0}: {1}",
    "PlaybackPart.single=On&e cascade",
    "PlaybackPart.singleTip=Follow one sampled cascade rather than the average of all, and see who set off each node",
    "PlaybackPart.another=Next",
    "PlaybackPart.anotherTip=Follow the next sampled cascade"
})
final class PlaybackPart extends Part {
    private static final long serialVersionUID = 1L;
    private static final int SLOWEST_STEP_MILLIS = 700;
    private static final int FASTEST_STEP_MILLIS = 60;
    private static final int WHOLE_PLAYBACK_MILLIS = 15_000;

    private final JLabel position = Look.named("playbackPosition", new JLabel());
    private final SmallChart chart;
    private final ValueMarker marker = new ValueMarker(0, Look.faded(0.3), new BasicStroke(1));
    private final JButton play = Look.button(new JButton(), "play", "", Bundle.PlaybackPart_play());
    private final JSlider slider = Look.described("step", Bundle.PlaybackPart_step(), new JSlider());
    private final JCheckBox single =
            Look.button(new JCheckBox(), "oneCascade", Bundle.PlaybackPart_single(), Bundle.PlaybackPart_singleTip());
    private final JButton another = Look.button(
            new JButton(), "anotherCascade", Bundle.PlaybackPart_another(), Bundle.PlaybackPart_anotherTip());
    private final PlainText none = Look.note("noPlayback");
    private final JPanel controls = new JPanel(Look.column("insets 0, gapy 3"));
    private final Timer clock = new Timer(SLOWEST_STEP_MILLIS, event -> advance());

    private transient @Nullable Frame shownFrame;
    private boolean rendering;

    PlaybackPart() {
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
        line.setSeriesStroke(0, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        line.setDrawSeriesLineAsPath(true);
        chart = Look.described("growthCurve", Bundle.PlaybackPart_chart(), new SmallChart(line));
        chart.setToolTipText(Bundle.PlaybackPart_chart());
        chart.plot.addDomainMarker(marker);
        position.setFont(Look.smallFont());
        position.setToolTipText(Bundle.PlaybackPart_chart());
        play.setIcon(Symbol.PLAY);
        play.getAccessibleContext().setAccessibleName(Bundle.PlaybackPart_play());
        play.addActionListener(event -> playOrPause());
        slider.addChangeListener(event -> {
            if (!rendering) {
                pause();
                inSession(session -> session.showStep(slider.getValue()));
            }
        });
        single.addActionListener(event ->
                inSession(single.isSelected() ? CascadeSession::showAnotherCascade : CascadeSession::showSteadyState));
        another.addActionListener(event -> inSession(CascadeSession::showAnotherCascade));
        controls.add(Look.row(Look.STRETCH + "[]", Look.heading(Bundle.PlaybackPart_heading()), position));
        controls.add(chart);
        controls.add(Look.row("[]" + Look.STRETCH, play, slider));
        controls.add(Look.row(Look.STRETCH + "[]", single, another));
        add(none);
        add(controls);
    }

    @Override
    boolean render(Scene shown) {
        Frame frame = shown.session().frame().orElse(null);
        Look.say(none, frame == null ? Bundle.PlaybackPart_none() : "");
        controls.setVisible(frame != null);
        if (frame == null) {
            clear();
            return true;
        }
        if (!frame.equals(shownFrame)) {
            if (shownFrame == null || !frame.isSameCourseAs(shownFrame)) {
                pause();
                drawCurve(frame);
            }
            shownFrame = frame;
            renderStep(frame);
        }
        // The next step would paint over the colours that the user has just restored.
        if (!shown.session().isFrameOnCanvas()) {
            pause();
        }
        boolean settled = !shown.session().run().isRunning();
        play.setEnabled(settled && frame.lastStep() > 0);
        slider.setEnabled(play.isEnabled());
        single.setEnabled(settled);
        another.setEnabled(settled && frame.single().isPresent());
        return true;
    }

    @Override
    void clear() {
        pause();
        shownFrame = null;
    }

    private void drawCurve(Frame frame) {
        double[][] points = new double[2][frame.lastStep() + 1];
        for (int step = 0; step <= frame.lastStep(); step++) {
            points[0][step] = step;
            points[1][step] = frame.sizeAt(step);
        }
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", points);
        chart.plot.setDataset(data);
        chart.across.setRange(0, 1.01 * Math.max(1, frame.lastStep()));
        chart.up.setRange(0, 1.08 * frame.sizeAt(frame.lastStep()));
    }

    private void renderStep(Frame frame) {
        rendering = true;
        slider.getModel().setRangeProperties(frame.step(), 0, 0, frame.lastStep(), slider.getValueIsAdjusting());
        rendering = false;
        marker.setValue(frame.step());
        Optional<SingleCascade> cascade = frame.single();
        double size = frame.sizeAt(frame.step());
        position.setText(Bundle.PlaybackPart_position(
                frame.step(), cascade.isPresent() ? Words.decimals(size, 0) : Look.size(size)));
        single.setSelected(cascade.isPresent());
    }

    private void playOrPause() {
        Frame frame = shownFrame;
        if (frame == null || clock.isRunning()) {
            pause();
            return;
        }
        inSession(session -> session.showStep(frame.step() == frame.lastStep() ? 0 : frame.step()));
        int even = WHOLE_PLAYBACK_MILLIS / frame.lastStep();
        clock.setDelay(Math.max(FASTEST_STEP_MILLIS, Math.min(SLOWEST_STEP_MILLIS, even)));
        clock.start();
        play.setIcon(Symbol.PAUSE);
    }

    private void advance() {
        int next = slider.getValue() + 1;
        inSession(session -> session.showStep(next));
        if (next >= slider.getMaximum()) {
            pause();
        }
    }

    private void pause() {
        clock.stop();
        play.setIcon(Symbol.PLAY);
    }
}
