package org.multiplexcascade.dist.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.dist.inside.Controls.eventually;
import static org.multiplexcascade.dist.inside.Controls.menu;
import static org.multiplexcascade.dist.inside.Controls.showing;
import static org.multiplexcascade.dist.inside.Controls.use;

import java.awt.Point;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.beans.PropertyEditorManager;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JEditorPane;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.openide.modules.Modules;
import org.openide.util.Lookup;

/** The controls that belong to the workbench or to Gephi, rather than to the plugin. */
final class Host {
    private Host() {}

    static boolean isWorkbench() {
        return Modules.getDefault().findCodeNameBase("org.multiplexcascade.workbench") != null;
    }

    static void showWindow(String title) throws Exception {
        menu("Window", title);
    }

    static void startStatistic(String name) throws Exception {
        if (isWorkbench()) {
            menu("Statistics", name);
            return;
        }
        showWindow("Statistics");
        use(
                () -> {
                    JLabel entry = showing(JLabel.class, name, label -> name.equals(label.getText()));
                    return showing(
                            AbstractButton.class,
                            "Run beside " + name,
                            button -> "Run".equals(button.getText())
                                    && SwingUtilities.isDescendingFrom(button, entry.getParent()));
                },
                AbstractButton::doClick);
    }

    static void closeReportWith(String text) throws Exception {
        use(
                () -> SwingUtilities.getWindowAncestor(showing(
                        JEditorPane.class,
                        "with the report",
                        pane -> pane.getText().contains(text))),
                Window::dispose);
    }

    /** Gephi's Preview needs them to show and to save its colours. Only 0.11 registers them before Preview opens. */
    static void hasEditorsForPreviewColours() throws Exception {
        ClassLoader gephi = Lookup.getDefault().lookup(ClassLoader.class);
        if (gephi.getResource("org/gephi/visualization/api/EdgeColorMode.class") != null) {
            Class<?> colour = gephi.loadClass("org.gephi.preview.types.EdgeColor");
            eventually(
                    () -> assertThat(PropertyEditorManager.findEditor(colour)).isNotNull());
        }
    }

    static void takeUpTool(String tip) throws Exception {
        use(
                () -> showing(AbstractButton.class, tip, button -> tip.equals(button.getToolTipText())),
                AbstractButton::doClick);
    }

    /** In the Data Laboratory, whose rows move as it starts, so the row is found and clicked in one go. */
    static void rightClickRow(String node) throws Exception {
        eventually(() -> {
            JTable table = showing(JTable.class, "with the node " + node, each -> rowOf(node, each) >= 0);
            Point cell = table.getCellRect(rowOf(node, table), 0, false).getLocation();
            table.dispatchEvent(new MouseEvent(
                    table, MouseEvent.MOUSE_PRESSED, 0, 0, cell.x + 1, cell.y + 1, 1, true, MouseEvent.BUTTON3));
        });
    }

    private static int rowOf(String node, JTable table) {
        return IntStream.range(0, table.getRowCount())
                .filter(row -> node.equals(table.getValueAt(row, 0)))
                .findFirst()
                .orElse(-1);
    }

    static void chooseFile(Path file) throws Exception {
        use(() -> showing(JFileChooser.class, "", chooser -> true), chooser -> {
            chooser.setSelectedFiles(new File[] {file.toFile()});
            chooser.approveSelection();
        });
    }
}
