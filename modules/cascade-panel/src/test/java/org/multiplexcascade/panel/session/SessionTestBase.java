package org.multiplexcascade.panel.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.junit.jupiter.api.AfterEach;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.gephi.run.BackgroundRun;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.Networks;

/** Drives a session, and waits for its threads. */
public abstract class SessionTestBase {
    @AfterEach
    void closeProject() {
        Workspaces.controller().closeCurrentProject();
    }

    protected static CascadeSession session(GraphModel model) {
        return CascadeSession.of(model).orElseThrow();
    }

    protected static CascadeSession run(GraphModel model, String... seeds) {
        CascadeSession session = session(model);
        session.setSeeds(Networks.nodes(model, seeds));
        finish(session.run());
        return session;
    }

    /** Saves the project, closes it, and gives the graph as it opens again. */
    protected static GraphModel reopened(Path folder) throws IOException {
        ProjectController projects = Workspaces.controller();
        Path file = Files.createFile(folder.resolve("saved.gephi"));
        projects.saveProject(projects.getCurrentProject(), file.toFile());
        projects.closeCurrentProject();
        projects.openProject(file.toFile());
        return Workspaces.currentGraph().orElseThrow();
    }

    protected static void finish(BackgroundRun run) {
        await(() -> !run.isRunning());
    }

    protected static double probability(GraphModel model, String id) {
        return (Double) Networks.node(model, id).getAttribute(Activation.COLUMN);
    }

    protected static void await(BooleanSupplier condition) {
        assertThat(eventually(condition)).as("what the test was waiting for").isTrue();
    }

    /** The colours of the nodes a, b, c and so on. */
    protected static void awaitColours(GraphModel model, Color... expected) {
        String[] ids = "abcdefgh".substring(0, expected.length).split("");
        eventually(() -> Networks.colours(model, ids).equals(List.of(expected)));
        assertThat(Networks.colours(model, ids)).containsExactly(expected);
    }

    private static boolean eventually(BooleanSupplier condition) {
        for (int tries = 0; tries < 30_000 && !condition.getAsBoolean(); tries++) {
            LockSupport.parkNanos(2_000_000);
        }
        return condition.getAsBoolean();
    }
}
