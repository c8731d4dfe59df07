package org.multiplexcascade.layers.ui;

import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.ui.components.SimpleHTMLReport;
import org.multiplexcascade.analysis.layers.LayersAnalysis;
import org.multiplexcascade.analysis.layers.OverlapReport;
import org.multiplexcascade.gephi.graph.SavedMapping;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.layers.edit.Colouring;
import org.multiplexcascade.layers.edit.MappingForm;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.windows.WindowManager;

/** Two ways to look at the layers, each in a window of its own: side by side, and how far they overlap. */
final class ViewsSection extends Section {
    private static final long serialVersionUID = 1L;

    private final transient BackgroundRun measuring = new BackgroundRun(Text.of("overlap.progress"), () -> {});
    private final JButton picture;
    private final JButton overlap;

    ViewsSection() {
        this(ViewsSection::openPicture, ViewsSection::openReport);
    }

    /** Both are called on the Swing thread. */
    ViewsSection(Consumer<JComponent> showPicture, Consumer<String> showReport) {
        picture = button(
                "picture",
                form -> showPicture.accept(new LayerPicturePanel(form.graphModel(), Colouring.suiting(form))));
        overlap = button("overlap", form -> measure(form.graphModel(), showReport));
        add(picture, "split 2, growx, wmin 0");
        add(overlap, "growx, wmin 0");
    }

    private JButton button(String key, Consumer<MappingForm> action) {
        JButton button = new JButton(Text.of(key));
        button.setName(key);
        button.setToolTipText(Text.of(key + ".tip"));
        button.addActionListener(event -> Optional.ofNullable(form()).ifPresent(action));
        return button;
    }

    @Override
    void render(MappingForm form, Mapping mapping) {
        picture.setEnabled(form.snapshot().isPresent());
        overlap.setEnabled(picture.isEnabled());
    }

    /** It reads the graph anew, as the form may be older than the user's last edit. */
    private void measure(GraphModel model, Consumer<String> showReport) {
        measuring.start(
                runner -> {
                    Snapshot snapshot = runner.map(model, SavedMapping.read(model), new LayersAnalysis());
                    String report = OverlapReport.of(snapshot.network()).forGephi();
                    runner.checkCancelled();
                    return report;
                },
                attempt -> {
                    attempt.result.ifPresent(report -> SwingUtilities.invokeLater(() -> showReport.accept(report)));
                    attempt.failure.ifPresent(failure -> Text.tell(failure.inGephi()));
                });
    }

    private static void openPicture(JComponent content) {
        DialogDescriptor dialog = new DialogDescriptor(content, Text.of("picture.title"), false, null);
        dialog.setOptions(new Object[] {NotifyDescriptor.CLOSED_OPTION});
        DialogDisplayer.getDefault().createDialog(dialog).setVisible(true);
    }

    private static void openReport(String html) {
        new SimpleHTMLReport(WindowManager.getDefault().getMainWindow(), html).toFront();
    }
}
