package org.multiplexcascade.io.gephi;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.FileType;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.multiplexcascade.io.container.ContainerDraft;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;
import org.openide.util.Lookup;

/** Runs one of Gephi's importers under guard. */
public final class GephiImport {
    private static final String GEXF_DEFAULT =
            "They were read as undirected, as GEXF defines it. Gephi's own import and release 1.0 read them as directed.";

    private final TextFile text;
    private final Container container;
    private final Reading reading;
    private final boolean isXml;
    private final GuardedLoader guard;

    private GephiImport(TextFile text, boolean isXml, Reading reading) {
        this.text = text;
        this.container = Lookup.getDefault().lookup(Container.Factory.class).newContainer();
        this.reading = reading;
        this.isXml = isXml;
        guard = new GuardedLoader(container.getLoader(), text.place);
    }

    /** Reads XML, or a text for whose extension Gephi has an importer. Returns nothing for any other. */
    public static Optional<NetworkDraft> read(TextFile text, boolean isXml, Reading reading) throws InputException {
        Optional<FileImporter> importer = importerFor(text.file.extension());
        if (!isXml && importer.isEmpty()) {
            return Optional.empty();
        }
        GephiImport gephi = new GephiImport(text, isXml, reading);
        try {
            return Optional.of(isXml ? gephi.readXml() : gephi.readWith(importer.get()));
        } finally {
            gephi.container.getReport().close();
            gephi.container.getReport().clean();
        }
    }

    private NetworkDraft draft() {
        NetworkDraft draft = new ContainerDraft(container.getUnloader(), reading, text.place);
        if (guard.renamedEdges > 0) {
            // NetworkX writes the keys of a multigraph as ids, and keys often name layers.
            TextColumn ids = new TextColumn();
            int row = 0;
            for (EdgeDraft edge : container.getUnloader().getEdges()) {
                ids.put(row++, guard.givenIds.get(edge.getId()));
            }
            draft.edgeColumns.addTyped(NetworkTable.ID, ids);
        }
        return draft;
    }

    /** Finds the importer for an extension among those that read a stream of text, which leaves out spreadsheets. */
    private static Optional<FileImporter> importerFor(String extension) {
        for (FileImporterBuilder builder : Lookup.getDefault().lookupAll(FileImporterBuilder.class)) {
            for (FileType type : builder.getFileTypes()) {
                for (String known : type.getExtensions()) {
                    if (known.toLowerCase(Locale.ROOT).equals("." + extension)) {
                        return Optional.of(builder.buildImporter())
                                .filter(importer -> !(importer instanceof FileImporter.FileAware));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Reads GEXF or GraphML, whichever the file's first element says it is. */
    private NetworkDraft readXml() throws InputException {
        XmlSurvey survey = XmlSurvey.of(text);
        XmlCorrections corrections = new XmlCorrections(survey, container, reading, text.place);
        corrections.declareMissingColumns();
        try (Reader in = text.open()) {
            run(importerFor(survey.format).orElseThrow(), XmlProlog.without(in, text.place));
        } catch (IOException e) {
            throw text.file.unreadable(e);
        }
        noteAddedNodes(container.getUnloader().getNodeCount() > survey.listedNodes.size());
        settleDirections(corrections.apply(), survey.isGexf() && survey.defaultDirection.isEmpty() ? GEXF_DEFAULT : "");
        if (survey.hasTimes) {
            reading.note(
                    "The file gives times, but a run has no calendar. Its warnings say what counts where times differ.");
        }
        return corrections.withRelations(draft());
    }

    /** Reads a format other than XML. */
    private NetworkDraft readWith(FileImporter importer) throws InputException {
        try (Reader in = text.open()) {
            // Programs write an undirected GML graph by saying nothing.
            boolean gml = text.file.extension().equals("gml");
            settleDirections(
                    run(importer, gml ? GmlText.plain(in) : in),
                    gml ? "They were read as undirected, as GML has it." : "");
            noteAddedNodes(container.getUnloader().containsAutoNodes());
            return draft();
        } catch (IOException | UncheckedIOException e) {
            throw text.file.unreadable(e);
        }
    }

    private EdgeDirectionDefault run(FileImporter importer, Reader in) throws InputException {
        Place place = text.place;

        IssueReview review = new IssueReview(reading, place, isXml);
        try {
            importer.setReader(in);
            if (!importer.execute(guard.loader())) {
                throw place.problem("Gephi's importer gave up on this file.");
            }
            review.review(importer.getReport());
            review.review(container.getReport());
        } catch (RuntimeException | StackOverflowError e) {
            throw explained(e);
        } finally {
            Report report = importer.getReport();
            if (report != null) {
                report.close();
                report.clean();
            }
        }
        review.finish();
        reading.noteCount(
                guard.renamedEdges,
                "edge was",
                "edges were",
                "given a new id, as another edge had the same one. The file's ids are in the column "
                        + Words.quote(NetworkTable.GIVEN_ID) + ".");
        return guard.statedDefault;
    }

    private void noteAddedNodes(boolean any) {
        if (any) {
            reading.note("Some edges name nodes that the file does not list. Those nodes were added.");
        }
    }

    /** Importers wrap whatever they meet, so the true cause is the last in the chain. */
    private InputException explained(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof InputException)) {
            cause = cause.getCause();
        }
        if (cause instanceof CancellationException) {
            throw (CancellationException) cause;
        }
        if (cause instanceof InputException) {
            return (InputException) cause;
        }
        boolean telling = cause.getMessage() != null
                && !(cause instanceof NullPointerException
                        || cause instanceof ClassCastException
                        || cause instanceof IndexOutOfBoundsException);
        return text.place.problem(
                "Gephi's importer cannot read this file"
                        + (telling ? ": " + cause.getMessage() : ". It is malformed or cut short."),
                failure);
    }

    /** Takes the reason why this format's ties are undirected unless stated, if they are. */
    private void settleDirections(EdgeDirectionDefault stated, String whyUndirected) {

        boolean unstated = stated == EdgeDirectionDefault.MIXED;
        boolean directed =
                unstated ? reading.isDirected(whyUndirected.isEmpty()) : stated == EdgeDirectionDefault.DIRECTED;
        int open = 0;
        for (EdgeDraft edge : container.getUnloader().getEdges()) {
            if (edge.getDirection() == null) {
                edge.setDirection(directed ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
                open += unstated ? 1 : 0;
            }
        }
        reading.noteDirection(
                open > 0, whyUndirected.isEmpty() ? "They were read as directed, as Gephi reads them." : whyUndirected);
    }
}
