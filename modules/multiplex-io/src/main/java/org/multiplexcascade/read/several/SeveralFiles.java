package org.multiplexcascade.read.several;

import static org.multiplexcascade.read.ReadingSettings.NODE_TABLE;
import static org.multiplexcascade.read.source.Hints.hint;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.read.tables.Tables;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Reads each of several files as it would be read alone, and joins them. */
public final class SeveralFiles {
    private static final double SHARE_OF_READING = 0.8;

    /** Reads the content of one file. */
    public interface OneFile {
        NetworkDraft read(InputFile file, Reading reading) throws InputException;
    }

    private SeveralFiles() {}

    /** Checks the paths, and passes over the node table, which a pattern such as *.csv takes in too. */
    public static List<InputFile> check(List<Path> paths, Settings settings) throws InputException {
        Optional<Path> nodeTable = settings.get(NODE_TABLE).filter(any -> paths.size() > 1);
        List<InputFile> files = new ArrayList<>();
        for (Path path : paths) {
            InputFile file = InputFile.of(path);
            for (InputFile earlier : files) {
                if (isSame(earlier, file)) {
                    throw file.place.problem("This file is given twice.");
                }
            }
            if (nodeTable.isEmpty() || !isSame(InputFile.of(nodeTable.get()), file)) {
                files.add(file);
            }
            if (file.isProject() && paths.size() > 1) {
                throw file.place.problem("A Gephi project opens only alone. Export its network as GEXF first.");
            }
        }
        if (files.isEmpty()) {
            throw new InputException("No file with ties was given.");
        }
        return files;
    }

    private static boolean isSame(InputFile one, InputFile other) throws InputException {
        try {
            return Files.isSameFile(one.path, other.path);
        } catch (IOException e) {
            throw other.unreadable(e);
        }
    }

    /** Returns the files as one network, with no step that follows for all formats. */
    public static NetworkDraft read(List<InputFile> files, Settings settings, Monitor monitor, OneFile reader)
            throws InputException {
        List<NetworkDraft> parts = readEach(files, settings, Runner.part(monitor, 0, SHARE_OF_READING), reader);
        List<String> paths = FileNames.relative(files);
        List<String> layers = FileNames.ofLayers(files);
        NetworkDraft whole = new NetworkDraft(
                new Reading(settings, Runner.part(monitor, SHARE_OF_READING, 1)), Place.file(Words.list(paths)));
        List<int[]> nodes = JoinedNodes.join(parts, whole);
        JoinedTies ties = new JoinedTies(parts, whole);
        for (int i = 0; i < parts.size(); i++) {
            ties.add(parts.get(i), layers.get(i), nodes.get(i));
        }
        ties.finish();
        noteStrangers(nodes, paths, whole);
        passOnNotes(parts, paths, whole.reading);
        return whole;
    }

    /** A short file without a header may be clear only once the nodes of the others are known, so it is tried again. */
    private static List<NetworkDraft> readEach(
            List<InputFile> files, Settings settings, Monitor monitor, OneFile reader) throws InputException {
        Map<Integer, NetworkDraft> parts = new TreeMap<>();
        Deque<Integer> waiting =
                IntStream.range(0, files.size()).boxed().collect(Collectors.toCollection(ArrayDeque::new));
        Map<Integer, Integer> knownAtFailure = new HashMap<>();
        while (!waiting.isEmpty()) {
            int next = waiting.remove();
            double share = 1.0 / files.size();
            Reading reading =
                    new Reading(settings, Runner.part(monitor, share * parts.size(), share * (parts.size() + 1)));
            reading.isKnownNode = name -> parts.values().stream().anyMatch(part -> part.nodes.find(name) >= 0);
            try {
                parts.put(next, reader.read(files.get(next), reading));
            } catch (InputException e) {
                if (waiting.isEmpty() || Objects.equals(knownAtFailure.put(next, parts.size()), parts.size())) {
                    throw explained(e, files.get(next), reading);
                }
                waiting.add(next);
            }
        }
        return List.copyOf(parts.values());
    }

    private static InputException explained(InputException refusal, InputFile file, Reading reading)
            throws InputException {
        List<String> top = Tables.isWorkbook(file)
                ? List.of()
                : TextFile.peek(file, reading).stream().limit(1).collect(Collectors.toList());
        if (!Tables.hasNodeHeader(top) || Tables.hasEdgeHeader(top, reading.settings)) {
            return refusal;
        }
        return file.place.problem(
                "This file starts like a node table. If it holds ties, open it alone to see what is wrong. If not,"
                        + " give it as the node table" + hint(NODE_TABLE),
                refusal);
    }

    /** A file that shares no node with the others is more often named in another way than a layer apart. */
    private static void noteStrangers(List<int[]> nodes, List<String> paths, NetworkDraft whole) {
        int[] files = new int[whole.nodes.size()];
        nodes.stream().flatMapToInt(IntStream::of).forEach(node -> files[node]++);
        List<String> strangers = IntStream.range(0, nodes.size())
                .filter(i ->
                        nodes.get(i).length > 0 && IntStream.of(nodes.get(i)).allMatch(node -> files[node] == 1))
                .mapToObj(paths::get)
                .collect(Collectors.toList());
        whole.reading.noteCount(
                strangers.size(),
                "file shares",
                "files share",
                "no node with any other: " + Words.quotedList(strangers) + ". Check that all name their nodes alike.");
    }

    private static void passOnNotes(List<NetworkDraft> parts, List<String> paths, Reading whole) {
        Map<String, List<String>> filesByNote = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (String note : parts.get(i).reading.notes()) {
                filesByNote.computeIfAbsent(note, any -> new ArrayList<>()).add(paths.get(i));
            }
        }
        filesByNote.forEach((note, files) ->
                whole.note((files.size() == parts.size() ? "Each file" : Words.list(files)) + ": " + note));
    }
}
