package org.multiplexcascade.io.gephi;

import static org.multiplexcascade.read.ReadingSettings.SKIP_UNREADABLE;
import static org.multiplexcascade.read.source.Hints.hint;

import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.plugin.file.ImporterGEXF;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.InputException;
import org.openide.util.NbBundle;

/**
 * Decides what becomes of the issues in Gephi's import report. A severe one refuses the file, unless it is known to
 * leave nodes, ties and attributes whole. Issues carry no code, so they are told by their text in Gephi's language.
 */
final class IssueReview {
    private static final int MOST_SHOWN = 5;

    /** These lose nothing, or are mended from the survey of the file. */
    private final List<Pattern> settled = patterns(
            "importerGEXF_error_edgetype",
            "importerGEXF_error_edgeweight",
            "importerGEXF_error_edgedouble",
            "importerGEXF_error_defaultedgetype",
            "importerGEXF_log_version_undef",
            "importerGraphML_error_edgetype",
            "importerGraphML_error_defaultedgetype",
            "importerGraphML_error_attributetype1",
            "importerGraphML_error_attributeclass",
            "importerGraphML_error_graphattributes");

    /** These concern only how the graph looks. */
    private final List<Pattern> cosmetic = patterns(
            "importerGEXF_error_pid",
            "importerGEXF_error_nodeposition",
            "importerGEXF_error_nodesize",
            "importerGEXF_error_nodecolorvalue",
            "importerGEXF_error_edgecolorvalue",
            "importerGEXF_error_nodeopacityvalue",
            "importerGEXF_error_edgeopacityvalue");

    /** GraphML's importer names the property that a value was meant for. */
    private final Pattern graphmlWeight = pattern("importerGraphML_error_datavalue", "WEIGHT");

    private final Reading reading;
    private final Place place;
    private final boolean formatIsSure;
    private int reported;

    /** Leaving out what cannot be read is advised only if the content showed the format. An extension may lie. */
    IssueReview(Reading reading, Place place, boolean formatIsSure) {
        this.formatIsSure = formatIsSure;
        this.reading = reading;
        this.place = place;
    }

    private static List<Pattern> patterns(String... keys) {
        return Arrays.stream(keys).map(key -> pattern(key, "\0")).collect(Collectors.toList());
    }

    private static Pattern pattern(String key, String thirdArgument) {
        ResourceBundle bundle = NbBundle.getBundle(ImporterGEXF.class);
        if (!bundle.containsKey(key)) {
            return Pattern.compile("(?!)");
        }
        String message = MessageFormat.format(bundle.getString(key), "\0", "\0", thirdArgument);
        return Pattern.compile(
                Arrays.stream(message.split("\0", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
    }

    /** Refuses the file at the first issue that lost data, and notes the others. */
    void review(Report report) throws InputException {
        InputException refusal = null;
        // The report closes its file only when it has been read to the end.
        for (Iterator<Issue> issues = report.getIssues(Integer.MAX_VALUE); issues.hasNext(); ) {
            Issue issue = issues.next();
            String message = issue.getMessage().strip();
            if (refusal != null
                    || issue.getLevel() == Issue.Level.INFO
                    || matches(settled, message)
                    || graphmlWeight.matcher(message).matches()) {
                continue;
            }
            String sentence = message.endsWith(".") ? message : message + ".";
            if (issue.getLevel() != Issue.Level.WARNING
                    && !matches(cosmetic, message)
                    && !reading.get(SKIP_UNREADABLE)) {
                refusal = place.problem("Gephi cannot read all of this file. It reports: " + sentence
                        + (formatIsSure
                                ? " Correct the file, or leave out what cannot be read" + hint(SKIP_UNREADABLE)
                                : " Correct the file, and check that its extension fits its format."));
            } else if (reported++ < MOST_SHOWN) {
                reading.note("Gephi reports: " + sentence);
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    /** Counts the issues that were too many to show. */
    void finish() {
        reading.noteCount(reported - MOST_SHOWN, "further issue was", "further issues were", "reported by Gephi.");
    }

    private static boolean matches(List<Pattern> patterns, String message) {
        return patterns.stream().anyMatch(pattern -> pattern.matcher(message).matches());
    }
}
