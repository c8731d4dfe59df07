package org.multiplexcascade.panel.ui;

import java.awt.Dimension;
import java.util.Hashtable;
import java.util.Map;
import java.util.OptionalDouble;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.wording.Words;
import org.openide.util.NbBundle;

/** The overall strength. The colours follow the slider, and the mapping and the full run follow its release. */
@NbBundle.Messages({
    "StrengthPart.name=Strength",
    "# {0} - a number from 0 to 1",
    "StrengthPart.value=Strength {0}",
    "StrengthPart.tip=The chance that a node heeds a layer at all. The paper's model has 1.",
    "StrengthPart.tipping=T&ipping",
    "StrengthPart.tippingTip=Keep to the strength at which one active node activates one more on average",
    "# {0} - a number from 0 to 1",
    "StrengthPart.markTip=The triangle marks the tipping strength, {0}."
})
final class StrengthPart extends Part {
    private static final long serialVersionUID = 1L;
    private static final int NOTCHES = 100;

    private final JLabel value = Look.named("strengthValue", Look.heading(""));
    private final JToggleButton tipping = Look.button(
            new JToggleButton(), "tippingStrength", Bundle.StrengthPart_tipping(), Bundle.StrengthPart_tippingTip());
    private final JSlider slider =
            Look.described("strengthSlider", Bundle.StrengthPart_name(), new JSlider(0, NOTCHES, NOTCHES));
    private final JLabel mark = new JLabel();
    private int markedNotch = -1;
    private int restingNotch = NOTCHES;
    private boolean previewed;
    private boolean rendering;

    StrengthPart() {

        value.setLabelFor(slider);
        value.setToolTipText(Bundle.StrengthPart_tip());
        tipping.setIcon(Symbol.TIPPING);
        tipping.setIconTextGap(0);
        tipping.setFont(Look.smallFont());
        tipping.addActionListener(event -> inSession(session -> session.changeMapping(
                mapping -> tipping.isSelected() ? mapping.withTippingStrength() : mapping.withStrength(1))));
        // It keeps its size while the tipping strength is unknown, so that the slider stays put.
        mark.setPreferredSize(new Dimension(Symbol.TIPPING.getIconWidth(), Symbol.TIPPING.getIconHeight()));
        slider.setPaintLabels(true);
        slider.addChangeListener(event -> {
            if (!rendering) {
                scene().ifPresent(this::slide);
            }
        });
        add(Look.row(Look.STRETCH + "[]", value, tipping));
        add(slider, "wmin 0");
    }

    @Override
    boolean render(Scene shown) {
        Snapshot snapshot = shown.snapshot().orElse(null);
        if (snapshot == null) {
            return false;
        }
        if (!slider.getValueIsAdjusting()) {
            OptionalDouble chosen = shown.session().mapping().strength();
            OptionalDouble tippingStrength = shown.session().checkup().tippingStrength();
            tipping.setSelected(chosen.isEmpty());
            renderStrength(
                    chosen.orElse(tippingStrength.orElse(snapshot.multiplex().strength())));
            renderMark(tippingStrength);
        }
        return true;
    }

    private void renderStrength(double strength) {
        sayStrength(strength);
        restingNotch = notch(strength);
        rendering = true;
        slider.setValue(restingNotch);
        rendering = false;
    }

    @SuppressWarnings("JdkObsolete") // A slider takes its labels in nothing else.
    private void renderMark(OptionalDouble strength) {
        mark.setIcon(strength.isPresent() ? Symbol.TIPPING : null);
        String about =
                strength.isPresent() ? " " + Bundle.StrengthPart_markTip(Cells.text(strength.getAsDouble())) : "";
        slider.setToolTipText(Bundle.StrengthPart_tip() + about);
        if (notch(strength.orElse(1)) != markedNotch) {
            markedNotch = notch(strength.orElse(1));
            slider.setLabelTable(new Hashtable<>(Map.of(markedNotch, mark)));
        }
        slider.repaint();
    }

    private void slide(Scene shown) {
        double strength = (double) slider.getValue() / NOTCHES;
        boolean moved = slider.getValue() != restingNotch;
        if (slider.getValueIsAdjusting()) {
            previewed |= moved;
            if (previewed) {
                sayStrength(strength);
                shown.snapshot().ifPresent(snapshot -> shown.session().previewStrength(snapshot, strength));
            }
        } else if (moved || previewed) {
            previewed = false;
            restingNotch = slider.getValue();
            // Back where it was, it keeps a strength that lies between two notches, or follows the mapping.
            shown.session().changeMapping(mapping -> moved ? mapping.withStrength(strength) : mapping);
        }
    }

    private void sayStrength(double strength) {
        value.setText(Bundle.StrengthPart_value(Words.significant(strength, 3)));
    }

    private static int notch(double strength) {
        return (int) Math.round(strength * NOTCHES);
    }
}
