package org.multiplexcascade.gephi.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.TimeMap;
import org.gephi.graph.api.types.TimeSet;
import org.multiplexcascade.table.Cells;

/** Finds the nodes or edges for which a dynamic column is not the same throughout an interval of time. */
final class Changes {
    private Changes() {}

    static BitSet in(Column column, Element[] elements, BitSet hidden, Interval visible) {
        BitSet changing = new BitSet();
        Set<List<Interval>> presences = new HashSet<>();
        for (int row = 0; row < elements.length; row++) {
            Object cell = hidden.get(row) ? null : elements[row].getAttribute(column);
            if (cell instanceof TimeMap) {
                changing.set(row, takesSeveralValues((TimeMap<?, ?>) cell, visible));
            } else if (!hidden.get(row) && !column.isDynamicAttribute()) {
                List<Interval> spells = cell == null ? List.of(visible) : spells((TimeSet<?>) cell, visible);
                changing.set(row, !spells.equals(List.of(visible)));
                presences.add(presences.size() < 2 ? spells : List.of());
            }
        }
        // Elements that all exist at the same times are one network.
        return presences.size() == 1 ? new BitSet() : changing;
    }

    private static boolean takesSeveralValues(TimeMap<?, ?> map, Interval visible) {
        Object[] times = map.toKeysArray();
        Object[] values = map.toValuesArray();
        return IntStream.range(0, times.length)
                        .filter(i -> within(times[i], visible).isPresent())
                        .mapToObj(i -> Cells.text(values[i]))
                        .distinct()
                        .count()
                > 1;
    }

    private static List<Interval> spells(TimeSet<?> times, Interval visible) {
        Object[] all = times.toArray();
        return all.length == 0
                ? List.of(visible)
                : Arrays.stream(all)
                        .flatMap(time -> within(time, visible).stream())
                        .collect(Collectors.toList());
    }

    /** The visible part of an interval or a timestamp. */
    private static Optional<Interval> within(Object time, Interval visible) {
        Interval whole = time instanceof Interval ? (Interval) time : new Interval((Double) time, (Double) time);
        double low = Math.max(whole.getLow(), visible.getLow());
        double high = Math.min(whole.getHigh(), visible.getHigh());
        return low <= high ? Optional.of(new Interval(low, high)) : Optional.empty();
    }
}
