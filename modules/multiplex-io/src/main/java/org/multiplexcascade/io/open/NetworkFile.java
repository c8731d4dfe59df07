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
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.wording.InputException;

/** A file that has been read and checked. For our own formats, nothing of Gephi is loaded until a graph is wanted. */
public final class NetworkFile {
    private static final double SHARE_OF_CONTAINER = 0.3;

    private final InputFile file;
    private final Settings settings;

    /** Empty for a project, which only Gephi can read, and only by opening it. */
    private final Optional<NetworkDraft> draft;

    private NetworkFile(InputFile file, Settings settings, Optional<NetworkDraft> draft) {
        this.file = file;
        this.settings = settings;
        this.draft = draft;
    }

    /** Reads a file, under the settings of reading and of the mapping, and touches no workspace. */
    public static NetworkFile read(Path path, Settings settings, Monitor monitor) throws InputException {
        InputFile file = InputFile.of(path);
        Reading reading = new Reading(settings, monitor);
        try {
            return new NetworkFile(
                    file,
                    settings,
                    file.isProject()
                            ? Optional.empty()
                            : Optional.of(NetworkReader.read(
                                    file, reading, (text, isXml) -> GephiImport.read(text, isXml, reading))));
        } catch (OutOfMemoryError e) {
            throw ReadingLimits.outOfMemory(file.place, e);
        }
    }

    /** Returns the table that the opened graph would give, unless the file is a project or in one of Gephi's formats. */
    public Optional<NetworkTable> table() {
        return draft.filter(read -> !(read instanceof ContainerDraft))
                .map(read -> read.table(List.of(String.valueOf(file.path.getFileName()))));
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
                TieKeeping.containerOf(draft.get(), file, Runner.part(monitor, 0, SHARE_OF_CONTAINER));
        return WorkspaceLoader.load(
                container, file.place, draft.get().table().source, Runner.part(monitor, SHARE_OF_CONTAINER, 1));
    }

    /** Adds the network to a workspace, whole or not at all, and returns what was assumed, counted or left out. */
    public List<String> appendTo(Workspace workspace) throws InputException {
        NetworkDraft read = content("A Gephi project cannot be appended. Export its network as GEXF first.");
        return new Appender().append(TieKeeping.containerOf(read, file, Monitor.NONE), settings, notes(), workspace);
    }
}
