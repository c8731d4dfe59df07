package org.multiplexcascade.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** Reads the settings that name a column with a number for each node, and keeps their lines for the summary. */
final class NodeNumbers {
    final List<String> summary = new ArrayList<>();

    private final TableScan read;

    NodeNumbers(TableScan read) {
        this.read = read;
    }

    /**
     * The number of every visible node.
     *
     * @param noun what one number is, such as "susceptibility"
     * @param blank the number of a node that has none, or of all where no column is named
     * @param range the valid numbers in words, such as "from 0 to 1"
     */
    double[] of(Setting<Optional<String>> setting, String noun, double blank, DoublePredicate valid, String range)
            throws InputException {
        double[] numbers = new double[read.nodes.size()];
        Arrays.fill(numbers, blank);
        Optional<String> name = read.mapping.get(setting);
        if (name.isEmpty()) {
            return numbers;
        }
        TableColumn column = read.table.nodes.require(name.get(), "each node's " + noun);
        int blanks = 0;
        for (int node = 0; node < numbers.length; node++) {
            String text = column.text(read.nodes.row(node));
            if (Cells.isMissing(text)) {
                blanks++;
                continue;
            }
            numbers[node] = Cells.number(text).orElse(Double.NaN);
            if (!valid.test(numbers[node])) {
                throw new InputException(new Message(
                        "Node " + Words.quote(read.nodes.label(node)) + " has " + Words.quote(text) + " in the column "
                                + Words.quote(column.title) + ", but a " + noun + " must be a number " + range + ".",
                        "Correct it in the Data Laboratory, or choose another column "
                                + (setting.equals(MappingSettings.VALUE_COLUMN)
                                        ? "under Aim in the Cascade window."
                                        : "in the Layers window."),
                        ""));
            }
        }
        summary.add(Words.capitalise(noun) + ": From the node column " + Words.quote(column.title) + "."
                + (blanks == 0
                        ? ""
                        : " Blank, and so " + Cells.text(blank) + ": " + Words.count(blanks, "node") + "."));
        return numbers;
    }
}
