package org.multiplexcascade.findings;

import java.util.List;
import java.util.function.IntFunction;
import org.multiplexcascade.core.NodeValues;
import org.multiplexcascade.mapping.MappedNetwork;

/** Rows of text and numbers under a header. NaN stands for a blank. */
public final class ResultTable {
    public final List<String> header;
    public final int size;
    public final IntFunction<List<Object>> rows;
    /** The names of those that are worth a narrow screen. */
    public final List<String> mainColumns;

    public ResultTable(List<String> header, int size, IntFunction<List<Object>> rows) {
        this(header, header, size, rows);
    }

    public ResultTable(List<String> header, List<String> mainColumns, int size, IntFunction<List<Object>> rows) {
        this.header = header;
        this.mainColumns = mainColumns;
        this.size = size;
        this.rows = rows;
    }

    /** One row for each node, from the highest value down. */
    public static ResultTable ranked(MappedNetwork network, String column, NodeValues values) {
        int[] ranking = Ranks.ranking(values);
        return new ResultTable(
                List.of("id", "label", column, column + ResultColumns.ERROR_SUFFIX), ranking.length, row -> {
                    int node = ranking[row];
                    return List.of(
                            network.nodeId(node),
                            network.nodeLabel(node),
                            values.value(node),
                            values.standardError(node));
                });
    }
}
