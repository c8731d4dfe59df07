package org.multiplexcascade.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.LogManager;
import org.multiplexcascade.analysis.Analysis;
import org.multiplexcascade.analysis.block.BlockAnalysis;
import org.multiplexcascade.analysis.centrality.CentralityAnalysis;
import org.multiplexcascade.analysis.compare.CompareAnalysis;
import org.multiplexcascade.analysis.design.DesignAnalysis;
import org.multiplexcascade.analysis.fit.FitAnalysis;
import org.multiplexcascade.analysis.layers.LayersAnalysis;
import org.multiplexcascade.analysis.seeds.BestSeedsAnalysis;
import org.multiplexcascade.analysis.spread.SpreadAnalysis;
import org.multiplexcascade.analysis.trace.TraceAnalysis;
import org.multiplexcascade.gephi.metrics.BuiltInMetrics;
import org.multiplexcascade.memory.Heap;
import org.multiplexcascade.report.Version;
import org.multiplexcascade.settings.TypedPath;
import org.multiplexcascade.wording.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cascade} command. */
@Command(
        name = "cascade",
        description = "Finds who can set off a cascade in a network with several kinds of ties.",
        footer = {
            "",
            "Start with: cascade centrality examples/florentine.gexf",
            "For a command's options: cascade COMMAND --help"
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Release.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main {
    static final int BAD_INPUT = 2;
    static final int FAILURE = 1;

    final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // No option is a date or a database, and loading their converters is slow.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Gephi logs what it also reports, and the report is what users can act on.
        if (!Boolean.getBoolean("cascade.debug")) {
            LogManager.getLogManager().reset();
        }
        System.exit(run(Terminal.system(), arguments));
    }

    static CommandLine commandLine(Terminal terminal, String... arguments) {
        CommandLine commandLine = new CommandLine(new Main(terminal));
        List<Analysis<?>> analyses = List.of(
                new LayersAnalysis(),
                new CentralityAnalysis(),
                new SpreadAnalysis(null),
                new CompareAnalysis(BuiltInMetrics::addTo),
                new BestSeedsAnalysis(),
                new BlockAnalysis(),
                new TraceAnalysis(),
                new DesignAnalysis(),
                new FitAnalysis());
        // Describing every command would take longer than a small analysis does.
        Optional<Analysis<?>> named = analyses.stream()
                .filter(analysis -> arguments.length > 0 && analysis.command.equals(arguments[0]))
                .findFirst();
        if (named.isPresent()) {
            commandLine.addSubcommand(NetworkCommand.of(named.get()));
        } else {
            analyses.forEach(analysis -> commandLine.addSubcommand(NetworkCommand.of(analysis)));
            commandLine
                    .addSubcommand(new GuiCommand())
                    .addSubcommand(new GenerateCommand())
                    .addSubcommand(new PaperCommand());
        }
        return commandLine
                .registerConverter(Path.class, Main::path)
                .setOut(terminal.out)
                .setErr(terminal.err)
                .setExpandAtFiles(false) // A seed may be called @name.
                .setParameterExceptionHandler((problem, given) -> terminal.fail(BAD_INPUT, Usage.explain(problem)))
                .setExecutionExceptionHandler((problem, command, parsed) -> report(terminal, problem));
    }

    static int run(Terminal terminal, String... arguments) {
        try {
            return commandLine(terminal, arguments).execute(arguments);
        } catch (OutOfMemoryError e) {
            return terminal.fail(BAD_INPUT, Heap.exhausted().onCommandLine());
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    private static Path path(String text) {
        try {
            return TypedPath.parse(text);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }

    private static int report(Terminal terminal, Exception problem) {
        if (problem instanceof InputException) {
            return terminal.fail(BAD_INPUT, ((InputException) problem).message().onCommandLine());
        }
        if (problem instanceof IOException) {
            return terminal.fail(FAILURE, String.valueOf(problem.getMessage()));
        }
        problem.printStackTrace(terminal.err);
        return terminal.fail(
                FAILURE, "The run failed through a fault in Multiplex Cascade. The lines above show where.");
    }

    /** The answer to {@code --version}. */
    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Multiplex Cascade " + Version.get()};
        }
    }
}
