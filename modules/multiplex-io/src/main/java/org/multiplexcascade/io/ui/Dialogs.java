package org.multiplexcascade.io.ui;

import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.ui.widgets.PlainText;
import org.multiplexcascade.wording.Message;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** The small parts that this package's dialogs share. */
final class Dialogs {
    private static final String LAST_FOLDER = "lastFolder";
    private static final Dimension MESSAGE_SIZE = new Dimension(440, 110);

    private static final RequestProcessor OPENING = new RequestProcessor("Open multiplex network");

    private Dialogs() {}

    static String text(String key, Object... arguments) {
        return NbBundle.getMessage(Dialogs.class, key, arguments);
    }

    static JLabel label(String key, JComponent control) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, text(key));
        label.setLabelFor(control);
        return label;
    }

    /** Shows a refusal. May be called on any thread. */
    static void refuse(String message) {
        SwingUtilities.invokeLater(() -> {
            JScrollPane pane = new JScrollPane(new PlainText(message));
            pane.setBorder(null);
            pane.setPreferredSize(MESSAGE_SIZE);
            NotifyDescriptor descriptor = new NotifyDescriptor.Message(pane, NotifyDescriptor.WARNING_MESSAGE);
            descriptor.setTitle(text("Refusal.title"));
            DialogDisplayer.getDefault().notify(descriptor);
        });
    }

    /**
     * Asks for a file or several, starting where the last was chosen, and returns none if the user cancels. The bundle has
     * the title, filter and extensions under the key.
     */
    static List<File> chooseFiles(@Nullable Component parent, String key, boolean several) {
        JFileChooser chooser =
                new JFileChooser(NbPreferences.forModule(Dialogs.class).get(LAST_FOLDER, null));
        chooser.setDialogTitle(text(key + ".title"));
        chooser.setMultiSelectionEnabled(several);
        chooser.setFileFilter(new FileNameExtensionFilter(
                text(key + ".filter"), text(key + ".extensions").split(" ", -1)));
        if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        rememberFolderOf(chooser.getSelectedFile());
        return chooser.getSelectedFiles().length > 1
                ? List.of(chooser.getSelectedFiles())
                : List.of(chooser.getSelectedFile());
    }

    private static void rememberFolderOf(File file) {
        NbPreferences.forModule(Dialogs.class)
                .put(LAST_FOLDER, String.valueOf(file.getAbsoluteFile().getParent()));
    }

    /** Starts a step of opening a file. Unless it is cancelled, one of the handlers then runs on the Swing thread. */
    static <T> BackgroundRun inBackground(
            String name, BackgroundRun.Task<T> task, Consumer<T> onResult, Consumer<String> onRefusal) {
        BackgroundRun run = new BackgroundRun(name, OPENING, () -> {});
        run.start(
                task,
                attempt -> SwingUtilities.invokeLater(() -> {
                    attempt.result.ifPresent(onResult);
                    attempt.failure
                            .filter(any -> !attempt.cancelled)
                            .map(Message::inGephi)
                            .ifPresent(onRefusal);
                }));
        return run;
    }
}
