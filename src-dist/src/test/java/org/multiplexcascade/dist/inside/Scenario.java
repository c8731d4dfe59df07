package org.multiplexcascade.dist.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.dist.inside.Controls.choose;
import static org.multiplexcascade.dist.inside.Controls.chosen;
import static org.multiplexcascade.dist.inside.Controls.entries;
import static org.multiplexcascade.dist.inside.Controls.eventually;
import static org.multiplexcascade.dist.inside.Controls.menu;
import static org.multiplexcascade.dist.inside.Controls.named;
import static org.multiplexcascade.dist.inside.Controls.popUpMenu;
import static org.multiplexcascade.dist.inside.Controls.press;
import static org.multiplexcascade.dist.inside.Controls.rows;
import static org.multiplexcascade.dist.inside.Controls.text;
import static org.multiplexcascade.dist.inside.Controls.use;
import static org.multiplexcascade.dist.inside.OpenGraph.assertValue;
import static org.multiplexcascade.dist.inside.OpenGraph.cell;
import static org.multiplexcascade.dist.inside.OpenGraph.edgeColours;
import static org.multiplexcascade.dist.inside.OpenGraph.graph;
import static org.multiplexcascade.dist.inside.OpenGraph.nodeColours;
import static org.multiplexcascade.dist.inside.OpenGraph.nodeSizes;

import java.awt.AWTException;
import java.awt.Canvas;
import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.gephi.project.api.ProjectController;
import org.multiplexcascade.panel.Activation;
import org.openide.util.Lookup;

/**
 * An analyst's whole job, on office.gexf.
 *
 * <p>There Ben listens only to Ann, in both layers. Cy listens to Ann and Dee at work, and to Ben and Dee at lunch. From
 * Ann, Ben is certain and each of Cy's layers says yes half the time, so Cy follows with 3/4 under OR and 1/4 under AND.
 */
final class Scenario {
    private static final String CENTRALITY = "cascade_centrality";
    private static final String OR = "OR: any layer";
    private static final String AND = "AND: all layers";
    private static final List<Color> OWN_COLOURS =
            List.of(new Color(200, 60, 60), new Color(60, 160, 60), new Color(60, 60, 200), new Color(150, 150, 150));

    private static final float OWN_SIZE = 25;

    private final Path folder;
    private final Pointer pointer = new Pointer();

    Scenario(Path folder) throws AWTException {
        this.folder = folder;
    }

    void play() throws Exception {
        theFileOpensWithItsLayers();
        centralityRuns();
        theMappingChangesTheResult();
        edgesShowTheirLayers();
        aCascadeColoursTheNodesUntilRestored();
        bestFindsTheTwoWhoReachEverybody();
        aClickPicksASeed();
        playbackColoursEachStep();
        blockingStopsTheCascadeUntilRestored();
        theCascadeIsAimedAndExplained();
        theColoursFollowTheStrength();
        aRemedyIsOneButtonAway();
        theProjectReopensAsItWasSaved();
        theCanvasHasOurMenuEntries();
        theDataLaboratoryHasThemToo();
        theSelectionTakesAProtocol();
        theDialogOpensTimestampsAndChangingWeights();
        if (Host.isWorkbench()) {
            anExampleOpensInAWorkspaceOfItsOwn();
        }
    }

    void quit() throws Exception {
        menu("File", "Exit");
        press("Do not save");
    }

    private void theFileOpensWithItsLayers() throws Exception {
        boolean canvasCameFirst = Controls.await(() -> {
            assertThat(graph()).isNotNull();
            return !Controls.allShowing(Canvas.class, canvas -> canvas.getWidth() > 0)
                    .isEmpty();
        });
        assertThat(canvasCameFirst).as("the file waited for the canvas").isTrue();
        eventually(() -> assertThat(graph().getEdgeCount()).isEqualTo(6));
        Host.hasEditorsForPreviewColours();
        Host.showWindow("Layers");
        eventually(() -> {
            assertThat(rows("layers.table")).containsExactly("true lunch 1", "true work 1");
            assertThat(text("direction.sentence")).contains("\"Ben\" listens to \"Ann\"");
        });
    }

    private void centralityRuns() throws Exception {
        Host.startStatistic("Cascade Centrality");
        press("OK");
        Host.closeReportWith("Ann");
        eventually(() -> assertValue("ann", CENTRALITY, 2.75));
    }

