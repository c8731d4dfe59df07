package org.multiplexcascade.read.formats;

import static org.multiplexcascade.read.ReadingSettings.FORMAT;
import static org.multiplexcascade.read.ReadingSettings.NODE_TABLE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.read.TextFormat;
import org.multiplexcascade.read.draft.LayerKinds;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.matrices.Matrices;
import org.multiplexcascade.read.several.SeveralFiles;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.read.tables.Tables;
import org.multiplexcascade.read.tables.Worksheet;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Takes a file of any format to a finished draft, in which every tie is an edge of its own. */
public final class NetworkReader {
    /** No importer of Gephi's takes these, so none needs to be loaded and asked. */
    private static final Set<String> OWN_EXTENSIONS =
            Set.of("", "csv", "tsv", "tab", "txt", "dat", "edges", "edgelist", "ncol", "mpx");

    /** Reads the formats that are left to Gephi. */
    public interface OtherFormats {
        /** Returns nothing if the text is not XML, and its extension is not known either. */
        Optional<NetworkDraft> read(TextFile text, boolean isXml, Reading reading) throws InputException;
    }

    private NetworkReader() {}

    /** Reads one file, or several as the layers of one network. */
    public static NetworkDraft read(List<InputFile> files, Settings settings, Monitor monitor, OtherFormats others)
            throws InputException {
        NetworkDraft draft = files.size() == 1
                ? readContent(files.get(0), new Reading(settings, monitor), others)
                : SeveralFiles.read(files, settings, monitor, (file, own) -> readContent(file, own, others));
        Reading reading = draft.reading;
        if (draft.nodes.isEmpty()) {
            throw draft.place.problem("The file holds no nodes and no ties.");
        }
        if (reading.get(NODE_TABLE).isPresent()) {
            Tables.readNodes(InputFile.of(reading.get(NODE_TABLE).get()), draft);
        }
        draft.completeLabels();
        for (String name : reading.layerColumns()) {
            requireEdgeColumn(draft, name);
        }
        LayerKinds.settle(draft);
        reading.beginPass(1);
        reading.reached(1);
        return draft;
    }

    private static NetworkDraft readContent(InputFile file, Reading reading, OtherFormats others)
            throws InputException {
        if (Tables.isWorkbook(file)) {
            List<Worksheet> sheets = Tables.sheetsOf(file, reading);
            return Matrices.readWorkbook(file, sheets, reading, asList -> {
                NetworkDraft draft = new NetworkDraft(asList, file.place);
                Tables.readWorkbook(file, sheets, draft);
                return draft;
            });
        }
        TextFile text = TextFile.of(file, reading);
        if (reading.get(FORMAT).isPresent()) {
            return Formats.read(reading.get(FORMAT).get(), text, reading);
        }
        List<String> lines = text.firstLines();
        String first =
                lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
        boolean isXml = first.strip().matches("(?is)<([?!]|gexf|graphml|html).*")
                || List.of("gexf", "graphml", "xml").contains(file.extension());
        Optional<TextFormat> named = Formats.named(file, lines);
        if (named.isPresent() && !isXml) {
            return Formats.read(named.get(), text, reading);
        }
        Optional<NetworkDraft> other = isXml || !OWN_EXTENSIONS.contains(file.extension())
                ? others.read(text, isXml, reading)
                : Optional.empty();
        return other.isPresent()
                ? other.get()
                : Matrices.readText(
                        text,
                        reading,
                        asList -> Formats.read(Formats.detect(file, lines, reading.settings), text, asList));
    }

    private static void requireEdgeColumn(NetworkDraft draft, String name) throws InputException {
        if (draft.edgeColumns.find(name).isEmpty() && !name.matches("(?i)label|id|weight")) {
            List<String> titles = draft.edgeColumns.titles();
            throw draft.place.problem("The edges have no column " + Words.quote(name) + ". "
                    + (titles.isEmpty() ? "They have no columns" : "Their columns are " + Words.quotedList(titles))
                    + "; layers can also come from their kind or label.");
        }
    }
}
