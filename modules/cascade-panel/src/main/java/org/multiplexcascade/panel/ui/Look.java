package org.multiplexcascade.panel.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Insets;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import javax.swing.border.Border;
import net.miginfocom.swing.MigLayout;
import org.multiplexcascade.core.Accuracy;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.ResultWords;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.wording.Words;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/** The fonts, colours and small controls that the window's parts share. All follow the theme. */
@NbBundle.Messages({
    "Look.exact=Exact.",
    "Look.nodes=Nodes",
    "Look.older=The figures below are outdated.",
    "# {0} - a column",
    "Look.value=Value in {0}",
    "# {0} - a number",
    "Look.sampled=From {0} samples.",
    "# {0} - a step",
    "Look.limit=Counted up to step {0}."
})
final class Look {
    /** A column that takes the spare width, and gives way when there is none. */
    static final String STRETCH = "[0:0, grow, fill]";

    static final Color ALERT = new Color(0xE69F00);

    private Look() {}

    static MigLayout column(String constraints) {
        return new MigLayout("wrap 1, fillx, hidemode 3, " + constraints, STRETCH);
    }

    static JPanel row(String columns, Component... controls) {
        JPanel row = new JPanel(new MigLayout("insets 0, fillx, gapx 4, hidemode 3", columns));
        for (Component control : controls) {
            row.add(control);
        }
        return row;
    }

    static Font smallFont() {
        Font font = UIManager.getFont("Label.font");
        return font.deriveFont(font.getSize2D() - 1);
    }

    /** The text colour, faded towards the background by so much. */
    static Color faded(double amount) {
        Color text = UIManager.getColor("Label.foreground");
        Color back = UIManager.getColor("Panel.background");
        return new Color(
                (int) (text.getRed() + amount * (back.getRed() - text.getRed())),
                (int) (text.getGreen() + amount * (back.getGreen() - text.getGreen())),
                (int) (text.getBlue() + amount * (back.getBlue() - text.getBlue())));
    }

    static <C extends JComponent> C named(String name, C component) {
        component.setName(name);
        return component;
    }

    /** For a control that has no label of its own. */
    static <C extends JComponent> C described(String name, String description, C component) {
        component.getAccessibleContext().setAccessibleName(description);
        return named(name, component);
    }

    static JLabel heading(String text) {
        JLabel label = new JLabel(text);
        label.setFont(label.getFont().deriveFont(Font.BOLD));
        return label;
    }

    /** Small print. */
    static PlainText note(String name) {
        PlainText note = named(name, new PlainText(""));
        note.setFont(smallFont());
        note.setForeground(faded(0.2));
        return note;
    }

    /** Text that must not be missed. */
    static PlainText alert(String name) {
        PlainText alert = named(name, new PlainText(""));
        alert.setBorder(alertBorder());
        return alert;
    }

    static Border alertBorder() {
        return BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 3, 0, 0, ALERT), BorderFactory.createEmptyBorder(1, 5, 1, 0));
    }

    /** Shows the text, or takes no room if there is none. */
    static void say(PlainText place, String text) {
        if (!place.getText().equals(text)) {
            place.setText(text);
        }
        place.setVisible(!text.isEmpty());
    }

    /** An ampersand in the text marks the mnemonic. */
    static <B extends AbstractButton> B button(B button, String name, String text, String tip) {
        Mnemonics.setLocalizedText(button, text);
        button.setToolTipText(tip);
        button.setMargin(new Insets(2, 6, 2, 6));
        return named(name, button);
    }

    /** A number of nodes, with no more decimals than its size warrants. */
    static String size(double nodes) {
        return Words.decimals(nodes, nodes < 100 ? 2 : nodes < 1000 ? 1 : 0);
    }

    /** What spreads, gains and savings count, as the start of a sentence. */
    static String counted(Snapshot snapshot) {
        return snapshot.network().unit().name.map(Bundle::Look_value).orElse(Bundle.Look_nodes());
    }

    /** Joins those that are not empty. */
    static String sentences(String... sentences) {
        return Stream.of(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Advice to run again would mislead beside the reason why the last run failed. */
    static String alertText(Optional<String> problem, String outdated) {
        return problem.map(why -> sentences(why, outdated.isEmpty() ? "" : Bundle.Look_older()))
                .orElse(outdated);
    }

    /** A line above a part that stays in view. */
    static Border ruledOff() {
        return BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, UIManager.getColor("Separator.foreground")),
                BorderFactory.createEmptyBorder(3, 6, 3, 6));
    }

    /** How far to trust a result, in fewer words than a report uses. */
    static String method(Provenance provenance, RunOptions options) {
        if (provenance.accuracy() == Accuracy.EXACT) {
            return Bundle.Look_exact();
        }
        if (provenance.accuracy() == Accuracy.SAMPLED
                && !provenance.stoppedEarly()
                && provenance.notes().isEmpty()) {
            return Bundle.Look_sampled(Words.number(provenance.samples()));
        }
        return ResultWords.describe(provenance, options);
    }

    /** The text about a result, and then its step limit if it has one. */
    static String withLimit(String text, Multiplex multiplex) {
        OptionalInt limit = multiplex.stepLimit();
        return limit.isPresent() ? text + " " + Bundle.Look_limit(limit.getAsInt()) : text;
    }

    static String percent(double share) {
        return Words.significant(100 * share, share > 0.99 ? 3 : 2) + "%";
    }
}
