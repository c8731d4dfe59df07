package org.multiplexcascade.io.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.io.append.Appender;
import org.multiplexcascade.io.container.ContainerDraft;
import org.multiplexcascade.io.container.TieKeeping;
import org.multiplexcascade.io.container.WorkspaceLoader;
import org.multiplexcascade.io.gephi.GephiImport;
import org.multiplexcascade.io.gephi.ProjectFile;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.formats.NetworkReader;
import org.multiplexcascade.read.several.FileNames;
import org.multiplexcascade.read.several.SeveralFiles;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.wording.InputException;

/**
 * A file that has been read and checked, or several that are the layers of one network. For our own formats, nothing of
 * Gephi is loaded until a graph is wanted.
 */
public final class NetworkFile {
    private static final double SHARE_OF_CONTAINER = 0.3;

    /** The first, if there are several. */
    private final InputFile file;

    private final List<String> names;
    private final Settings settings;

    /** Empty for a project, which only Gephi can read, and only by opening it. */
    private final Optional<NetworkDraft> draft;

    private NetworkFile(List<InputFile> files, Settings settings, Optional<NetworkDraft> draft) {
        this.file = files.get(0);
        this.names = FileNames.relative(files);
        this.settings = settings;
        this.draft = draft;
    }

    /** Reads a file, under the settings of reading and of the mapping, and touches no workspace. */
    public static NetworkFile read(Path path, Settings settings, Monitor monitor) throws InputException {
        return read(List.of(path), settings, monitor);
    }

    /** Does the same for one file or several. */
    public static NetworkFile read(List<Path> paths, Settings settings, Monitor monitor) throws InputException {
        List<InputFile> files = SeveralFiles.check(paths, settings);
        if (files.get(0).isProject()) {
            return new NetworkFile(files, settings, Optional.empty());
        }
        try {
            NetworkDraft draft = NetworkReader.read(files, settings, monitor, (text, isXml, reading) -> {
                Optional<NetworkDraft> read = GephiImport.read(text, isXml, reading);
                if (files.size() > 1 && read.orElse(null) instanceof ContainerDraft) {
                    ((ContainerDraft) read.orElseThrow()).copyLooks();
                }
                return read;
            });
            return new NetworkFile(files, settings, Optional.of(draft));
        } catch (OutOfMemoryError e) {
            throw ReadingLimits.outOfMemory(files.get(0).place, e);
        }
    }

    /** Returns what to call the workspace. */
    private String title() {
        String name = String.valueOf(file.path.getFileName());
        // Gephi cuts a title at its last dot.
        return names.size() == 1 ? name : name.replaceFirst("(?<=.)\\..*", "") + " and " + (names.size() - 1) + " more";
    }

    /** Returns the table that the opened graph would give, unless the file is a project or in one of Gephi's formats. */
    public Optional<NetworkTable> table() {
        return draft.filter(read -> !(read instanceof ContainerDraft)).map(read -> read.table(names));
    }

    /** Returns what was assumed, counted or left out. */
    public List<String> notes() {
        return draft.map(read -> read.reading.notes()).orElse(List.of());
    }

    /** Returns the content of any file but a project, for which it gives this refusal. */
    public NetworkDraft content(String refusal) throws InputException {
        return draft.orElseThrow(() -> file.place.problem(refusal));
    }

    /** Opens the network in a new workspace, whole or not at all. A project takes the place of the current one. */
    public Workspace open(Monitor monitor) throws InputException {
        if (draft.isEmpty()) {
            return ProjectFile.open(file, settings);
        }
        ContainerUnloader container =
                TieKeeping.containerOf(draft.get(), title(), Runner.part(monitor, 0, SHARE_OF_CONTAINER));
        return WorkspaceLoader.load(
                container,
                draft.get().place,
                draft.get().table(names).source,
                Runner.part(monitor, SHARE_OF_CONTAINER, 1));
    }

    /** Adds the network to a workspace, whole or not at all, and returns what was assumed, counted or left out. */
    public List<String> appendTo(Workspace workspace) throws InputException {
        NetworkDraft read = content("A Gephi project cannot be appended. Export its network as GEXF first.");
        return new Appender().append(TieKeeping.containerOf(read, title(), Monitor.NONE), settings, notes(), workspace);
    }
}
