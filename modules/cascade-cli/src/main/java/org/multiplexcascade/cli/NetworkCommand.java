package org.multiplexcascade.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.MethodSettings;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.Diagnosis;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.gephi.graph.GraphTable;
import org.multiplexcascade.gephi.graph.SavedMapping;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.io.open.NetworkFile;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.mapping.ProtocolCells;
import org.multiplexcascade.read.ReadingSettings;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command of any analysis: it checks the options, reads the file, runs the analysis, and prints and writes. */
final class NetworkCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "The network: GEXF, GraphML, a table or matrix (CSV, xlsx), UCINET DL, Pajek, .mpx, .edges, a muxViz config or a .gephi project. Of several files, each is a layer.")
    private List<Path> files;

    @Mixin
    private OutputOptions output = new OutputOptions();

    private final Analysis<?> analysis;
    private final SettingOptions options = new SettingOptions();

    /** Built only if the file or an output needs Gephi. */
    private Optional<Snapshot> graph = Optional.empty();

    private NetworkCommand(Analysis<?> analysis) {
        this.analysis = analysis;
    }

    static CommandSpec of(Analysis<?> analysis) {
        NetworkCommand command = new NetworkCommand(analysis);
        CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(analysis.command);
        spec.usageMessage().description(analysis.description);
        if (analysis.draws() && analysis.computes()) {
            spec.addMixin("byLayer", CommandSpec.forAnnotatedObject(command.output.byLayer));
        }
        if (analysis.plays()) {
            spec.addMixin("timeline", CommandSpec.forAnnotatedObject(command.output.timeline));
        }
        command.options.add(analysis.settings.settings(), spec);
        command.options.add(MappingSettings.GROUP.settings(), spec);
        command.options.add(List.of(MappingSettings.IGNORE_SAVED), spec);
        command.options.add(analysis.computes() ? MethodSettings.GROUP.settings() : List.of(), spec);
        command.options.add(ReadingSettings.GROUP.settings(), spec);
        return spec;
    }

    @Override
    public Integer call() throws InputException, IOException {
        Terminal terminal = Terminal.of(spec);
        Settings given = options.read(spec);
        RunOptions method = MethodSettings.options(given);
        output.check(
                analysis,
                Stream.concat(files.stream(), given.get(ReadingSettings.NODE_TABLE).stream())
                        .collect(Collectors.toList()));
        MappedNetwork network = terminal.run(() -> map(given, terminal.runner));
        Optional<Diagnosis> diagnosis = terminal.run(() -> {
            terminal.status("trying the settings");
            return analysis.diagnose(network, given, method, terminal.runner);
        });
        // The summary waits until the work is under way, so that a refusal stands alone.
        terminal.beforeProgress = () -> announce(diagnosis, network, terminal);
        Findings<?> findings = terminal.run(() -> analysis.run(network, given, method, terminal.runner));
        terminal.beforeProgress.run();
        findings.notes.forEach(note -> terminal.note(note.onCommandLine()));
        if (output.writesGraph()) {
            findings.columnNotes.forEach(terminal::note);
        }
        // First, so that a long run is not lost to a full disk.
        new TablePrinter(findings.table).print(terminal);
        output.write(findings, graph, terminal);
        if (output.dropsMapping()
                && !Mapping.of(SavedMapping.read(graph.orElseThrow().graphModel()))
                        .equals(Mapping.defaults())) {
            terminal.note(
                    "That format does not keep the choice of layers, protocols and rules. Give the same options when you open it, or write a .gephi project.");
        }
        if (terminal.lostOutput()) {
            throw new IOException("The result could not be written whole to standard output.");
        }
        return 0;
    }

    private MappedNetwork map(Settings given, Runner runner) throws InputException {
        NetworkFile read = NetworkFile.read(files, given, runner.stage("reading the file", 0, 1));
        Optional<NetworkTable> table = read.table().filter(any -> !output.needsGraph());
        if (table.isPresent()) {
            return analysis.map(table.get(), overlay(Settings.DEFAULTS, given, table.get()), runner);
        }
        GraphModel model = Workspaces.graphOf(read.open(runner.stage("building Gephi's graph", 0, 1)));
        GraphTable copy = GraphTable.of(model, runner.stage("reading the graph", 0, 1));
        Settings mapping = overlay(
                given.get(MappingSettings.IGNORE_SAVED) ? Settings.DEFAULTS : SavedMapping.read(model),
                given,
                copy.table);
        SavedMapping.write(model, mapping);
        MappedNetwork network = analysis.map(copy.table, mapping, runner);
        graph = Optional.of(new Snapshot(copy, network));
        return network;
    }

    private static Settings overlay(Settings saved, Settings given, NetworkTable table) throws InputException {
        Settings mapping = MappingSettings.overlay(saved, given);
        if (given.has(MappingSettings.PROTOCOL_MAP)
                && mapping.get(MappingSettings.DETECT_PROTOCOLS)
                && table.nodes.find(ProtocolCells.USUAL_COLUMN).isEmpty()) {
            throw new InputException(
                    MappingSettings.PROTOCOL_MAP.option() + " needs " + MappingSettings.PROTOCOL_COLUMN.option()
                            + " to name a column. The node columns are " + Words.quotedList(table.nodes.names()) + ".");
        }
        return mapping;
    }

    private static void announce(Optional<Diagnosis> diagnosis, MappedNetwork network, Terminal terminal) {
        terminal.beforeProgress = () -> {};
        diagnosis.ifPresent(found -> terminal.note("Warning: " + found.message.onCommandLine()));
        network.table().source.remarks().forEach(text -> terminal.note("File: " + text));
        network.summary().forEach(terminal::note);
        network.warnings().forEach(warning -> terminal.note("Warning: " + warning.onCommandLine()));
    }
}
