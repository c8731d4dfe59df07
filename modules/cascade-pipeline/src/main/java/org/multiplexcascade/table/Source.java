package org.multiplexcascade.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.multiplexcascade.wording.Message;

/** Where a network came from, so that a report can say what was assumed and give a command that reads it alike. */
public final class Source {
    public static final Source UNKNOWN = new Source(List.of(), List.of(), Optional.empty());

    /** Starts a note that doubts the reading itself. Such a note is shown among the warnings. */
    public static final String DOUBT = "The file may have been misread. ";

    /** The names of the files, or a word that stands in for them. */
    public final List<String> files;
    /** The words of the command line that read it alike, without the files. */
    public final List<String> arguments;
    /** What was assumed, counted or left out. */
    public final List<String> notes;
    /** The title of the edge column whose values became the kinds, if one did. */
    public final Optional<String> kindsFrom;

    /** Layers whose edges had no kinds when our own Append had to give the new edges some. Nothing merged them. */
    public final Set<String> layersWithoutKinds;

    public Source(List<String> arguments, List<String> notes, Optional<String> kindsFrom) {
        this(List.of("FILE"), arguments, notes, kindsFrom, Set.of());
    }

    public Source(
            List<String> files,
            List<String> arguments,
            List<String> notes,
            Optional<String> kindsFrom,
            Set<String> layersWithoutKinds) {
        this.files = List.copyOf(files);
        this.arguments = List.copyOf(arguments);
        this.notes = List.copyOf(notes);
        this.kindsFrom = kindsFrom;
        this.layersWithoutKinds = Set.copyOf(layersWithoutKinds);
    }

    /** The notes that are no warnings. */
    public List<String> remarks() {
        return notes.stream().filter(note -> !note.contains(DOUBT)).collect(Collectors.toList());
    }

    public List<Message> doubts() {
        return notes.stream()
                .filter(note -> note.contains(DOUBT))
                .map(Message::withOptions)
                .collect(Collectors.toList());
    }
}
