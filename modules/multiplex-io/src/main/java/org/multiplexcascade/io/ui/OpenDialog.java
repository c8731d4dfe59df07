package org.multiplexcascade.io.ui;

import java.awt.Dimension;
import java.awt.Font;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.io.desktop.Preview;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.Words;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Shows what a file will open as, or why it cannot, and reads it again whenever an option changes. */
final class OpenDialog {
    private static final Dimension SIZE = new Dimension(640, 470);
    private static final int PAUSE_BEFORE_READING_MILLIS = 350;
    private static final int LAYERS_NAMED = 8;

    private final List<Path> files;
    private final Timer pause = new Timer(PAUSE_BEFORE_READING_MILLIS, event -> read());
    private final OptionsForm form = new OptionsForm(this::optionsChanged);
    private final PlainText headline = new PlainText("");
    private final PlainText details = new PlainText("");
    private final JButton open = new JButton(Dialogs.text("Open.button"));
    private @Nullable Preview preview;
    private @Nullable BackgroundRun reading;

    /** Counts changes of the options, so that the result of an outdated reading is dropped. */
    private int version;

    OpenDialog(List<Path> files) {
        this.files = files;
        pause.setRepeats(false);
    }

    /** Blocks until the user decides, and returns what they chose to open. */
    Optional<Preview> ask() {

        DialogDescriptor descriptor = new DialogDescriptor(
                panel(),
                files.size() == 1
                        ? Dialogs.text("Open.title", files.get(0).getFileName())
                        : Dialogs.text("Open.titleOfSeveral", files.size()),
                true,
                new Object[] {open, NotifyDescriptor.CANCEL_OPTION},
                open,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        boolean accepted = open.equals(DialogDisplayer.getDefault().notify(descriptor));
        Optional<Preview> chosen = Optional.ofNullable(preview).filter(any -> accepted);
        forgetReading();
        return chosen;
    }

    JPanel panel() {
        headline.setName("headline");
        headline.setFont(headline.getFont().deriveFont(Font.BOLD));
        details.setName("details");
        details.setFocusable(true);
        details.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
        details.getAccessibleContext().setAccessibleName(Dialogs.text("Open.details"));
        JScrollPane scroller = new JScrollPane(details);
        scroller.getViewport().setBackground(UIManager.getColor("TextField.background"));
        JPanel panel = new JPanel(new MigLayout("insets dialog, fill, wrap 1", "[grow,fill]", "[]unrel[][grow,fill]"));
        panel.add(form);
        panel.add(headline);
        panel.add(scroller, "hmin 80");
        panel.setPreferredSize(SIZE);
        return panel;
    }

    void show(Preview read) {
        preview = read;
        form.offerLayers(read.offers);
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                read.layers.isEmpty()
                        ? Dialogs.text("Open.noLayers")
                        : Dialogs.text("Open.layers", Words.quotedList(read.layers, LAYERS_NAMED)));
        paragraphs.addAll(read.notes);
        headline.setText(Dialogs.text("Open.counts", read.nodeCount, read.edgeCount, Math.max(1, read.layers.size())));
        details.setText(String.join("\n\n", paragraphs));
        open.setEnabled(true);
    }

    void showRefusal(String message) {
        form.showAllOptions();
        headline.setText(Dialogs.text("Open.refused"));
        details.setText(message);
        open.setEnabled(false);
    }

    private void optionsChanged() {
        forgetReading();
        headline.setText(Dialogs.text("Open.reading"));
        details.setText("");
        open.setEnabled(false);
        pause.restart();
    }

    private void forgetReading() {
        version++;
        preview = null;
        pause.stop();
        if (reading != null) {
            reading.cancel();
        }
    }

    private void read() {
        Settings options;
        try {
            options = form.options();
        } catch (IllegalArgumentException e) {
            showRefusal(e.getMessage() + ".");
            return;
        }
        LayerSource layers = form.layerSource();
        int asked = version;
        reading = Dialogs.inBackground(
                Dialogs.text("Task.reading"),
                runner -> Preview.read(files, options, layers, runner),
                read -> ifCurrent(asked, () -> show(read)),
                message -> ifCurrent(asked, () -> showRefusal(message)));
    }

    private void ifCurrent(int asked, Runnable update) {
        if (asked == version) {
            update.run();
        }
    }
}
