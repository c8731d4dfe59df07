package org.multiplexcascade.read.formats;

import static org.multiplexcascade.read.ReadingSettings.FORMAT;
import static org.multiplexcascade.read.ReadingSettings.SOURCE_COLUMN;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.multiplexcascade.read.TextFormat;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.matrices.Matrices;
import org.multiplexcascade.read.mpx.MpxReader;
import org.multiplexcascade.read.muxviz.MuxvizConfig;
import org.multiplexcascade.read.muxviz.NumberedLists;
import org.multiplexcascade.read.pajek.PajekReader;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.read.tables.Tables;
import org.multiplexcascade.read.ucinet.DlReader;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;

/** Recognises the text formats, and hands each to its reader. A further format joins in here. */
public final class Formats {
    private static final int MPX_FIELDS = 3;

    private Formats() {}

    /** Returns the multiplex format that the first lines of a file are in, if they fit one. */
    public static Optional<TextFormat> recognise(InputFile file, List<String> lines) {
        if (MpxReader.startsWithHeader(lines)) {
            return Optional.of(TextFormat.MPX);
        }
        if (MuxvizConfig.matches(lines)) {
            return Optional.of(TextFormat.MUXVIZ_CONFIG);
        }
        Optional<TextFormat> numbered = NumberedLists.recognise(file, lines);
        if (numbered.isPresent() && !Set.of("csv", "tsv").contains(file.extension())) {
            return numbered;
        }
        boolean mpx = file.extension().equals("mpx") || (file.extension().equals("edges") && isBareMpx(lines));
        return mpx && !Tables.hasEdgeHeader(lines.subList(0, Math.min(1, lines.size())), Settings.DEFAULTS)
                ? Optional.of(TextFormat.MPX)
                : Optional.empty();
    }

    /**
     * Says whether a file declares a multiplex format by a header, its name or the files beside it. The shape of its
     * rows is not enough to take it from Gephi: five numbers may be an adjacency list, and a third word a date.
     */
    public static boolean isDeclared(InputFile file, List<String> lines) {
        return recognise(file, lines)
                .filter(format -> {
                    if (format == TextFormat.MPX) {
                        return MpxReader.startsWithHeader(lines)
                                || file.extension().equals("mpx");
                    }
                    return format == TextFormat.MUXVIZ_CONFIG
                            ? MuxvizConfig.namesAFileBesideIt(file, lines)
                            : NumberedLists.isDeclared(file, lines);
                })
                .isPresent();
    }

    /** Rows of actor,actor,layer. A number or an actor in the third place would make it a weight or an adjacency list. */
    private static boolean isBareMpx(List<String> lines) {
        Set<String> actors = new HashSet<>();
        Set<String> layers = new HashSet<>();
        for (String line : lines) {
            List<String> fields = Fields.split(line, ',');
            if (fields.size() == MPX_FIELDS) {
                actors.addAll(fields.subList(0, 2));
                layers.add(fields.get(2));
            } else if (!line.isBlank()) {
                return false;
            }
        }
        return !layers.isEmpty()
                && layers.stream().noneMatch(layer -> actors.contains(layer) || Numbers.isNumber(layer));
    }

    /** Returns the format that a text names in its own words, or else by its extension. Gephi reads only a part of these. */
    static Optional<TextFormat> named(InputFile file, List<String> lines) {
        if (DlReader.matches(lines)) {
            return Optional.of(TextFormat.DL);
        }
        if (PajekReader.matches(lines) || Set.of("net", "paj").contains(file.extension())) {
            return Optional.of(TextFormat.PAJEK);
        }
        return Optional.of(TextFormat.DL).filter(any -> file.extension().equals("dl"));
    }

    /** Returns the format of a text that is none of Gephi's. Whatever fits no other is a table. */
    static TextFormat detect(InputFile file, List<String> lines, Settings settings) throws InputException {
        if (settings.get(SOURCE_COLUMN).isPresent() || Tables.hasDictionaries(lines)) {
            return TextFormat.TABLE;
        }
        Optional<TextFormat> recognised = recognise(file, lines);
        if (recognised.isEmpty() && NumberedLists.couldBeEither(lines) && !Tables.hasEdgeHeader(lines, settings)) {
            throw file.place.problem(
                    "Each line has four numbers. These could be layer, node, node, weight (CoMuNe) or node,"
                            + " layer, node, layer (muxViz). Choose the format (" + FORMAT.option()
                            + " comune or muxviz-extended), or"
                            + " add a header row such as Source Target Layer Weight.");
        }
        return recognised.orElse(TextFormat.TABLE);
    }

    /** Returns a file's content as it stands, with no step that follows for all formats.  */
    public static NetworkDraft read(TextFormat format, TextFile text, Reading reading) throws InputException {
        NetworkDraft draft = new NetworkDraft(reading, text.place);
        if (format == TextFormat.TABLE) {
            Tables.readEdges(text, draft);
        } else if (format == TextFormat.MPX) {
            MpxReader.read(text, draft);
        } else if (format == TextFormat.MUXVIZ_CONFIG) {
            MuxvizConfig.read(text, draft);
        } else if (format == TextFormat.MATRIX) {
            Matrices.read(text, draft);
        } else if (format == TextFormat.DL) {
            DlReader.read(text, draft);
        } else if (format == TextFormat.PAJEK) {
            PajekReader.read(text, draft);
        } else {
            NumberedLists.read(format, text, draft);
        }
        return draft;
    }
}
