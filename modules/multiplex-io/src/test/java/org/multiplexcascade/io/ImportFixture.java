package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.io.open.NetworkFile;
import org.multiplexcascade.wording.InputException;
import org.openide.util.Lookup;

/** Writes small files, opens them, and spells out what reached the graph. */
abstract class ImportFixture {
    static final ImportOptions DEFAULTS = ImportOptions.defaults();
    static final ProjectController PROJECTS = Lookup.getDefault().lookup(ProjectController.class);

    /** Gephi's processor logs every import. Loggers are held weakly, so the level lasts only while this field does. */
    private static final Logger GEPHI_LOG = Logger.getLogger("WatchedProcessor");

    static {
        GEPHI_LOG.setLevel(Level.WARNING);
    }

    @TempDir
    Path folder;

    @AfterEach
    void closeProject() {
        PROJECTS.closeCurrentProject();
    }

    /** Windows lets nobody replace or delete a file that is left open. Only Linux lists them. */
    @AfterEach
    void noFileIsLeftOpen() throws IOException {
        for (File descriptor : OS.LINUX.isCurrentOs() ? new File("/proc/self/fd").listFiles() : new File[0]) {
            assertThat(descriptor.getCanonicalPath()).doesNotStartWith(folder.toRealPath() + "/");
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    OpenedNetwork open(String name, String text) throws ImportException {
        return open(name, text, DEFAULTS);
    }

    OpenedNetwork open(String name, String text, ImportOptions options) throws ImportException {
        return open(write(name, text), options);
    }

    static OpenedNetwork open(Path file, ImportOptions options) throws ImportException {
        return open(List.of(file), options);
    }

    /** Whatever a test opens, the table that the command line would use must say the same as the workspace. */
    static OpenedNetwork open(List<Path> files, ImportOptions options) throws ImportException {
        OpenedNetwork opened = MultiplexFiles.open(files, options);
        try {
            NetworkFile.read(files, options.settings(), Monitor.NONE)
                    .table()
                    .ifPresent(table -> TableAndGraph.assertSame(table, graph(opened)));
        } catch (InputException e) {
            throw new AssertionError(e);
        }
        return opened;
    }

    String refusal(String name, String text) {
        return refusal(write(name, text), DEFAULTS);
    }

    /** Returns the message with which a file is refused, having checked that no workspace came of it. */
    static String refusal(Path file, ImportOptions options) {
        int before = workspaceCount();
        ImportException refusal = catchThrowableOfType(ImportException.class, () -> MultiplexFiles.open(file, options));
        assertThat(refusal).as("the refusal").isNotNull();
        assertThat(workspaceCount()).isEqualTo(before);
        return refusal.getMessage();
    }

    static int workspaceCount() {
        return PROJECTS.hasCurrentProject()
                ? PROJECTS.getCurrentProject().getWorkspaces().size()
                : 0;
    }

    static Graph graph(Workspace workspace) {
        return Lookup.getDefault()
                .lookup(GraphController.class)
                .getGraphModel(workspace)
                .getGraph();
    }

    static Graph graph(OpenedNetwork opened) {
        return graph(opened.workspace());
    }

    /** Spells each edge as "a>b work" or "a-b work 2.5", with its kind, and its weight unless that is 1. */
    static List<String> ties(OpenedNetwork opened) {
        return ties(graph(opened));
    }

    static List<String> ties(Graph graph) {
        return Arrays.stream(graph.getEdges().toArray())
                .map(edge -> spell(edge, Node::getId))
                .toList();
    }

    static List<String> tiesByLabel(OpenedNetwork opened) {
        return Arrays.stream(graph(opened).getEdges().toArray())
                .map(edge -> spell(edge, Node::getLabel))
                .toList();
    }

    private static String spell(Edge edge, Function<Node, Object> name) {
        double weight = edge.getWeight();
        String shown = Double.isFinite(weight)
                ? BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString()
                : Double.toString(weight);
        return name.apply(edge.getSource())
                + (edge.isDirected() ? ">" : "-")
                + name.apply(edge.getTarget())
                + (edge.getTypeLabel() == null ? "" : " " + edge.getTypeLabel())
                + (weight == 1 ? "" : " " + shown);
    }

    static List<Object> edgeValues(OpenedNetwork opened, String title) {
        return values(graph(opened).getEdges().toArray(), title);
    }

    static List<Object> nodeValues(OpenedNetwork opened, String title) {
        return values(graph(opened).getNodes().toArray(), title);
    }

    private static List<Object> values(Element[] elements, String title) {
        var column = elements[0].getTable().toList().stream()
                .filter(any -> any.getTitle().equals(title))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(elements)
                .map(element -> element.getAttribute(column))
                .toList();
    }

    static String notes(OpenedNetwork opened) {
        return String.join("\n", opened.notes());
    }

    /** Workbooks are written by Apache POI, which shares no code with the reader. */
    Path workbook(Consumer<Workbook> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new XSSFWorkbook()) {
            filler.accept(book);
            book.write(bytes);
        }
        return write("book.xlsx", bytes.toByteArray());
    }

    static Sheet sheet(Workbook book, String name, String... rows) {
        Sheet sheet = book.createSheet(name);
        for (int r = 0; r < rows.length; r++) {
            Row row = sheet.createRow(r);
            String[] cells = rows[r].split(",", -1);
            for (int c = 0; c < cells.length; c++) {
                if (cells[c].startsWith("=")) {
                    row.createCell(c).setCellFormula(cells[c].substring(1));
                } else if (cells[c].matches("[\\d.]+")) {
                    row.createCell(c).setCellValue(Double.parseDouble(cells[c]));
                } else if (!cells[c].isEmpty()) {
                    row.createCell(c).setCellValue(cells[c]);
                }
            }
        }
        return sheet;
    }
}
