package org.multiplexcascade.panel.ui;

import java.awt.Dimension;
import java.awt.Graphics;
import java.util.OptionalInt;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.session.Frame;
import org.openide.util.NbBundle;

/** What the colours on the canvas mean at the step that is showing. */
@NbBundle.Messages({
    "Legend.steady=Chance of ending up active",
    "# {0} - a step",
    "Legend.byStep=Chance active by step {0}",
    "# {0} - a number",
    "# {1} - a step",
    "Legend.single=Cascade {0}, at step {1}",
    "Legend.saved=Chance active, as last saved",
    "Legend.restored=Not on the graph until you run",
    "Legend.seed=Seed",
    "Legend.blocked=Blocked",
    "Legend.earlier=Active before",
    "Legend.now=Just activated",
    "Legend.not=Inactive"
})
final class Legend extends JPanel {
    private static final long serialVersionUID = 1L;

    private final JLabel title = small(Look.named("legendTitle", new JLabel()));
    private final JPanel scale = new JPanel(Look.column("insets 0, gapy 1"));
    private final JPanel states = new JPanel(Look.column("insets 0, gapy 0"));

    private final JLabel blockedInScale = blockedKey();
    private final JLabel blockedInStates = blockedKey();

    Legend() {
        super(Look.column("insets 0, gapy 0"));
        setName("legend");
        JPanel ramp = new JPanel(Look.column("insets 0, gapy 0"));
        ramp.add(new Ramp());
        ramp.add(Look.row(
                Look.STRETCH.repeat(3),
                tick(0, SwingConstants.LEFT),
                tick(0.5, SwingConstants.CENTER),
                tick(1, SwingConstants.RIGHT)));
        JPanel marks = new JPanel(new MigLayout("insets 0, wrap 1, gapy 0, hidemode 3"));
        marks.add(seedKey());
        marks.add(blockedInScale);
        scale.add(Look.row(Look.STRETCH + "8[]", ramp, marks));
        states.add(Look.row(
                "[]8[]8[]push", seedKey(), key(Bundle.Legend_not(), new Dot(Activation.colour(0))), blockedInStates));
        states.add(Look.row(
                "[]8[]push",
                key(Bundle.Legend_now(), new Dot(Frame.JUST_ACTIVATED)),
                key(Bundle.Legend_earlier(), new Dot(Activation.colour(1)))));

        add(title, "wmin 0");
        add(scale);
        add(states, "wmin 0");
    }

    /** There is no frame in a project that was saved while coloured. */
    void display(@Nullable Frame frame, boolean onCanvas, boolean blocks) {
        blockedInScale.setVisible(blocks);
        blockedInStates.setVisible(blocks);
        boolean single = frame != null && frame.single().isPresent();
        if (frame == null) {
            title.setText(Bundle.Legend_saved());
        } else if (!onCanvas) {
            title.setText(Bundle.Legend_restored());
        } else if (!single && frame.step() == frame.lastStep()) {
            OptionalInt limit = frame.outcome().multiplex().stepLimit();
            title.setText(limit.isPresent() ? Bundle.Legend_byStep(limit.getAsInt()) : Bundle.Legend_steady());
        } else {
            title.setText(frame.single()
                    .map(cascade -> Bundle.Legend_single(cascade.number(), frame.step()))
                    .orElse(Bundle.Legend_byStep(frame.step())));
        }
        scale.setVisible(!single);
        states.setVisible(single);
    }

    private static JLabel seedKey() {
        return key(Bundle.Legend_seed(), new Dot(Activation.SEED_COLOUR, 15));
    }

    private static JLabel blockedKey() {
        return key(Bundle.Legend_blocked(), new Dot(CascadeColours.BLOCKED_COLOUR, 13));
    }

    private static JLabel key(String text, Dot dot) {
        JLabel key = small(new JLabel(text, dot, SwingConstants.LEADING));
        key.setIconTextGap(3);
        return key;
    }

    private static JLabel tick(double probability, int alignment) {
        return small(new JLabel(Look.percent(probability), alignment));
    }

    private static JLabel small(JLabel label) {
        label.setFont(Look.smallFont());
        return label;
    }

    private static final class Ramp extends JComponent {
        private static final long serialVersionUID = 1L;

        Ramp() {
            setPreferredSize(new Dimension(0, 10));
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            for (int x = 0; x < getWidth(); x++) {
                graphics.setColor(Activation.colour(x / (getWidth() - 1.0)));
                graphics.fillRect(x, 0, 1, getHeight());
            }
        }
    }
}
