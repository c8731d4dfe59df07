package org.multiplexcascade.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.multiplexcascade.analysis.Request;
import org.multiplexcascade.analysis.RunSections;
import org.multiplexcascade.analysis.fit.estimate.CandidateModel;
import org.multiplexcascade.analysis.fit.estimate.FittedStrength;
import org.multiplexcascade.analysis.fit.estimate.ModelFit;
import org.multiplexcascade.findings.Findings;
import org.multiplexcascade.findings.ResultTable;
import org.multiplexcascade.mapping.MappingSettings;
import org.multiplexcascade.report.Page;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.wording.Shell;
import org.multiplexcascade.wording.Words;

/** What both kinds of fit show: the verdict first, the values to use, a row for each model, and what was assumed. */
abstract class FitReport {
    private static final List<String> HEADER = List.of(
            "model", "strength", "log_likelihood", "held_out", "auc", "preferred", "strength_lower", "strength_upper");
    private static final int MAIN_COLUMNS = 6;

    final Request request;
    final FitMapping mapping;
    final AdoptionColumn column;

    FitReport(Request request, FitMapping mapping, AdoptionColumn column) {
        this.request = request;
        this.mapping = mapping;
        this.column = column;
    }

    /** How the column was read, in sentences. */
    abstract String data();

    abstract String method();

    abstract void addEvidence(Page page, FitResult result);

    /** The lines that the table has no room for. */
    abstract List<String> details();

    abstract List<String> moreHeader();

    abstract List<Object> moreCells(ModelFit fit);

    final Findings<FitResult> findings(FitResult result, List<String> warnings) {
        List<String> cautions = new ArrayList<>(warnings);
        if (!mapping.ignored.isEmpty()) {
            cautions.add("The fit ignores these settings of the mapping: "
                    + Words.printable(Words.list(mapping.ignored)) + ". The fitted values hold without them.");
        }
        Findings<FitResult> findings =
                new Findings<>(mapping.network, result, table(result), () -> page(result, cautions));
        findings.note("Adoption: " + data());
        findings.note("Method: " + method());
        cautions.forEach(caution -> findings.note("Warning: " + caution));
        findings.note("Verdict: " + result.verdict.get(0));
        result.verdict.stream().skip(1).forEach(findings::note);
        details().forEach(findings::note);
        result.mapping.ifPresent(fitted -> findings.note("To use the fitted values: " + options(fitted)));
        return findings;
    }

    private ResultTable table(FitResult result) {
        List<String> header = new ArrayList<>(HEADER);
        header.addAll(moreHeader());
        return new ResultTable(header, header.subList(0, MAIN_COLUMNS), result.fits.size(), row -> {
            ModelFit fit = result.fits.get(row);
            Optional<FittedStrength> only = fit.strengths.stream().findFirst().filter(any -> fit.strengths.size() == 1);
            List<Object> cells = new ArrayList<>(List.of(
                    fit.model.name,
                    only.map(strength -> strength.value).orElse(Double.NaN),
                    fit.logLikelihood,
                    fit.heldOut,
                    fit.auc,
                    isPreferred(fit, result) ? "yes" : "no",
                    only.map(strength -> strength.lower).orElse(Double.NaN),
                    only.map(strength -> strength.upper).orElse(Double.NaN)));
            cells.addAll(moreCells(fit));
            return cells;
        });
    }

    /** Without evidence of contagion, that is the model without a network, if there is one. */
    private static boolean isPreferred(ModelFit fit, FitResult result) {
        return result.preferred.map(fit::equals).orElse(fit.model.form == CandidateModel.Form.NO_NETWORK);
    }

    static String title(ModelFit fit, FitResult result) {
        return Words.capitalise(FitWords.name(fit.model)) + (isPreferred(fit, result) ? " (preferred)" : "");
    }

    private Page page(FitResult result, List<String> cautions) {
        Page page = new Page(FitAnalysis.TITLE)
                .finding(result.verdict.get(0))
                .bullets(result.verdict.subList(1, result.verdict.size()));
        result.mapping.ifPresent(fitted -> page.paragraph(
                        "To put the preferred model into the mapping, press " + Words.quote(FitAnalysis.USE_VALUES)
                                + " in Gephi's status bar, at the bottom of the main window. On the command line, add:")
                .code(options(fitted)));
        cautions.forEach(page::warning);
        RunSections.warnings(page, mapping.network);
        page.heading("What was fitted")
                .paragraph(data())
                .paragraph(
                        "A strength is the chance that a node heeds a layer at all. The fit always uses the paper's rule of random thresholds. "
                                + "It takes the layers, direction, weights and rule for missing layers from the mapping, "
                                + "and ignores its strengths, susceptibilities, step limit and any other rule.");
        addEvidence(page, result);
        RunSections.network(page, mapping.network);
        return RunSections.repeat(page, method(), request.command());
    }

    /** All of the mapping that differs from the defaults, since the values hold for that mapping alone. */
    private String options(Settings fitted) {
        return Shell.here().line(MappingSettings.GROUP.arguments(fitted));
    }
}
