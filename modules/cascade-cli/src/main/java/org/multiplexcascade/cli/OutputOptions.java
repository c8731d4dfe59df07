package org.multiplexcascade.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.io.MultiplexFiles;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.output.OutputFile;
import org.multiplexcascade.picture.Arrangement;
import org.multiplexcascade.picture.PictureFiles;
import org.multiplexcascade.picture.Positions;
import org.multiplexcascade.wording.InputException;
import picocli.CommandLine.Option;

/** The files that a command writes, beside what it prints. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Also write the table (.csv), the graph with the results as node columns (.gexf, .graphml, .gephi), a picture of a cascade, of centrality or of the layers (.png, .svg, .pdf), or a cascade's playback (.gif).")
    private @Nullable Path output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a report, as one web page.")
    private @Nullable Path report;

    final TimelineOption timeline = new TimelineOption();
    final ByLayerOption byLayer = new ByLayerOption();

    /** Only for the commands that draw a result. */
    static final class ByLayerOption {
        @Option(names = "--by-layer", description = "In the picture or animation, draw the layers side by side.")
        private boolean isGiven;

        Arrangement arrangement() {
            return isGiven ? Arrangement.BY_LAYER : Arrangement.ONE_GRAPH;
        }
    }

    /** Only for the commands that follow a cascade. */
    static final class TimelineOption {
        @Option(
                names = "--timeline",
                paramLabel = "FILE.gexf",
                description =
                        "Also write a graph for Gephi's timeline, in which each node appears at the step when it activates.")
        private @Nullable Path file;
    }

    /** Refuses before any work is done what could not be written after it. */
    void check(Analysis<?> analysis, List<Path> inputs) throws InputException, IOException {
        if (output != null) {
            checkOutput(output, analysis);
            // A graph file may take its own place, since it keeps all that it held.
            requireApart(output, writesGraph() ? List.of() : inputs, "the input");
        }
        if (byLayer.isGiven && (output == null || !isDrawn(output))) {
            throw new InputException("--by-layer needs a picture to draw. Add one, such as -o layers.png.");
        }
        if (timeline.file != null) {
            OutputFile.check(timeline.file, List.of(PictureFiles.TIMELINE));
            requireApart(timeline.file, inputs, "the input");
            requireApart(timeline.file, output == null ? List.of() : List.of(output), "the other output");
        }
        if (report != null) {
            OutputFile.check(report, List.of("html", "htm"));
        }
    }

    private static void requireApart(Path file, List<Path> others, String what) throws InputException, IOException {
        for (Path other : others) {
            boolean bothExist = Files.exists(file) && Files.exists(other);
            if (bothExist
                    ? Files.isSameFile(file, other)
                    : file.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize())) {
                throw new InputException(
                        "Cannot write " + file + ": the result would replace " + what + ". Choose another name.");
            }
        }
    }

    /** Whether {@link #write} needs Gephi's graph, for its exporters or its layout. */
    boolean needsGraph() {
        return timeline.file != null
                || (output != null && !OutputFile.extension(output).equals("csv"));
    }

    void write(Findings<?> findings, Optional<Snapshot> graph, Terminal terminal) throws IOException, InputException {
        List<Path> played = new ArrayList<>();
        if (output != null) {
            if (OutputFile.extension(output).equals(PictureFiles.ANIMATION)) {
                played.add(output);
            } else {
                write(findings, graph, output, terminal);
                terminal.note("Wrote " + output);
            }
        }
        if (timeline.file != null) {
            played.add(timeline.file);
        }
        if (!played.isEmpty()) {
            Playback playback =
                    terminal.run(() -> findings.playback.orElseThrow().apply(terminal.runner));
            Positions positions = layOut(graph.orElseThrow(), terminal);
            for (Path file : played) {
                PictureFiles.write(
                        playback,
                        positions,
                        byLayer.arrangement(),
                        file,
                        terminal.runner.stage("writing " + file, 0, 1));
                terminal.note("Wrote " + file);
            }
        }
        if (report != null) {
            OutputFile.writeText(
                    report, writer -> writer.write(findings.report.get().standalone()));
            terminal.note("Wrote " + report);
        }
    }

    private void write(Findings<?> findings, Optional<Snapshot> graph, Path file, Terminal terminal)
            throws IOException, InputException {
        if (writesGraph()) {
            writeGraph(findings, graph.orElseThrow(), file, terminal);
        } else if (PictureFiles.STILLS.contains(OutputFile.extension(file))) {
            PictureFiles.write(
                    picture(findings, terminal),
                    layOut(graph.orElseThrow(), terminal),
                    byLayer.arrangement(),
                    file,
                    terminal.runner.stage("drawing", 0, 1));
        } else {
            OutputFile.writeText(file, new TablePrinter(findings.table)::writeCsv);
        }
    }

    private static void writeGraph(Findings<?> findings, Snapshot graph, Path file, Terminal terminal)
            throws IOException, InputException {
        // Gephi scatters unplaced nodes when it imports a file, but not when it opens a project.
        if (findings.coloursGraph || OutputFile.extension(file).equals("gephi")) {
            layOut(graph, terminal);
        }
        graph.write(findings.columns);
        if (findings.coloursGraph) {
            ColouredGraph.apply(picture(findings, terminal), graph, workspace(graph));
        }
        GraphFiles.write(workspace(graph), file);
    }

    private static Picture picture(Findings<?> findings, Terminal terminal) throws InputException {
        return terminal.run(() -> findings.picture.orElseThrow().apply(terminal.runner));
    }

    private static Positions layOut(Snapshot graph, Terminal terminal) throws InputException {
        terminal.run(() ->
                MultiplexFiles.layOutIfUnplaced(workspace(graph), terminal.runner.stage("laying out the graph", 0, 1)));
        return graph.positions();
    }

    private static Workspace workspace(Snapshot graph) {
        return Workspaces.holding(graph.graphModel()).orElseThrow();
    }

    boolean writesGraph() {
        return output != null && GraphFiles.EXTENSIONS.contains(OutputFile.extension(output));
    }

    /** Whether the graph goes to a format that has no place for the mapping. */
    boolean dropsMapping() {
        return writesGraph() && output != null && !OutputFile.extension(output).equals("gephi");
    }

    private static boolean isDrawn(Path file) {
        return PictureFiles.DRAWN.contains(OutputFile.extension(file));
    }

    private static void checkOutput(Path file, Analysis<?> analysis) throws InputException {
        List<String> extensions = new ArrayList<>(GraphFiles.EXTENSIONS);
        extensions.add("csv");
        extensions.addAll(analysis.draws() ? PictureFiles.STILLS : List.of());
        extensions.addAll(analysis.plays() ? List.of(PictureFiles.ANIMATION) : List.of());
        String extension = OutputFile.extension(file);
        boolean isAnimation = extension.equals(PictureFiles.ANIMATION);
        if (isDrawn(file) && !extensions.contains(extension)) {
            throw new InputException("Cannot write " + file + ": only "
                    + (isAnimation
                            ? "spread, best-seeds, block and trace have a playback"
                            : "layers, centrality, spread, best-seeds, block and trace draw a picture")
                    + ". This command writes ." + String.join(", .", extensions) + ", and a page with --report.");
        }
        OutputFile.check(file, extensions);
        if (isDrawn(file)) {
            PictureFiles.requireFonts(file);
        }
    }
}
