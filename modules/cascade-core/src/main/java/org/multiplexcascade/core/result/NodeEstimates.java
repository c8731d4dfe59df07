package org.multiplexcascade.core.result;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.core.Provenance;

/** {@link NodeValues} in arrays. */
public final class NodeEstimates implements NodeValues {
    private final double[] values;
    private final double[] standardErrors;
    private final double[] lowers;
    private final double[] uppers;
    private final Provenance provenance;

    public NodeEstimates(int size, IntFunction<Estimate> estimateOfNode, Provenance provenance) {
        this.provenance = provenance;
        values = new double[size];
        standardErrors = new double[size];
        lowers = new double[size];
        uppers = new double[size];
        for (int node = 0; node < size; node++) {
            Estimate estimate = estimateOfNode.apply(node);
            values[node] = estimate.value();
            standardErrors[node] = estimate.standardError();
            lowers[node] = estimate.lower();
            uppers[node] = estimate.upper();
        }
    }

    /** Values that were not sampled; their errors follow from the provenance's accuracy. */
    public static NodeEstimates computed(double[] values, Provenance provenance) {
        return new NodeEstimates(
                values.length, node -> Estimate.computed(values[node], provenance.accuracy()), provenance);
    }

    /** The same values, but for some nodes that are known to have 0. */
    public static NodeEstimates zeroWhere(IntPredicate isZero, NodeValues others) {
        return new NodeEstimates(
                others.size(),
                node -> isZero.test(node) ? new Estimate(0, 0, 0, 0) : at(others, node),
                others.provenance());
    }

    /** The values from this place on. */
    public static NodeValues from(int first, NodeValues all) {
        return new NodeEstimates(all.size() - first, place -> at(all, first + place), all.provenance());
    }

    private static Estimate at(NodeValues values, int place) {
        return new Estimate(values.value(place), values.standardError(place), values.lower(place), values.upper(place));
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public double value(int node) {
        return values[node];
    }

    @Override
    public double standardError(int node) {
        return standardErrors[node];
    }

    @Override
    public double lower(int node) {
        return lowers[node];
    }

    @Override
    public double upper(int node) {
        return uppers[node];
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }
}
