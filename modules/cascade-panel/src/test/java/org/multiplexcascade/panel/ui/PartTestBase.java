package org.multiplexcascade.panel.ui;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.ListModel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.Scene;
import org.multiplexcascade.panel.session.SessionTestBase;

/** Shows a session in one of the window's parts, and finds that part's controls. */
abstract class PartTestBase extends SessionTestBase {
    static void display(Part part, CascadeSession session, GraphModel model) throws Exception {
        Scene scene = new Scene(session, Snapshot.take(model));
        SwingUtilities.invokeAndWait(() -> part.display(scene));
    }

    static <C> C named(Part part, Class<C> type, String name) {
        return type.cast(descendants(part)
                .filter(each -> name.equals(each.getName()))
                .findFirst()
                .orElseThrow());
    }

    static List<String> rows(Part part, String name) {
        ListModel<Row> rows = named(part, RowList.class, name).getModel();
        return IntStream.range(0, rows.getSize())
                .mapToObj(rows::getElementAt)
                .map(Row::toString)
                .toList();
    }

    static void click(Part part, String name, int row) throws Exception {
        SwingUtilities.invokeAndWait(() -> named(part, RowList.class, name).choose(row));
    }

    static String text(Part part, String name) {
        Component found = named(part, Component.class, name);
        return found instanceof JLabel label ? label.getText() : ((JTextComponent) found).getText();
    }

    static Stream<Component> descendants(Component parent) {
        return Stream.concat(
                Stream.of(parent),
                Arrays.stream(((Container) parent).getComponents()).flatMap(PartTestBase::descendants));
    }
}
