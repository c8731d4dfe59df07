package org.multiplexcascade.layers.ui.widgets;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.Figure;
import org.multiplexcascade.layers.MappingException;
import org.multiplexcascade.run.Attempt;
import org.multiplexcascade.settings.TypedPath;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** Asks where a figure should go, and writes it in the background, where Gephi's progress bar can cancel it. */
@NbBundle.Messages({
    "FigureSaving.png=PNG picture (*.png)",
    "FigureSaving.svg=SVG drawing (*.svg)",
    "FigureSaving.pdf=PDF drawing (*.pdf)",
    "FigureSaving.gif=Animated GIF (*.gif)",
    "FigureSaving.gexf=GEXF graph with times (*.gexf)",
    "FigureSaving.title=Export",
    "# {0} - a file's name",
    "FigureSaving.replace={0} exists already. Replace it?",
    "# {0} - a file's name",
    "FigureSaving.writing=Writing {0}",
    "# {0} - a file",
    "FigureSaving.done=Wrote {0}",
    "FigureSaving.cancelled=The export was cancelled. Any earlier file is unchanged."
})
public final class FigureSaving {
    private static final String LAST_FOLDER = "lastExportFolder";
    private static final RequestProcessor WRITING = new RequestProcessor("Export figures");

    private FigureSaving() {}

    /** On the Swing thread. The first extension is the usual one, and the name has none. */
    public static void ask(Component parent, String name, List<String> extensions, Supplier<Figure> figure) {
        Preferences preferences = NbPreferences.forModule(FigureSaving.class);
        JFileChooser chooser = new JFileChooser(preferences.get(LAST_FOLDER, null));
        chooser.setDialogTitle(Bundle.FigureSaving_title());
        chooser.setAcceptAllFileFilterUsed(false);
        extensions.forEach(extension -> chooser.addChoosableFileFilter(new FileNameExtensionFilter(
                NbBundle.getMessage(FigureSaving.class, "FigureSaving." + extension), extension)));
        chooser.setSelectedFile(new File(name));
        while (chooser.showSaveDialog(SwingUtilities.getWindowAncestor(parent)) == JFileChooser.APPROVE_OPTION) {
            File file = withEnding(
                    chooser.getSelectedFile(),
                    extensions,
                    ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
            if (!file.exists() || mayReplace(file)) {
                preferences.put(
                        LAST_FOLDER, String.valueOf(file.getAbsoluteFile().getParent()));
                start(figure, file);
                return;
            }
        }
    }

    /** An ending that was typed wins over the chosen type of file. */
    static File withEnding(File typed, List<String> extensions, String chosen) {
        String name = typed.getName().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension))
                ? typed
                : new File(typed + "." + chosen);
    }

    private static boolean mayReplace(File file) {
        NotifyDescriptor question = new NotifyDescriptor.Confirmation(
                Bundle.FigureSaving_replace(Words.quote(file.getName())),
                Bundle.FigureSaving_title(),
                NotifyDescriptor.YES_NO_OPTION);
        return NotifyDescriptor.YES_OPTION.equals(DialogDisplayer.getDefault().notify(question));
    }

    private static void start(Supplier<Figure> figure, File file) {
        new BackgroundRun(Bundle.FigureSaving_writing(file.getName()), WRITING, () -> {})
                .start(runner -> write(figure.get(), file, runner), FigureSaving::tell);
    }

    private static File write(Figure figure, File file, Monitor monitor) throws InputException {
        try {
            figure.write(TypedPath.parse(file.getPath()), monitor);
            return file;
        } catch (IOException | MappingException | IllegalArgumentException e) {
            throw new InputException(new Message(String.valueOf(e.getMessage())), e);
        }
    }

    private static void tell(Attempt<File> attempt) {
        if (attempt.result.isPresent() || attempt.cancelled) {
            StatusDisplayer.getDefault()
                    .setStatusText(
                            attempt.result.map(Bundle::FigureSaving_done).orElse(Bundle.FigureSaving_cancelled()));
        } else {
            DialogDisplayer.getDefault()
                    .notifyLater(new NotifyDescriptor.Message(
                            attempt.failure.orElseThrow().inGephi(), NotifyDescriptor.WARNING_MESSAGE));
        }
    }
}
