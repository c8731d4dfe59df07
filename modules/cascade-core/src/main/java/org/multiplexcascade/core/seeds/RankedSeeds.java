package org.multiplexcascade.core.seeds;

import java.util.Optional;
import org.multiplexcascade.core.BestSeeds;
import org.multiplexcascade.core.Guarantee;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.Provenance;
import org.multiplexcascade.core.result.NodeEstimates;
import org.multiplexcascade.core.result.RunProvenance;

/** Seeds with the spread up to each of them, which those of any rivals follow. */
final class RankedSeeds implements BestSeeds {
    private final ChosenSeeds chosen;
    private final NodeValues spreadsByRank;
    private final Provenance provenance;

    RankedSeeds(ChosenSeeds chosen, NodeValues spreadsByRank) {
        this.chosen = chosen;
        provenance = RunProvenance.withNotesFirst(chosen.notes, spreadsByRank.provenance());
        this.spreadsByRank = spreadsByRank;
    }

    @Override
    public int size() {
        return chosen.seeds.length;
    }

    @Override
    public int node(int rank) {
        return chosen.seeds[rank];
    }

    @Override
    public double spread(int rank) {
        return spreadsByRank.value(rank);
    }

    @Override
    public double standardError(int rank) {
        return spreadsByRank.standardError(rank);
    }

    @Override
    public double lower(int rank) {
        return spreadsByRank.lower(rank);
    }

    @Override
    public double upper(int rank) {
        return spreadsByRank.upper(rank);
    }

    @Override
    public double gain(int rank) {
        return spread(rank) - (rank == 0 ? 0 : spread(rank - 1));
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public Optional<Guarantee> guarantee() {
        return chosen.ceiling.stream()
                .mapToObj(ceiling -> BoundedShare.of(ceiling, this))
                .findFirst();
    }

    @Override
    public Optional<NodeValues> rivalSpreads() {
        return Optional.of(NodeEstimates.from(size(), spreadsByRank)).filter(rivals -> rivals.size() > 0);
    }

    @Override
    public int[] topAlone() {
        return chosen.topAlone.clone();
    }
}
