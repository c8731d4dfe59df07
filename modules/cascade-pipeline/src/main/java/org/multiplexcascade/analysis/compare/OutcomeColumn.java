package org.multiplexcascade.analysis.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** What really happened to each node: a number, or 1 for yes and 0 for no, and NaN where it is not known. */
final class OutcomeColumn {
    private static final int FEWEST_KNOWN = 5;

    /** Quoted. */
    final String title;

    final double[] values;

    OutcomeColumn(String title, double[] values) {
        this.title = title;
        this.values = values;
    }

    /** Takes a column of numbers or of yes and no, or COLUMN=VALUE. */
    static OutcomeColumn of(MappedNetwork network, String name) throws InputException {
        Rows nodes = network.table().nodes;
        OutcomeColumn outcome;
        if (nodes.find(name).isEmpty() && name.contains("=")) {
            BitSet marked = network.marked(name, "nodes with that outcome");
            outcome = new OutcomeColumn(
                    Words.quote(name),
                    IntStream.range(0, network.nodeCount())
                            .mapToDouble(node -> marked.get(node) ? 1 : 0)
                            .toArray());
        } else {
            TableColumn column = nodes.require(name, "the outcome");
            outcome = new OutcomeColumn(Words.quote(column.title), read(network, column));
        }
        if (outcome.known().count() < FEWEST_KNOWN
                || outcome.known().distinct().limit(2).count() < 2) {
            throw new InputException("The outcome " + outcome.title + " ranks nothing: it needs values for at least "
                    + FEWEST_KNOWN + " nodes, and they must not all be the same.");
        }
        return outcome;
    }

    boolean isYesOrNo() {
        return known().allMatch(value -> value == 0 || value == 1);
    }

    DoubleStream known() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    private static double[] read(MappedNetwork network, TableColumn column) throws InputException {
        List<String> texts = IntStream.range(0, network.nodeCount())
                .mapToObj(node -> column.text(network.row(node)))
                .collect(Collectors.toList());
        List<String> given =
                texts.stream().filter(text -> !Cells.isMissing(text)).collect(Collectors.toList());
        if (given.stream().allMatch(text -> Cells.yesOrNo(text).isPresent())) {
            // Where only the yeses are written, a blank is a no.
            double blank = given.stream().allMatch(text -> Cells.yesOrNo(text).orElseThrow()) ? 0 : Double.NaN;
            return texts.stream()
                    .mapToDouble(text ->
                            Cells.yesOrNo(text).map(yes -> yes ? 1.0 : 0).orElse(blank))
                    .toArray();
        }
        double[] numbers = new double[texts.size()];
        for (int node = 0; node < numbers.length; node++) {
            String text = texts.get(node);
            numbers[node] = Cells.number(text).orElse(Double.NaN) + 0.0; // The sum makes -0 the same as 0.
            if (Double.isNaN(numbers[node]) && !Cells.isMissing(text)) {
                throw new InputException("Node " + Words.quote(network.nodeLabel(node)) + " has " + Words.quote(text)
                        + " in the column " + Words.quote(column.title)
                        + ". An outcome is a column of numbers, or of yes and no, or one value of a column, as in "
                        + Words.printable(column.title + "=" + text) + ".");
            }
        }
        return numbers;
    }
}
