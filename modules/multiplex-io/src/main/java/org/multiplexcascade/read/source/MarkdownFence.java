package org.multiplexcascade.read.source;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.wording.InputException;

/** Data that was copied from a page or a chat often comes inside a Markdown code block, with prose around it. */
final class MarkdownFence {
    private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*[\\w.+-]*\\s*");
    private static final int MOST_LINES_ABOVE = 20;

    private MarkdownFence() {}

    /** A fence inside an XML element or a quoted cell is part of a value. */
    static boolean opensIn(List<String> lines) {
        long quotes = 0;
        for (String line : lines.subList(0, Math.min(lines.size(), MOST_LINES_ABOVE))) {
            if (line.strip().startsWith("<")) {
                return false;
            }
            if (quotes % 2 == 0 && isFence(line)) {
                return true;
            }
            quotes += line.chars().filter(c -> c == '"').count();
        }
        return false;
    }

    private static boolean isFence(String line) {
        return FENCE.matcher(line).matches();
    }

    /** Returns the text with blank lines in place of all that is not in the block, so that line numbers stay true. */
    static String inside(List<String> lines, Place place) throws InputException {
        int[] fences = IntStream.range(0, lines.size())
                .filter(line -> isFence(lines.get(line)))
                .toArray();
        if (fences.length > 2) {
            throw place.problem(
                    fences[2] + 1L, "A second Markdown code block starts here. Save each in a file of its own.");
        }
        // One fence alone does not show on which side the data is.
        IntPredicate kept = line -> fences.length == 1 ? line != fences[0] : line > fences[0] && line < fences[1];
        return IntStream.range(0, lines.size())
                .mapToObj(line -> kept.test(line) ? lines.get(line) : "")
                .collect(Collectors.joining("\n"));
    }
}
