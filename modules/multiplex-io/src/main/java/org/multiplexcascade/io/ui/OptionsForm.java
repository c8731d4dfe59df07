package org.multiplexcascade.io.ui;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;
import static org.multiplexcascade.read.ReadingSettings.DECIMAL_MARK;
import static org.multiplexcascade.read.ReadingSettings.EDGE_TYPE;
import static org.multiplexcascade.read.ReadingSettings.ENCODING;
import static org.multiplexcascade.read.ReadingSettings.FORMAT;
import static org.multiplexcascade.read.ReadingSettings.NODE_TABLE;
import static org.multiplexcascade.read.ReadingSettings.SEPARATOR;
import static org.multiplexcascade.read.ReadingSettings.SHEETS;
import static org.multiplexcascade.read.ReadingSettings.SKIP_UNREADABLE;
import static org.multiplexcascade.read.ReadingSettings.SOURCE_COLUMN;
import static org.multiplexcascade.read.ReadingSettings.TARGET_COLUMN;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.io.desktop.LayerOffer;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.read.TextFormat;
import org.multiplexcascade.read.TieDirection;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.settings.TypedPath;
import org.openide.awt.Mnemonics;

/** A control for each import option. The three that most files need come first, and the rest are folded away. */
final class OptionsForm extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "x-MacRoman",
            "IBM850",
            "Shift_JIS",
            "GB18030",
            "Big5",
            "EUC-KR");

    private final Picker<LayerSource> layers = new Picker<>("layers");
    private final Picker<TieDirection> direction = Picker.ofDirections();
    private final JTextField nodeTable = field("nodeTable");
    private final JCheckBox showMore = box("Form.more");
    private final JPanel more = new JPanel(new MigLayout("insets 0, wrap 4", "[][grow,fill,sg]unrel[][grow,fill,sg]"));
    private final Picker<TextFormat> format = new Picker<>("format");
    private final Picker<Charset> encoding = new Picker<>("encoding");
    private final Picker<Character> separator = new Picker<>("separator");
    private final Picker<Character> decimalMark = new Picker<>("decimalMark");
    private final JTextField sourceColumn = field("sourceColumn");
    private final JTextField targetColumn = field("targetColumn");
    private final JTextField sheets = field("sheets");
    private final JCheckBox ignoreWeights = box("Form.ignoreWeights");
    private final JCheckBox skipUnreadable = box("Form.skipUnreadable");

    OptionsForm(Runnable onChange) {
        super(new MigLayout("insets 0, wrap 2, hidemode 3", "[][grow,fill]"));
        fillPickers();
        JButton browse = new JButton();
        Mnemonics.setLocalizedText(browse, Dialogs.text("Form.browse"));
        browse.addActionListener(event ->
                Dialogs.chooseFiles(this, "NodeChooser", false).forEach(file -> nodeTable.setText(file.getPath())));
        row(this, "Form.layers", layers, "wmin 100");
        row(this, "Form.direction", direction, "");
        row(this, "Form.nodeTable", nodeTable, "split 2, growx, wmin 100");
        add(browse, "growx 0");
        add(showMore, "span");
        add(more, "span, growx");
        layOutMore();
        more.setVisible(false);
        showMore.addItemListener(event -> more.setVisible(showMore.isSelected()));
        List.of(layers, direction, format, encoding, separator, decimalMark)
                .forEach(picker -> picker.addActionListener(event -> onChange.run()));
        List.of(ignoreWeights, skipUnreadable).forEach(box -> box.addActionListener(event -> onChange.run()));
        List.of(nodeTable, sourceColumn, targetColumn, sheets)
                .forEach(field -> field.getDocument().addUndoableEditListener(edit -> onChange.run()));
    }

    private void fillPickers() {
        for (TextFormat each : TextFormat.values()) {
            format.with(each, Dialogs.text("Format." + each));
        }
        ENCODINGS.stream()
                .filter(Charset::isSupported)
                .forEach(name -> encoding.with(Charset.forName(name), Dialogs.text("Encoding." + name)));
        separator
                .with(',', Dialogs.text("Mark.comma"))
                .with(';', Dialogs.text("Mark.semicolon"))
                .with('\t', Dialogs.text("Mark.tab"))
                .with(' ', Dialogs.text("Mark.spaces"))
                .with('|', Dialogs.text("Mark.bar"));
        decimalMark.with('.', Dialogs.text("Mark.point")).with(',', Dialogs.text("Mark.comma"));
    }

    private void layOutMore() {
        row(more, "Form.format", format, "wmin 100");
        row(more, "Form.encoding", encoding, "wmin 100");
        row(more, "Form.separator", separator, "");
        row(more, "Form.decimalMark", decimalMark, "");
        row(more, "Form.sourceColumn", sourceColumn, "");
        row(more, "Form.targetColumn", targetColumn, "");
        row(more, "Form.sheets", sheets, "span");
        more.add(ignoreWeights, "span, split 2");
        more.add(skipUnreadable, "gapleft unrel");
    }

    private static void row(JPanel panel, String key, JComponent control, String constraints) {
        panel.add(Dialogs.label(key, control));
        panel.add(control, constraints);
    }

    private static JTextField field(String name) {
        JTextField field = new JTextField(1);
        field.setName(name);
        field.setToolTipText(Dialogs.text("Form." + name + ".tip"));
        return field;
    }

    private static JCheckBox box(String key) {
        JCheckBox box = new JCheckBox();
        Mnemonics.setLocalizedText(box, Dialogs.text(key));
        return box;
    }

    void offerLayers(List<LayerOffer> offers) {
        Picker.offer(layers, offers);
    }

    void showAllOptions() {
        showMore.setSelected(true);
    }

    LayerSource layerSource() {
        return layers.chosen().orElse(LayerSource.AUTO);
    }

    /** Returns the options that the controls stand for. Throws if the node table's path is no valid path. */
    Settings options() {
        return Settings.DEFAULTS
                .with(
                        SHEETS,
                        typed(sheets)
                                .filter(text -> !text.matches("[,\\s]*"))
                                .map(Syntax.NAMES::parse)
                                .orElse(List.of()))
                .with(WEIGHT_RULE, ignoreWeights.isSelected() ? WeightRule.IGNORE : WeightRule.NORMALISE)
                .with(SKIP_UNREADABLE, skipUnreadable.isSelected())
                .with(EDGE_TYPE, direction.chosen())
                .with(NODE_TABLE, typed(nodeTable).map(OptionsForm::pastedPath))
                .with(FORMAT, format.chosen())
                .with(ENCODING, encoding.chosen())
                .with(SEPARATOR, separator.chosen())
                .with(DECIMAL_MARK, decimalMark.chosen())
                .with(SOURCE_COLUMN, typed(sourceColumn))
                .with(TARGET_COLUMN, typed(targetColumn));
    }

    /** Windows' "Copy as path" puts quotes around it. */
    private static Path pastedPath(String text) {
        return TypedPath.parse(text.replaceFirst("^\"(.+)\"$", "$1"));
    }

    private static Optional<String> typed(JTextField field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }
}
