package org.multiplexcascade.statistics;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.multiplexcascade.analysis.compare.CompareAnalysis;
import org.multiplexcascade.analysis.compare.MetricComparison;
import org.multiplexcascade.analysis.compare.StrengthSweep;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.gephi.metrics.BuiltInMetrics;
import org.multiplexcascade.layers.Notice;

/**
 * Sets cascade centrality beside Gephi's own metrics and three multilayer ones, on the same visible graph and layers.
 *
 * <p>It adds the columns that the node table lacks. Of those that are there, it replaces only its own what-if columns.
 */
public final class CompareCentralities extends MultiplexStatistics {
    /** How many top nodes are compared, unless the network has fewer than twice as many nodes. */
    public static final int DEFAULT_TOP = CompareAnalysis.DEFAULT_TOP;

    public CompareCentralities() {
        super(CompareAnalysis.TITLE, new CompareAnalysis(BuiltInMetrics::addTo));
    }

    /** Also compares these numeric node columns. */
    public void setColumns(List<String> names) {
        settings = settings.with(CompareAnalysis.COLUMNS, List.copyOf(names));
    }

    /**
     * Also ranks all metrics by how well each agrees with a node column of numbers or of yes and no, or with
     * "column=value". A blank asks for no such ranking.
     */
    public void setOutcome(String column) {
        settings = settings.with(CompareAnalysis.OUTCOME, Optional.of(column).filter(name -> !name.isBlank()));
    }

    /** Takes metrics from the node table where it has them, however they were computed. */
    public void setReuseColumns(boolean reuse) {
        settings = settings.with(CompareAnalysis.REUSE, reuse);
    }

    /** Computes betweenness and closeness even on a network where Gephi needs many minutes for them. */
    public void setAlwaysPathMetrics(boolean always) {
        settings = settings.with(CompareAnalysis.PATH_METRICS, always);
    }

    /**
     * Also computes cascade centrality under all-OR, all-AND, on the projection, without each layer, under other rules,
     * and at other strengths.
     */
    public void setWhatIf(boolean wanted) {
        settings = settings.with(CompareAnalysis.WHAT_IF, wanted);
    }

    /**
     * Sets how many top nodes are compared.
     *
     * @throws IllegalArgumentException if k is below 1
     */
    public void setTop(int k) {
        settings = settings.with(CompareAnalysis.TOP, Optional.of(CompareAnalysis.checkTop(k)));
    }

    /** The results of the last run: the metrics, then the what-if scenarios. */
    public List<Comparison> comparisons() {
        return result(MetricComparison.class).stream()
                .flatMap(found -> found.rows().stream())
                .map(row -> new Comparison(row.metric, row.agreement))
                .collect(Collectors.toUnmodifiableList());
    }

    /** All metrics from the one that agreed best with the outcome down, if the last run had an outcome; else empty. */
    public List<OutcomeAgreement> byOutcome() {
        return result(MetricComparison.class).flatMap(found -> found.outcome).stream()
                .flatMap(ranking -> ranking.standings.stream())
                .map(OutcomeAgreement::new)
                .collect(Collectors.toUnmodifiableList());
    }

    /** Cascade centrality by overall strength, if the last run was a what-if comparison; else empty. */
    public SortedMap<Double, NodeValues> centralityByStrength() {
        return sweep().map(sweep -> sweep.centralities).orElse(Collections.emptyNavigableMap());
    }

    /** The nodes of the snapshot that are in the top k, or tie for it, at all those strengths. */
    public int[] onTopAtEveryStrength() {
        return sweep().map(StrengthSweep::alwaysOnTop).orElse(new int[0]);
    }

    private Optional<StrengthSweep> sweep() {
        return result(MetricComparison.class).flatMap(found -> found.sweep);
    }

    /** What the last run computed, reused and left out, in whole sentences. */
    public List<Notice> notes() {
        return findings().stream()
                .flatMap(found -> found.notes.stream())
                .map(Notice::new)
                .collect(Collectors.toUnmodifiableList());
    }

    /** Which columns the last run added, replaced and left as they were. */
    public List<String> columnNotes() {
        return findings().map(found -> List.copyOf(found.columnNotes)).orElse(List.of());
    }
}
