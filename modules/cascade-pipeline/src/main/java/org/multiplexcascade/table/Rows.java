package org.multiplexcascade.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** The nodes or the edges of a network table. Those that a filter hides are there too, so that it changes no guess. */
public final class Rows {
    /** Stands in for the id of a column where it is the rows themselves that come and go. */
    public static final String PRESENCE = "timeset";

    public final List<TableColumn> columns;

    private final String noun;
    private final int size;
    private final BitSet hidden;
    private final Map<String, BitSet> changing;
    private final Map<String, TableColumn> builtIn = new HashMap<>();

    /** The noun is "node" or "edge". */
    public Rows(String noun, int size, BitSet hidden, List<TableColumn> columns) {
        this(noun, size, hidden, columns, Map.of());
    }

    /** With the visible rows that change within the visible interval of time, by the id of the column. */
    public Rows(String noun, int size, BitSet hidden, List<TableColumn> columns, Map<String, BitSet> changing) {
        this.changing = Map.copyOf(changing);
        this.noun = noun;
        this.size = size;
        this.hidden = hidden;
        this.columns = List.copyOf(columns);
        columns.stream().filter(column -> column.isBuiltIn).forEach(column -> builtIn.put(column.id, column));
    }

    public int size() {
        return size;
    }

    public int hiddenCount() {
        return hidden.cardinality();
    }

    public boolean isVisible(int row) {
        return !hidden.get(row);
    }

    public IntStream visible() {
        return IntStream.range(0, size).filter(this::isVisible);
    }

    public int[] changing(String columnId) {
        return changing.getOrDefault(columnId, new BitSet()).stream().toArray();
    }

    public TableColumn builtIn(String id) {
        return Objects.requireNonNull(builtIn.get(id));
    }

    public String id(int row) {
        return String.valueOf(builtIn(NetworkTable.ID).cell(row));
    }

    /** Users see titles, so a title wins over an id, and an exact match over one in another case. */
    public Optional<TableColumn> find(String name) {
        List<Predicate<TableColumn>> tests = List.of(
                column -> name.equals(column.title),
                column -> name.equals(column.id),
                column -> name.strip().equalsIgnoreCase(column.title.strip()),
                column -> name.strip().equalsIgnoreCase(column.id));
        return tests.stream().flatMap(test -> columns.stream().filter(test)).findFirst();
    }

    /** Finds a column that is to be read for a purpose such as "layers", or says which columns there are. */
    public TableColumn require(String name, String purpose) throws InputException {
        return find(name)
                .orElseThrow(() -> new InputException("There is no " + noun + " column " + Words.quote(name)
                        + " to read " + purpose + " from. The " + noun + " columns are " + Words.quotedList(names())
                        + "."));
    }

    /** The name by which {@link #find} gives this column: its title, unless another column has that too. */
    public String name(TableColumn column) {
        return find(column.title).filter(column::equals).isPresent() ? column.title : column.id;
    }

    /** The columns that a user could mean, which leaves out the ids. */
    public List<String> names() {
        return names(column -> !column.id.equals(NetworkTable.ID));
    }

    public List<String> names(Predicate<TableColumn> wanted) {
        return columns.stream().filter(wanted).map(this::name).collect(Collectors.toList());
    }

    /** How often each value that is not blank stands in a column, in order. Stops once it has met the most values. */
    public Map<String, Integer> valueCounts(TableColumn column, int most) {
        Map<String, Integer> counts = new HashMap<>();
        for (int row = 0; row < size && counts.size() < most; row++) {
            String value = column.text(row).strip();
            if (!value.isEmpty()) {
                counts.merge(value, 1, Integer::sum);
            }
        }
        Map<String, Integer> sorted = new TreeMap<>(Words.NATURAL_ORDER);
        sorted.putAll(counts);
        return sorted;
    }
}
