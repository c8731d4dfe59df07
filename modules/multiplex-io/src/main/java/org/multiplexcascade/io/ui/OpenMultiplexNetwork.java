package org.multiplexcascade.io.ui;

import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.gephi.project.spi.Controller;
import org.multiplexcascade.io.desktop.Preview;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.settings.Settings;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;

/**
 * File > Open multiplex network. If the event's source is a {@link File}, that file is opened, and with no dialog unless
 * there is something to say about it.
 */
@ActionID(category = "File", id = "org.multiplexcascade.io.OpenMultiplexNetwork")
@ActionRegistration(displayName = "#Action.name", lazy = false)
@ActionReference(path = "Menu/File", position = 320)
public final class OpenMultiplexNetwork extends AbstractAction {
    private static final long serialVersionUID = 1L;

    public OpenMultiplexNetwork() {
        super(Dialogs.text("Action.name"));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (event.getSource() instanceof File) {
            openOnceStarted((File) event.getSource());
        } else {
            Dialogs.chooseFile(WindowManager.getDefault().getMainWindow(), "Chooser")
                    .ifPresent(file -> read(file, true));
        }
    }

    static void openOnceStarted(File file) {
        CanvasStart.after(() -> read(file, false));
    }

    private static void read(File file, boolean alwaysAsk) {
        // Gephi's own entry offers to save the project that a project file replaces.
        Action openProject = Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile");
        if (openProject != null && file.getName().toLowerCase(Locale.ROOT).endsWith(".gephi")) {
            openProject.actionPerformed(new ActionEvent(file, ActionEvent.ACTION_PERFORMED, ""));
            return;
        }
        Path path = file.toPath();
        Dialogs.inBackground(
                Dialogs.text("Task.reading"),
                runner -> Preview.read(path, Settings.DEFAULTS, LayerSource.AUTO, runner),
                preview -> {
                    if (alwaysAsk || !preview.notes.isEmpty()) {
                        OpenDialog dialog = new OpenDialog(path);
                        dialog.show(preview);
                        dialog.ask().ifPresent(OpenMultiplexNetwork::open);
                    } else {
                        open(preview);
                    }
                },
                refusal -> {
                    OpenDialog dialog = new OpenDialog(path);
                    dialog.showRefusal(refusal);
                    dialog.ask().ifPresent(OpenMultiplexNetwork::open);
                });
    }

    private static void open(Preview preview) {
        // The first workspace would start these on our thread. Java keeps the editors that they register for that
        // thread's group alone, so Gephi 0.11's Preview would have none for its colours.
        Lookup.getDefault().lookupAll(Controller.class).forEach(started -> {});
        String done = Dialogs.text("Task.opened", preview.nodeCount, preview.edgeCount);
        Dialogs.inBackground(
                Dialogs.text("Task.opening"),
                preview::open,
                workspace -> StatusDisplayer.getDefault().setStatusText(done),
                Dialogs::refuse);
    }
}
