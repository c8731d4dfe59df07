package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.BLOCKED;
import static org.multiplexcascade.mapping.MappingSettings.BLOCKED_FROM;
import static org.multiplexcascade.mapping.MappingSettings.VALUE_COLUMN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.table.Rows;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** Reads which nodes are blocked and what each node is worth, and puts both into a finished multiplex. */
final class Stakes {
    private static final int MOST_NAMED = 5;

    final Unit unit;
    final List<String> summary = new ArrayList<>();

    /** What a finding must say of them. */
    final List<String> inBrief = new ArrayList<>();

    private final TableScan read;
    private final int[] blocked;
    private final double @Nullable [] values;

    Stakes(TableScan read) throws InputException {
        this.read = read;
        blocked = readBlocked().stream().toArray();
        if (blocked.length > 0) {
            String names = Words.quotedList(
                    Arrays.stream(blocked).mapToObj(read.nodes::label).collect(Collectors.toList()), MOST_NAMED);
            summary.add("Blocked: " + names
                    + ". A blocked node never activates, and its neighbours' weights stay as they are.");
            inBrief.add("Blocked: " + names + ".");
        }
        Optional<String> source = read.mapping.get(VALUE_COLUMN);
        values = source.isPresent() ? readValues(source.get()) : null;
        double total =
                values == null ? read.nodes.size() : Arrays.stream(values).sum();
        unit = new Unit(source.map(Words::quote), read.nodes.size(), total);
        if (total == 0 || Double.isInfinite(total)) {
            throw new InputException("The values in " + unit.name.orElseThrow()
                    + (total == 0
                            ? " are all 0 or blank, so there is nothing to reach."
                            : " are too large to add up."));
        }
        unit.name.ifPresent(
                name -> inBrief.add("Each active node counts with its value in " + name + ", in place of 1."));
    }

    Multiplex apply(Multiplex multiplex) {
        return blocked.length == 0 && values == null
                ? multiplex
                : multiplex.withBlocked(blocked).withValues(values);
    }

    private BitSet readBlocked() throws InputException {
        Optional<String> mark = read.mapping.get(BLOCKED_FROM);
        BitSet nodes = mark.isPresent()
                ? new NodeMark(read.table.nodes, read.nodes, mark.get(), "blocked nodes").perhapsNone()
                : new BitSet();
        Set<String> hidden = read.mapping.get(BLOCKED).isEmpty() ? Set.of() : hiddenIds();
        for (String name : read.mapping.get(BLOCKED)) {
            try {
                if (!hidden.contains(name)) {
                    nodes.set(read.nodes.find(name));
                }
            } catch (InputException e) {
                throw new InputException(
                        new Message(
                                "A blocked node cannot be found. " + e.getMessage(),
                                "Unblock it under Block in the Cascade window.",
                                ""),
                        e);
            }
        }
        return nodes;
    }

    private Set<String> hiddenIds() {
        Rows rows = read.table.nodes;
        return IntStream.range(0, rows.size())
                .filter(row -> !rows.isVisible(row))
                .mapToObj(rows::id)
                .collect(Collectors.toSet());
    }

    private double[] readValues(String source) throws InputException {
        NodeMark mark = new NodeMark(read.table.nodes, read.nodes, source, "nodes to reach");
        if (mark.namesNumbers()) {
            NodeNumbers column = new NodeNumbers(read);
            double[] numbers =
                    column.of(VALUE_COLUMN, "value", 0, value -> value >= 0 && Double.isFinite(value), "from 0 up");
            summary.addAll(column.summary);
            return numbers;
        }
        BitSet marked = mark.atLeastOne();
        summary.add("Value: 1 for " + Words.count(marked.cardinality(), "node") + " marked by " + Words.quote(source)
                + ", and 0 for the rest.");
        return IntStream.range(0, read.nodes.size())
                .mapToDouble(node -> marked.get(node) ? 1 : 0)
                .toArray();
    }
}
