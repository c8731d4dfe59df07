package org.multiplexcascade.read.several;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.draft.DraftColumns;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.TableColumn;

/** Gathers the node or edge columns of several files, matched by title. */
final class JoinedColumns {
    private final int rows;
    private final Map<String, Joined> columns = new LinkedHashMap<>();

    /** The titles under which two files gave one row different values. */
    final Set<String> disputed = new LinkedHashSet<>();

    private static final class Joined {
        final String title;
        final @Nullable Object[] cells;
        final Set<Class<?>> types = new HashSet<>();

        Joined(String title, int rows) {
            this.title = title;
            this.cells = new Object[rows];
        }
    }

    JoinedColumns(int rows) {
        this.rows = rows;
    }

    /** Copies a file's cells to their rows in the whole. A value replaces an earlier one, and a blank does not. */
    void add(String title, TableColumn column, int count, IntUnaryOperator rowOf) {
        Joined joined = columns.computeIfAbsent(title.toLowerCase(Locale.ROOT), any -> new Joined(title, rows));
        for (int row = 0; row < count; row++) {
            Object value = column.cell(row);
            if (value != null) {
                Object before = joined.cells[rowOf.applyAsInt(row)];
                if (before != null && !Cells.text(before).equals(Cells.text(value))) {
                    disputed.add(joined.title);
                }
                joined.cells[rowOf.applyAsInt(row)] = value;
                joined.types.add(value.getClass());
            }
        }
    }

    /** Columns of different types become numbers if all are, and else text. */
    void addTo(DraftColumns target) {
        for (Joined joined : columns.values()) {
            IntFunction<@Nullable Object> cells = row -> row < rows ? joined.cells[row] : null;
            if (joined.types.size() <= 1) {
                target.add(joined.title, joined.types.stream().findFirst().orElse(String.class), cells);
            } else if (joined.types.stream().allMatch(Number.class::isAssignableFrom)) {
                target.add(joined.title, Double.class, converted(cells, value -> Double.valueOf(value.toString())));
            } else {
                target.add(joined.title, String.class, converted(cells, Cells::text));
            }
        }
    }

    private static IntFunction<@Nullable Object> converted(
            IntFunction<@Nullable Object> cells, Function<Object, Object> conversion) {
        return row -> Optional.ofNullable(cells.apply(row)).map(conversion).orElse(null);
    }
}
