package org.multiplexcascade.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.wording.Message;

/** All that one comparison found. */
public final class MetricComparison {
    /** A metric or scenario beside cascade centrality. */
    public static final class Row {
        public final Metric metric;
        public final RankAgreement agreement;

        Row(Metric metric, RankAgreement agreement) {
            this.metric = metric;
            this.agreement = agreement;
        }
    }

    public final MappedNetwork network;
    public final Metric centrality;
    public final int topK;

    public final List<Row> metrics = new ArrayList<>();

    /** The metrics that the verdict rests on: all but one that has a fairer form beside it. */
    public final List<Row> rivals = new ArrayList<>();

    public final List<Row> scenarios = new ArrayList<>();

    /** Part of a what-if comparison. */
    public Optional<StrengthSweep> sweep = Optional.empty();

    public Optional<OutcomeRanking> outcome = Optional.empty();

    /** What the metrics make of the arrows. */
    public String direction = "";

    /** What a reader of the figures must know. */
    public final List<Message> caveats = new ArrayList<>();

    /** What happened to the node table. */
    public final List<String> columnNotes = new ArrayList<>();

    MetricComparison(MappedNetwork network, Metric centrality, int topK) {
        this.network = network;
        this.centrality = centrality;
        this.topK = topK;
    }

    public void add(Metric metric, boolean rival) {
        Row row = beside(metric);
        metrics.add(row);
        if (rival) {
            rivals.add(row);
        }
    }

    Row beside(Metric metric) {
        return new Row(metric, new RankAgreement(centrality.values(), metric.values(), topK));
    }

    /** The metrics, then the what-if scenarios. */
    public List<Row> rows() {
        return Stream.concat(metrics.stream(), scenarios.stream()).collect(Collectors.toList());
    }
}