    private void theMappingChangesTheResult() throws Exception {
        makeScepticsUseAnd();
        Host.startStatistic("Cascade Centrality");
        press("changeMapping");
        eventually(() -> {
            assertThat(SwingUtilities.getWindowAncestor(named(JTable.class, "protocols.table")))
                    .isInstanceOf(JDialog.class);
            scepticsUseAnd();
        });
        press("Close");
        press("OK");
        Host.closeReportWith("Ann");
        eventually(() -> assertValue("ann", CENTRALITY, 2.25));
    }

    private void edgesShowTheirLayers() throws Exception {
        List<Color> own = edgeColours();
        choose("show", "Layer colours");
        eventually(
                () -> assertThat(edgeColours().stream().distinct()).hasSize(2).doesNotContainAnyElementsOf(own));
        choose("show", "My colours");
        eventually(() -> assertThat(edgeColours()).isEqualTo(own));
    }

    private void aCascadeColoursTheNodesUntilRestored() throws Exception {
        Host.showWindow("Cascade");
        seedByName("Ann");
        eventually(() -> cascadeFromAnnReachesCyWith(0.25));

        choose("protocols.source", "None");
        eventually(() -> assertThat(text("cascadeAlert")).startsWith("Outdated"));
        press("runCascade");
        eventually(() -> cascadeFromAnnReachesCyWith(0.75));

        restoreColours();
        makeScepticsUseAnd();
    }

    private void bestFindsTheTwoWhoReachEverybody() throws Exception {
        showTab("seedTabs", "Best");
        use(() -> named(JSpinner.class, "bestCount"), count -> count.setValue(2));
        press("bestFind");
        eventually(() -> {
            assertThat(entries("bestSteps")).containsExactly("Ann +2.25", "Dee +1.75");
            assertValue("cy", Activation.COLUMN, 1);
        });
        showTab("seedTabs", "Find");
    }

    private void aClickPicksASeed() throws Exception {
        clearSeeds();
        press("seedPick");
        pointer.click("ann", () -> assertThat(entries("seeds")).hasSize(1));
        eventually(() -> cascadeFromAnnReachesCyWith(0.25));
        pointer.click("ben", () -> assertThat(entries("seeds")).hasSize(2));
        clearSeeds();
        seedByName("Ann");
        eventually(() -> cascadeFromAnnReachesCyWith(0.25));
        press("seedPick");
    }

    private void playbackColoursEachStep() throws Exception {
        press("showPage");
        use(() -> named(JSlider.class, "step"), slider -> slider.setValue(0));
        eventually(() -> assertThat(graph().getNode("ben").getColor()).isEqualTo(Activation.colour(0)));
        press("play");
        eventually(() -> {
            assertThat(named(JSlider.class, "step").getValue()).isEqualTo(2);
            assertThat(graph().getNode("ben").getColor()).isEqualTo(Activation.colour(1));
        });
    }

    /** Cy needs both layers, and without Ben nobody says yes at lunch. Blocking Ben so leaves Ann alone. */
    private void blockingStopsTheCascadeUntilRestored() throws Exception {
        press("blockPage");
        showTab("blockTabs", "Who to block");
        use(() -> named(JSpinner.class, "whoToBlockCount"), count -> count.setValue(1));
        press("whoToBlockFind");
        eventually(() -> {
            assertThat(entries("whoToBlockSteps")).containsExactly("Ben 1.25");
            assertThat(entries("blocked")).singleElement().asString().startsWith("Ben");
            assertThat(named(JLabel.class, "spread").getText()).isEqualTo("1.00 of 4 nodes");
            assertValue("cy", "cascade_saved_alone", 0.25);
            assertThat(nodeSizes()).containsExactly(52.5f, 37.5f, OWN_SIZE, OWN_SIZE);
        });
        restoreColours();
        press("clearBlocked");
        eventually(() -> cascadeFromAnnReachesCyWith(0.25));
        Host.takeUpTool("Direct selection");
        pointer.rightClick("cy");
        popUpMenu("Block in cascades");
        eventually(() -> assertValue("cy", Activation.COLUMN, 0));
        press("clearBlocked");
    }

