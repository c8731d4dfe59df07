package org.multiplexcascade.layers.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.gephi.graph.SavedSeeds;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.edit.Office;

class ViewsSectionTest {
    private final Office office = new Office();
    private final BlockingQueue<JComponent> pictures = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();
    private final ViewsSection section = new ViewsSection(pictures::add, reports::add);

    @BeforeEach
    void placeNodesInARow() {
        office.model.getGraph().getNodes().toCollection().forEach(node -> node.setX(100f * node.getStoreId()));
    }

    private static <C> C named(Container parent, Class<C> type, String name) {
        return type.cast(SectionsTest.withDescendants(parent)
                .filter(component -> name.equals(component.getName()))
                .findFirst()
                .orElseThrow());
    }

    private void press(String button) throws Exception {
        section.display(office.form());
        SwingUtilities.invokeAndWait(() -> named(section, JButton.class, button).doClick(0));
    }

    /** Once the drawing has ended. */
    private static String status(JComponent window) throws Exception {
        String[] status = {"Drawing"};
        for (int tries = 0; tries < 6000 && status[0].startsWith("Drawing"); tries++) {
            Thread.sleep(10);
            SwingUtilities.invokeAndWait(() -> status[0] =
                    named(window, JTextComponent.class, "picture.status").getText());
        }
        return status[0];
    }

    /** Those that the window paints once the drawing has ended. */
    private static Set<Color> colours(JComponent window) throws Exception {
        status(window);
        BufferedImage screen = new BufferedImage(1000, 700, BufferedImage.TYPE_INT_RGB);
        SwingUtilities.invokeAndWait(() -> {
            Component pane = named(window, Component.class, "picture.image");
            pane.setSize(1000, 700);
            pane.paint(screen.createGraphics());
        });
        return Arrays.stream(screen.getRGB(0, 0, 1000, 700, null, 0, 1000))
                .distinct()
                .mapToObj(Color::new)
                .collect(Collectors.toSet());
    }

    private static void choose(JComponent window, String colouring) throws Exception {
        SwingUtilities.invokeAndWait(
                () -> named(window, JComboBox.class, "picture.colours").setSelectedItem(colouring));
    }

    @Test
    void withoutAResultTheLayersHaveTheirOwnColoursAndACascadeAsksForSeeds() throws Exception {
        press("picture");
        JComponent window = pictures.remove();
        JButton save = named(window, JButton.class, "picture.save");
        assertThat(colours(window)).contains(LayerColours.at(0), LayerColours.at(1), LayerColours.at(2));
        assertThat(save.isEnabled()).isTrue();

        choose(window, "Cascade from the seeds");
        assertThat(status(window)).contains("Choose seeds");
        assertThat(colours(window)).containsExactly(Color.WHITE);
        assertThat(save.isEnabled()).isFalse();
    }

    @Test
    void itOpensOnTheCentralityOrElseTheSeedsThatTheUserHas() throws Exception {
        office.addNodeColumn("cascade_centrality", Double.class);
        press("picture");
        assertThat(colours(pictures.remove()))
                .contains(CascadeColours.colour(1))
                .doesNotContain(CascadeColours.SEED_COLOUR, LayerColours.at(0));

        SavedSeeds.write(office.model, List.of(office.model.getGraph().getNode("a")));
        press("picture");
        assertThat(colours(pictures.remove())).contains(CascadeColours.SEED_COLOUR);
    }

    @Test
    void aGraphWithoutALayoutIsToldToRunOne() throws Exception {
        office.model.getGraph().getNodes().toCollection().forEach(node -> node.setX(0));
        press("picture");
        assertThat(status(pictures.remove())).contains("Run a layout first");
    }

    @Test
    void theOverlapIsThatOfTheLayersInUseAtTheClick() throws Exception {
        press("overlap");
        assertThat(reports.poll(1, TimeUnit.MINUTES)).contains("no node listens in all 3 layers");

        // The section has not been shown this edit yet.
        office.set(Mapping.defaults().withOnlyLayers(List.of("work", "lunch")));
        SwingUtilities.invokeAndWait(
                () -> named(section, JButton.class, "overlap").doClick(0));
        assertThat(reports.poll(1, TimeUnit.MINUTES)).contains("2 of 4 nodes can be activated");
    }

    @Test
    void bothWaitForAMappingThatFits() {
        office.set(Mapping.defaults().withLayerSource(LayerSource.column("deleted")));
        section.display(office.form());
        assertThat(section.getComponents()).hasSize(2).noneMatch(Component::isEnabled);
    }
}
