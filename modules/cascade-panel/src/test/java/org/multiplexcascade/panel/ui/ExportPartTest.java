package org.multiplexcascade.panel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.panel.Networks;
import org.multiplexcascade.panel.session.CascadeSession;
import org.multiplexcascade.panel.session.FrameFigure;

class ExportPartTest extends PartTestBase {
    /** From a, b follows at once, and then c and d in half of the cascades. */
    private final GraphModel model = Networks.of("a b work", "b c lunch", "c d lunch");

    @TempDir
    Path folder;

    private String exported(CascadeSession session, String extension) throws Exception {
        Networks.node(model, "d").setX(100);
        Path file = folder.resolve("out." + extension);
        FrameFigure.of(session.frame().orElseThrow()).write(file, Monitor.NONE);
        return Files.readString(file);
    }

    @Test
    void theButtonComesWithACascade() throws Exception {
        ExportPart part = new ExportPart();
        display(part, session(model), model);
        assertThat(part.isVisible()).isFalse();
        display(part, run(model, "a"), model);
        assertThat(part.isVisible()).isTrue();
        assertThat(named(part, JButton.class, "export").isEnabled()).isTrue();
    }

    @Test
    void thePictureIsOfTheStepOnShow() throws Exception {
        CascadeSession session = run(model, "a");
        assertThat(exported(session, "svg"))
                .contains("On average 3.00 of 4 nodes")
                .doesNotContain("Step ");
        session.showStep(1);
        await(() -> session.frame().orElseThrow().step() == 1);
        assertThat(exported(session, "svg")).contains("Step 1 of 3: 2.00 of 4 nodes");
    }

    @Test
    void aSeedThatTheCanvasHasEnlargedIsNotEnlargedAgainInTheTimeline() throws Exception {
        Networks.nodes(model, "a", "b", "c", "d").forEach(node -> node.setSize(10));
        CascadeSession session = run(model, "a");
        await(() -> Networks.node(model, "a").size() > 20);
        assertThat(exported(session, "gexf")).containsOnlyOnce("<viz:size value=\"15.0\"");
    }

    @Test
    void thePictureIsOfTheVeryCascadeOnShow() throws Exception {
        CascadeSession session = run(model, "a");
        for (int number = 1; number <= 6; number++) {
            int wanted = number;
            session.showAnotherCascade();
            await(() -> session.frame()
                    .orElseThrow()
                    .single()
                    .filter(one -> one.number() == wanted)
                    .isPresent());
            int size = session.frame()
                    .orElseThrow()
                    .single()
                    .orElseThrow()
                    .sizeAt(session.frame().orElseThrow().lastStep());
            assertThat(exported(session, "svg"))
                    .contains("reached " + size + " of 4 nodes", "Cascade " + number + " of");
        }
    }
}
