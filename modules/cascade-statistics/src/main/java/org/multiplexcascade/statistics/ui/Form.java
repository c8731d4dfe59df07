package org.multiplexcascade.statistics.ui;

import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.openide.awt.Mnemonics;

/** Labelled controls in two columns that line up from one form to the next. An ampersand marks a mnemonic. */
final class Form extends JPanel {
    static final String COLUMNS = "[130!][grow, fill]";

    private static final long serialVersionUID = 1L;

    Form() {
        super(new MigLayout("insets 0, fillx, wrap 2", COLUMNS));
    }

    Form row(String text, JComponent control, String tip) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, text);
        label.setLabelFor(control);
        control.setToolTipText(tip);
        add(label);
        add(control, "wmin 0");
        return this;
    }

    Form row(JCheckBox box, String text, String tip) {
        Mnemonics.setLocalizedText(box, text);
        box.setToolTipText(tip);
        add(box, "span 2");
        return this;
    }
}
