package org.multiplexcascade.io.ui;

import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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
            openOnceStarted(List.of((File) event.getSource()));
        } else {
            List<File> files = Dialogs.chooseFiles(WindowManager.getDefault().getMainWindow(), "Chooser", true);
            if (!files.isEmpty()) {
                read(files, true);
            }
        }
    }

    static void openOnceStarted(List<File> files) {
        CanvasStart.after(() -> read(files, false));
    }

    private static void read(List<File> files, boolean alwaysAsk) {
        File file = files.get(0);
        // Gephi's own entry offers to save the project that a project file replaces.
        Action openProject = Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile");
        if (openProject != null
                && files.size() == 1
                && file.getName().toLowerCase(Locale.ROOT).endsWith(".gephi")) {
            openProject.actionPerformed(new ActionEvent(file, ActionEvent.ACTION_PERFORMED, ""));
            return;
        }
        List<Path> paths = files.stream().map(File::toPath).collect(Collectors.toList());
        Dialogs.inBackground(
                Dialogs.text("Task.reading"),
                runner -> Preview.read(paths, Settings.DEFAULTS, LayerSource.AUTO, runner),
                preview -> {
                    if (alwaysAsk || !preview.notes.isEmpty()) {
                        OpenDialog dialog = new OpenDialog(paths);
                        dialog.show(preview);
                        dialog.ask().ifPresent(OpenMultiplexNetwork::open);
                    } else {
                        open(preview);
                    }
                },
                refusal -> {
                    OpenDialog dialog = new OpenDialog(paths);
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
