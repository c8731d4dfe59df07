package org.multiplexcascade.io.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Works the dialog's own controls, and waits for what it shows. */
class OpenDialogTest {
    @TempDir
    Path folder;

    private JPanel panel;

    @Test
    @Timeout(120)
    void readsTheFileAgainWheneverAControlChanges() throws Exception {
        Path file = Files.writeString(folder.resolve("t.csv"), "from;to;via;weight\na;b;mail;1,234\nb;c;desk;2\n");
        Path people = Files.writeString(folder.resolve("people.csv"), "id,age\na,30\nz,40\n");
        SwingUtilities.invokeAndWait(() -> panel = new OpenDialog(List.of(file)).panel());

        assertThat(after(() -> choose("direction", 2)))
                .startsWith("The file cannot be opened this way.\nt.csv, line 2: The weight \"1,234\"")
                .endsWith("Say which decimal mark the file uses.");
        assertThat(after(() -> choose("decimalMark", 2)))
                .startsWith("3 nodes and 2 ties, in 1 layer\nNo layers were recognised.");
        assertThat(after(() -> choose("layers", 1)))
                .isEqualTo("3 nodes and 2 ties, in 2 layers\nLayers: \"desk\" and \"mail\".");
        assertThat(after(() -> text("nodeTable").setText(people.toString())))
                .startsWith("4 nodes")
                .contains("was added: \"z\".");
        assertThat(after(() -> choose("direction", 0)))
                .contains("They were read as directed")
                .doesNotContain("--");
    }

    private String after(Runnable change) throws Exception {
        SwingUtilities.invokeAndWait(change);
        String[] shown = {Dialogs.text("Open.reading")};
        while (shown[0].startsWith(Dialogs.text("Open.reading"))) {
            Thread.sleep(20);
            SwingUtilities.invokeAndWait(() -> shown[0] =
                    text("headline").getText() + "\n" + text("details").getText());
        }
        return shown[0];
    }

    private void choose(String name, int index) {
        ((JComboBox<?>) named(panel, name).findFirst().orElseThrow()).setSelectedIndex(index);
    }

    private JTextComponent text(String name) {
        return (JTextComponent) named(panel, name).findFirst().orElseThrow();
    }

    private static Stream<Component> named(Component root, String name) {
        return name.equals(root.getName())
                ? Stream.of(root)
                : Stream.of(root instanceof Container parent ? parent.getComponents() : new Component[0])
                        .flatMap(child -> named(child, name));
    }
}
