package org.multiplexcascade.read.draft;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_COLUMN;
import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;
import static org.multiplexcascade.read.ReadingSettings.DECIMAL_MARK;
import static org.multiplexcascade.read.source.Hints.hint;
import static org.multiplexcascade.table.NetworkTable.WEIGHT;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/**
 * Reads all weights of a file together, since one weight may show the decimal mark of the others. Zero, negative and
 * infinite weights pass unchanged: whether they matter depends on how the network is used.
 */
public final class Weights {
    private static final Map<String, Double> SPECIAL = Map.of(
            "nan", Double.NaN,
            "inf", Double.POSITIVE_INFINITY,
            "infinity", Double.POSITIVE_INFINITY,
            "-inf", Double.NEGATIVE_INFINITY,
            "-infinity", Double.NEGATIVE_INFINITY);

    private final Reading reading;
    private final Place place;
    private final TextColumn column;
    private final IntToLongFunction lineOf;

    /** Takes the weights as the file writes them, and the line on which each stands. */
    public Weights(Reading reading, Place place, TextColumn column, IntToLongFunction lineOf) {
        this.reading = reading;
        this.place = place;
        this.column = column;
        this.lineOf = lineOf;
    }

    /**
     * Returns each row's weight, with 1 for a blank.
     *
     * @param pointIsUsual whether this kind of file makes 1.234 a fraction where nothing else shows the mark
     * @param used whether the weights will be used; if not, what cannot be read becomes NaN instead of a refusal
     */
    public IntToDoubleFunction read(boolean pointIsUsual, boolean used) throws InputException {
        Optional<Character> known = reading.get(DECIMAL_MARK).or(() -> Numbers.evidentMark(column.distinct()));
        double[] byCode = new double[column.texts.size()];
        byCode[TextColumn.BLANK] = 1;
        BitSet seen = new BitSet();
        BitSet unreadable = new BitSet();
        reading.beginPass(0.3);
        for (int row = 0; row < column.size(); row++) {
            reading.step(row, column.size());
            int code = column.code(row);
            if (!seen.get(code)) {
                seen.set(code);
                String text = column.texts.get(code);
                boolean ambiguous =
                        known.isEmpty() && Numbers.isAmbiguous(text) && !(pointIsUsual && text.contains("."));
                OptionalDouble weight = ambiguous ? OptionalDouble.empty() : parse(text, known.orElse('.'));
                if (weight.isEmpty() && used) {
                    throw place.problem(lineOf.applyAsLong(row), cause(text, ambiguous, known.orElse('.')));
                }
                if (weight.isEmpty()) {
                    unreadable.set(code);
                }
                byCode[code] = weight.orElse(Double.NaN);
            }
        }
        long lost = IntStream.range(0, column.size())
                .map(column::code)
                .filter(unreadable::get)
                .count();
        reading.noteCount(lost, "weight", "weights", "could not be read, and became NaN (not a number).");
        return row -> byCode[column.code(row)];
    }

    /** Returns the weights that the ties will carry, which are used unless the settings put others in their place. */
    public IntToDoubleFunction readAsEdgeWeights(boolean pointIsUsual) throws InputException {
        boolean replaced = reading.get(WEIGHT_COLUMN)
                .filter(name -> !name.strip().equalsIgnoreCase(WEIGHT))
                .isPresent();
        return read(pointIsUsual, !replaced && !reading.weightsIgnored());
    }

    /** Says whether a weight is blank, or marked as missing in R's way. */
    public static boolean isMissing(String text) {
        return text.isEmpty() || text.equals("NA");
    }

    private static OptionalDouble parse(String text, char mark) {
        OptionalDouble number = isMissing(text) ? OptionalDouble.of(1) : Numbers.parse(text, mark);
        Double special = number.isPresent() ? null : SPECIAL.get(text.toLowerCase(Locale.ROOT));
        return special == null ? number : OptionalDouble.of(special);
    }

    private static String cause(String text, boolean ambiguous, char mark) {
        String weight = "The weight " + Words.quote(text);
        if (ambiguous) {
            return weight + " could be a fraction or a number in the thousands. Say which decimal mark the file uses"
                    + hint(DECIMAL_MARK.spelt(Optional.of('.')) + " or " + DECIMAL_MARK.spelt(Optional.of(',')));
        }
        if (Numbers.isNumber(text)) {
            return weight + " does not fit the decimal " + (mark == '.' ? "point" : "comma")
                    + " that the weights are read with. Write all weights with the same mark.";
        }
        return weight + " is not a number. Correct it, or ignore the weights"
                + hint(WEIGHT_RULE.spelt(WeightRule.IGNORE));
    }
}
