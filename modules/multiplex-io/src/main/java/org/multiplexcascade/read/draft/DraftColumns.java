package org.multiplexcascade.read.draft;

import static org.multiplexcascade.read.ReadingSettings.DECIMAL_MARK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;

/** The columns of a draft's nodes or edges, without the built-in ones. */
public final class DraftColumns {
    private static final Pattern SMALL_INTEGER = Pattern.compile("-?\\d{1,9}");

    /** Leading zeros or signs, and more digits than a double holds, mark a code rather than an amount. */
    private static final Pattern CODE = Pattern.compile("0\\d.*|\\+.*|-?\\d{16,}");

    public final List<TableColumn> all = new ArrayList<>();

    private final Reading reading;
    private final Set<String> reservedIds;

    DraftColumns(Reading reading, String... reservedIds) {
        this.reading = reading;
        this.reservedIds = Set.of(reservedIds);
    }

    public List<String> titles() {
        return all.stream().map(column -> column.title).collect(Collectors.toList());
    }

    /** Finds a column by its title or else its id, in any case. */
    public Optional<TableColumn> find(String name) {
        String wanted = Fields.clean(name);
        return all.stream()
                .filter(column -> Fields.clean(column.title).equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> withId(wanted.equalsIgnoreCase(NetworkTable.ID) ? NetworkTable.GIVEN_ID : wanted));
    }

    Optional<TableColumn> withId(String id) {
        return all.stream().filter(column -> column.id.equalsIgnoreCase(id)).findFirst();
    }

    /** Adds a column under an id that neither Gephi nor another column has taken. */
    public void add(String title, Class<?> type, IntFunction<@Nullable Object> cells) {
        String stem = title.toLowerCase(Locale.ROOT).trim();
        String id = stem;
        int number = 1;
        while (reservedIds.contains(id) || withId(id).isPresent()) {
            id = stem + " " + ++number;
        }
        boolean titleIsFree = number == 1
                || withId(stem)
                        .filter(holder -> !holder.title.equalsIgnoreCase(title))
                        .isPresent();
        all.add(TableColumn.of(id, titleIsFree ? title : title + " " + number, type, cells));
    }

    /** Adds a column of numbers if no value suffers by that, and else one of text. */
    public void addTyped(String title, TextColumn column) {
        List<String> texts = column.distinct();
        Optional<Character> mark = reading.get(DECIMAL_MARK).or(() -> Numbers.evidentMark(texts));
        double[] numbers = new double[column.texts.size()];
        Arrays.fill(numbers, Double.NaN);
        boolean any = false;
        boolean small = true;
        for (String text : texts) {
            reading.step();
            if (Cells.isMissing(text)) {
                continue;
            }
            OptionalDouble number = Numbers.parse(text, mark.orElse('.'));
            any = number.isPresent() && !CODE.matcher(text).matches() && (mark.isPresent() || !text.contains(","));
            if (!any) {
                break;
            }
            numbers[column.texts.find(text)] = number.getAsDouble();
            small = small && SMALL_INTEGER.matcher(text).matches();
        }
        if (!any) {
            add(title, String.class, column::cell);
        } else if (small) {
            add(
                    title,
                    Integer.class,
                    row -> Double.isNaN(numbers[column.code(row)]) ? null : (int) numbers[column.code(row)]);
        } else {
            add(title, Double.class, row -> Double.isNaN(numbers[column.code(row)]) ? null : numbers[column.code(row)]);
        }
    }
}
