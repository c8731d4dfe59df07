package org.multiplexcascade.read.pajek;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** A partition or a vector: one value for each vertex. */
final class PajekValues extends PajekPart {
    /** Pajek's marks for a missing value. */
    private static final Pattern MISSING = Pattern.compile("9{6,8}[789]([.,]0*)?");

    private final List<String> values = new ArrayList<>();

    PajekValues(String name, Place place) {
        super(name, place);
    }

    @Override
    void readLine(long number, String line) throws InputException {
        for (String value : Fields.splitAtBlanks(line)) {
            if (values.size() >= size) {
                throw misfit(number);
            }
            values.add(MISSING.matcher(value).matches() ? "" : value);
        }
    }

    @Override
    void endSection(long number) throws InputException {
        if (values.size() < size) {
            throw misfit(number);
        }
    }

    private InputException misfit(long number) {
        return place.problem(
                number, Words.quote(name) + " needs a line \"*Vertices\" with their number, and one value for each.");
    }

    /** Adds it as a node column, given the node of each vertex. */
    void addTo(NetworkDraft draft, int[] nodes) {
        TextColumn column = new TextColumn();
        IntStream.range(0, size).forEach(vertex -> column.put(nodes[vertex], values.get(vertex)));
        draft.nodeColumns.addTyped(name, column);
    }
}