    private void theCascadeIsAimedAndExplained() throws Exception {
        Host.startStatistic("Cascade Centrality");
        choose("valueColumn", "\"role\"");
        choose("valueGroup", "Only \"sceptic\" (1 node)");
        press("OK");
        Host.closeReportWith("role=sceptic");
        eventually(() -> assertValue("ann", CENTRALITY, 0.25));
        Host.showWindow("Cascade");
        press("aimPage");
        press("runCascade");
        eventually(() -> assertThat(named(JLabel.class, "spread").getText()).isEqualTo("0.25 of 1"));
        choose("valueColumn", "All nodes alike");
        eventually(() -> cascadeFromAnnReachesCyWith(0.25));

        pointer.rightClick("ben");
        popUpMenu("Why this chance?");
        eventually(() -> assertThat(entries("whyNeighbours")).containsExactly("Ann 100%"));

        List<Color> own = edgeColours();
        press("showPage");
        press("oneCascade");
        press("highlightTies");
        eventually(() -> assertThat(edgeColours()).doesNotContainAnyElementsOf(own));
        restoreColours();
        eventually(() -> assertThat(edgeColours()).isEqualTo(own));
        press("seedsPage");
    }

    /** At strength 1/2, Ben follows with 3/4. Cy then needs Ann at work, with 1/4, and Ben at lunch, with 3/4 of 1/4. */
    private void theColoursFollowTheStrength() throws Exception {
        dragStrengthTo(0);
        eventually(() -> assertThat(graph().getNode("ben").getColor()).isEqualTo(Activation.colour(0)));
        assertValue("ben", Activation.COLUMN, 1);
        dragStrengthTo(50);
        releaseStrength();
        eventually(() -> {
            assertValue("cy", Activation.COLUMN, 3.0 / 64);
            assertThat(text("strength")).isEqualTo("0.5");
        });
    }

    private void aRemedyIsOneButtonAway() throws Exception {
        dragStrengthTo(5);
        releaseStrength();
        Host.startStatistic("Cascade Centrality");
        press("OK");
        Host.closeReportWith("Almost no node");
        press("standingOffer");
        Host.closeReportWith("Ann");
        eventually(() -> assertValue("ann", CENTRALITY, 2.25));

        Host.showWindow("Cascade");
        eventually(() ->
                assertThat(named(JSlider.class, "strengthSlider").getValue()).isEqualTo(100));
        dragStrengthTo(5);
        releaseStrength();
        eventually(() -> assertThat(text("diagnosis")).startsWith("Almost no node"));
        press("showRemedies");
        press("remedy1");
        eventually(() -> {
            cascadeFromAnnReachesCyWith(0.25);
            assertThat(entries("topNodes")).startsWith("Ann 2.25");
        });
        showTab("seedTabs", "Find");
    }

    private void theProjectReopensAsItWasSaved() throws Exception {
        press("blockPage");
        showTab("blockTabs", "Find");
        enter("blockSearch", "Dee");
        eventually(() -> assertThat(nodeSizes()).containsExactly(52.5f, OWN_SIZE, OWN_SIZE, 37.5f));
        press("seedsPage");
        Path project = folder.resolve("my project.gephi");
        menu("File", "Save As");
        Host.chooseFile(project);
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        eventually(() -> assertThat(projects.getCurrentProject().hasFile()).isTrue());
        menu("File", "Close Project");
        press("Do not save");
        eventually(() -> assertThat(text("hint")).startsWith("Open a network"));

        menu("File", "Open...");
        Host.chooseFile(project);
        eventually(() -> {
            assertThat(chosen("protocols.source")).isEqualTo("\"role\"");
            scepticsUseAnd();
            assertValue("ann", CENTRALITY, 2.25);
            assertThat(entries("seeds")).singleElement().asString().startsWith("Ann");
            assertThat(nodeColours()).startsWith(Activation.SEED_COLOUR);
            assertThat(nodeSizes()).containsExactly(52.5f, OWN_SIZE, OWN_SIZE, 37.5f);
        });
        restoreColours();
        press("blockPage");
        eventually(
                () -> assertThat(entries("blocked")).singleElement().asString().startsWith("Dee"));
        press("clearBlocked");
        press("seedsPage");
    }

    private void theCanvasHasOurMenuEntries() throws Exception {
        clearSeeds();
        Host.takeUpTool("Direct selection");
        pointer.rightClick("cy");
        popUpMenu("Set protocol", OR);
        eventually(() -> assertThat(cell("cy", "protocol")).isEqualTo("OR"));
        pointer.rightClick("ann");
        popUpMenu("Start a cascade here");
        eventually(() -> cascadeFromAnnReachesCyWith(0.75));
    }

