package org.multiplexcascade.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.project.api.Workspace;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.edit.KindColumn;
import org.multiplexcascade.output.OutputFile;
import org.openide.util.Lookup;

/**
 * Writes a workspace with Gephi's exporters.
 *
 * <p>Those log a failure and carry on, so each file is read back before it takes its place.
 */
final class GraphFiles {
    static final List<String> EXTENSIONS = List.of("gexf", "graphml", "gephi");

    private GraphFiles() {}

    static void write(Workspace workspace, Path file) throws IOException {
        String extension = OutputFile.extension(file);
        OutputFile.write(file, draft -> {
            try {
                if (extension.equals("gephi")) {
                    saveProject(workspace, draft);
                } else {
                    export(workspace, extension, draft);
                }
            } catch (RuntimeException | XMLStreamException e) {
                throw new IOException(
                        "Gephi's exporter did not finish; the disk may be full, or the text may hold a character that XML forbids",
                        e);
            }
        });
    }

    private static void saveProject(Workspace workspace, Path draft) throws IOException {
        // A workspace whose graph was never asked for is saved empty, and the project then fails to open.
        workspace.getProject().getWorkspaces().forEach(Workspaces::graphOf);
        Workspaces.controller()
                .saveProject(workspace.getProject(), draft.toAbsolutePath().toFile());
        try (ZipFile zip = new ZipFile(draft.toFile())) {
            if (zip.getEntry("Workspace_" + workspace.getId() + "_graphstore_bytes") == null) {
                throw new IOException("Gephi saved the project without its graph");
            }
        }
    }

    private static void export(Workspace workspace, String extension, Path draft)
            throws IOException, XMLStreamException {
        if (extension.equals("graphml")) {
            KindColumn.addIfMissing(Workspaces.graphOf(workspace));
        }
        CharacterExporter exporter = (CharacterExporter)
                Lookup.getDefault().lookup(ExportController.class).getExporter(extension);
        exporter.setWorkspace(workspace);
        try (Writer writer = Files.newBufferedWriter(draft, StandardCharsets.UTF_8)) {
            exporter.setWriter(writer);
            exporter.execute();
        }
        try (InputStream written = Files.newInputStream(draft)) {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(written);
            while (xml.hasNext()) {
                xml.next();
            }
        }
    }
}
