package org.multiplexcascade.io;

import java.nio.file.Path;
import java.util.List;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.io.open.FirstLayout;
import org.multiplexcascade.io.open.NetworkFile;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.wording.InputException;

/**
 * Opens networks without losing a tie.
 *
 * <p>Gephi's own import merges edges that have the same ends and kind, so a tie a–b in "work" and a tie a–b in "lunch"
 * become one. Here every tie stays an edge of its own, and takes its layer as its kind where the layer is known.
 *
 * <pre>{@code
 * OpenedNetwork opened = MultiplexFiles.open(Path.of("office.csv"), ImportOptions.defaults());
 * opened.notes().forEach(System.err::println);
 * Workspace workspace = opened.workspace();
 * }</pre>
 */
public final class MultiplexFiles {
    private MultiplexFiles() {}

    /**
     * Opens a file in a new workspace of the current project, which is created if there is none. A Gephi project file
     * replaces the current project instead.
     *
     * @throws ImportException if the file cannot be read, or could be read in more than one way; no workspace is left
     */
    public static OpenedNetwork open(Path file, ImportOptions options) throws ImportException {
        return open(file, options, Monitor.NONE);
    }

    /**
     * Does the same as {@link #open(Path, ImportOptions)}, and reports progress.
     *
     * @throws ImportException if the file cannot be read, or could be read in more than one way; no workspace is left
     * @throws java.util.concurrent.CancellationException if the monitor cancels; no workspace is left
     */
    public static OpenedNetwork open(Path file, ImportOptions options, Monitor monitor) throws ImportException {
        return open(List.of(file), options, monitor);
    }

    /**
     * Opens several files as one network. Each is a layer, named after what differs in their names, unless it has layers
     * of its own. Nodes are matched by id, or by label where the files number them differently.
     *
     * @throws ImportException if a file cannot be read, or is given twice; no workspace is left
     */
    public static OpenedNetwork open(List<Path> files, ImportOptions options) throws ImportException {
        return open(files, options, Monitor.NONE);
    }

    /**
     * Does the same as {@link #open(List, ImportOptions)}, and reports progress.
     *
     * @throws ImportException if a file cannot be read, or is given twice; no workspace is left
     * @throws java.util.concurrent.CancellationException if the monitor cancels; no workspace is left
     */
    public static OpenedNetwork open(List<Path> files, ImportOptions options, Monitor monitor) throws ImportException {
        try {
            NetworkFile read = NetworkFile.read(files, options.settings(), Runner.part(monitor, 0, 0.5));
            return new OpenedNetwork(read.open(Runner.part(monitor, 0.5, 1)), read.notes());
        } catch (InputException e) {
            throw new ImportException(e.message().onCommandLine(), e);
        }
    }

    /**
     * Adds a file's nodes and ties to a workspace. Nodes are matched by id, and columns by title. Each tie's layer goes
     * wherever the workspace keeps its layers; a file that names none becomes one layer, named after it.
     *
     * @return plain sentences that say what was assumed, counted or left out
     * @throws ImportException if the file cannot be read, or the workspace cannot hold it; the workspace is unchanged
     */
    public static List<String> append(Path file, ImportOptions options, Workspace workspace) throws ImportException {
        try {
            return NetworkFile.read(file, options.settings(), Monitor.NONE).appendTo(workspace);
        } catch (InputException e) {
            throw new ImportException(e.message().onCommandLine(), e);
        }
    }

    /**
     * Lays the graph out with ForceAtlas 2 if all its nodes lie on one spot, and spreads out positions that are too
     * close together to draw. The same graph always gets the same picture, and larger graphs get fewer steps. In a small graph, nodes of Gephi's default size are enlarged.
     *
     * @return whether any node was moved
     * @throws java.util.concurrent.CancellationException if the monitor cancels; the positions reached so far stay
     */
    public static boolean layOutIfUnplaced(Workspace workspace, Monitor monitor) {
        return FirstLayout.applyIfUnplaced(workspace, monitor);
    }
}
