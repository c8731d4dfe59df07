package org.multiplexcascade.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jfree.chart.ChartUtilities;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.cli.paper.AcyclicCurves;
import org.multiplexcascade.cli.paper.CheckedResult;
import org.multiplexcascade.cli.paper.PaperSection;
import org.multiplexcascade.cli.paper.PermutationNetwork;
import org.multiplexcascade.cli.paper.Plot;
import org.multiplexcascade.cli.paper.ProbabilityTables;
import org.multiplexcascade.cli.paper.RepeatedPath;
import org.multiplexcascade.cli.paper.School;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.output.OutputFile;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cascade paper}. */
@Command(
        name = "paper",
        description =
                "Recomputes the results of the paper behind the model, and checks them. Exits with 1 if any differs.")
final class PaperCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--networks",
            paramLabel = "N",
            description = "Random networks for each point of the curves. Default: ${DEFAULT-VALUE}, as in the paper.")
    private int networks = 400;

    @Option(
            names = "--exact",
            description = "Compute each random network exactly, which takes longer than sampling it.")
    private boolean exact;

    @Option(
            names = "--random-seed",
            paramLabel = "N",
            description = "Chooses the random networks. Default: ${DEFAULT-VALUE}.")
    private long randomSeed = RunOptions.DEFAULT_RANDOM_SEED;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write the tables and plots as one web page.")
    private @Nullable Path report;

    @Option(
            names = "--plots",
            paramLabel = "FOLDER",
            description = "Also write the plots as PNG files, into a folder that exists.")
    private @Nullable Path plots;

    @Override
    public Integer call() throws InputException, IOException {
        Terminal terminal = Terminal.of(spec);
        check();
        List<PaperSection> sections = compute(terminal);
        print(sections, terminal);
        if (report != null) {
            OutputFile.writeText(
                    report, writer -> writer.write(PaperSection.page(sections).standalone()));
            terminal.note("Wrote " + report);
        }
        if (plots != null) {
            writePlots(sections, plots, terminal);
        }
        return verdict(sections, terminal);
    }

    private void check() throws InputException {
        if (networks < AcyclicCurves.FEWEST_NETWORKS) {
            throw new InputException(
                    "--networks must be at least " + AcyclicCurves.FEWEST_NETWORKS + ", or the means say too little.");
        }
        if (report != null) {
            OutputFile.check(report, List.of("html", "htm"));
        }
        if (plots != null) {
            OutputFile.check(plots.resolve("plot.png"), List.of("png"));
        }
    }

    private List<PaperSection> compute(Terminal terminal) throws InputException {
        return terminal.run(() -> List.of(
                RepeatedPath.section(),
                PermutationNetwork.section(),
                ProbabilityTables.ofAgentSix(),
                ProbabilityTables.ofThePath(),
                School.section(),
                new AcyclicCurves(networks, exact, randomSeed, terminal.runner).section()));
    }

    private static void print(List<PaperSection> sections, Terminal terminal) throws IOException {
        if (!terminal.interactive) {
            table(comparisons(sections), 0).print(terminal);
            return;
        }
        for (PaperSection section : sections) {
            terminal.out.printf("%n%s%n%s%n", section.title, section.explanation);
            table(section.comparisons, 1).print(terminal);
        }
        terminal.out.println();
    }

    private static TablePrinter table(List<CheckedResult> rows, int firstColumn) {
        int end = CheckedResult.HEADER.size();
        return new TablePrinter(new ResultTable(
                CheckedResult.HEADER.subList(firstColumn, end),
                rows.size(),
                row -> rows.get(row).cells().subList(firstColumn, end)));
    }

    private static void writePlots(List<PaperSection> sections, Path folder, Terminal terminal) throws IOException {
        for (PaperSection section : sections) {
            for (Plot plot : section.plots) {
                Path file = folder.resolve("paper-" + plot.name + ".png");
                OutputFile.write(
                        file,
                        draft -> ChartUtilities.saveChartAsPNG(
                                draft.toFile(), plot.chart.get(), Plot.WIDTH, Plot.HEIGHT));
                terminal.note("Wrote " + file);
            }
        }
    }

    static int verdict(List<PaperSection> sections, Terminal terminal) {
        List<CheckedResult> all = comparisons(sections);
        List<String> differing = all.stream()
                .filter(comparison -> !comparison.agrees())
                .map(CheckedResult::toString)
                .collect(Collectors.toList());
        if (!differing.isEmpty()) {
            return terminal.fail(Main.FAILURE, "Not as expected: " + Words.quotedList(differing) + ".");
        }
        terminal.note("All " + all.size() + " results are as expected.");
        return 0;
    }

    private static List<CheckedResult> comparisons(List<PaperSection> sections) {
        return sections.stream()
                .flatMap(section -> section.comparisons.stream())
                .collect(Collectors.toList());
    }
}