    private void theDataLaboratoryHasThemToo() throws Exception {
        clearSeeds();
        press("Data Laboratory");
        Host.rightClickRow("cy");
        popUpMenu("Set protocol", AND);
        eventually(() -> assertThat(cell("cy", "protocol")).isEqualTo("AND"));
        Host.rightClickRow("ann");
        popUpMenu("Start a cascade here");
        eventually(() -> assertValue("cy", Activation.COLUMN, 0.25));
        press("Overview");
        Host.showWindow("Layers");
        Host.showWindow("Cascade");
        eventually(() -> cascadeFromAnnReachesCyWith(0.25));
    }

    private void theSelectionTakesAProtocol() throws Exception {
        clearSeeds();
        pointer.selectByRectangle("ben");
        press("selected");
        popUpMenu(AND);
        eventually(() -> assertThat(cell("ben", "protocol")).isEqualTo("AND"));
        assertThat(cell("ann", "protocol")).isNotEqualTo("AND");
    }

    /** In shifts.gexf Cy listens by day to Ann, with weight 3, and to Ben, with weight 1. By night it is Ben alone. */
    private void theDialogOpensTimestampsAndChangingWeights() throws Exception {
        menu("File", "Open multiplex network");
        Host.chooseFile(folder.resolve("my shifts.gexf"));
        eventually(() -> assertThat(text("headline")).isEqualTo("3 nodes and 3 ties, in 2 layers"));
        press("Open");
        eventually(() -> {
            assertThat(rows("layers.table")).containsExactly("true day 1", "true night 1");
            assertThat(graph().getNode("ann").getTimestamps()).containsExactly(1, 2);
            assertThat(graph().getEdge("0").hasDynamicWeight()).isTrue();
        });
        seedByName("Ann");
        eventually(() -> assertValue("cy", Activation.COLUMN, 0.75));
    }

    private void anExampleOpensInAWorkspaceOfItsOwn() throws Exception {
        menu("File", "Open Example", "Florentine");
        eventually(() -> {
            assertThat(rows("layers.table")).containsExactly("true business 1", "true marriage 1");
            assertThat(chosen("protocols.source")).isEqualTo("None (detected)");
        });
    }

    private static void makeScepticsUseAnd() throws Exception {
        choose("protocols.source", "\"role\"");
        eventually(() -> assertThat(rows("protocols.table"))
                .allMatch(row -> row.contains("choose"))
                .hasSize(2));
        Controls.pressSpaceOnRow("protocols.table", 1);
        popUpMenu(AND);
        eventually(Scenario::scepticsUseAnd);
    }

    private static void scepticsUseAnd() {
        assertThat(rows("protocols.table"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("keen 3 OR"),
                        row -> assertThat(row).startsWith("sceptic 1 AND"));
    }

    private static void dragStrengthTo(int hundredths) throws Exception {
        use(() -> named(JSlider.class, "strengthSlider"), slider -> {
            slider.setValueIsAdjusting(true);
            slider.setValue(hundredths);
        });
    }

    private static void releaseStrength() throws Exception {
        use(() -> named(JSlider.class, "strengthSlider"), slider -> slider.setValueIsAdjusting(false));
    }

    private static void showTab(String name, String title) throws Exception {
        use(() -> named(JTabbedPane.class, name), tabs -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
    }

    private static void seedByName(String name) throws Exception {
        enter("seedSearch", name);
    }

    private static void enter(String fieldName, String text) throws Exception {
        use(() -> named(JTextField.class, fieldName), field -> {
            field.setText(text);
            field.postActionEvent();
        });
    }

    private static void clearSeeds() throws Exception {
        press("clearSeeds");
        eventually(() -> assertThat(nodeColours()).isEqualTo(OWN_COLOURS));
    }

    private static void restoreColours() throws Exception {
        press("restoreColours");
        eventually(() -> {
            assertThat(nodeColours()).isEqualTo(OWN_COLOURS);
            assertThat(nodeSizes()).containsOnly(OWN_SIZE);
        });
    }

    private static void cascadeFromAnnReachesCyWith(double probability) {
        assertValue("cy", Activation.COLUMN, probability);
        assertThat(named(JLabel.class, "spread").getText()).isEqualTo((2 + probability) + " of 4 nodes");
        assertThat(nodeColours())
                .containsExactly(
                        Activation.SEED_COLOUR,
                        Activation.colour(1),
                        Activation.colour(probability),
                        Activation.colour(0));
    }
}
