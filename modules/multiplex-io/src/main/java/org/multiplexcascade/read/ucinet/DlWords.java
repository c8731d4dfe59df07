package org.multiplexcascade.read.ucinet;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.multiplexcascade.read.source.Fields;

/** The lines of a DL file, and then the words of its data. */
final class DlWords {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^'\\n]*)'(?![^\\s,;])|[^\\s,;]+");
    private static final Pattern WORD_OR_DECIMAL = Pattern.compile("(?<![^\\s;])-?\\d+,\\d+(?![^\\s;])|" + WORD);

    /** The number of the current line. */
    long line;

    /** Where blanks or semicolons part the values of a matrix, a comma between digits is the decimal mark. */
    boolean areMatrixCells;

    private final BufferedReader in;
    private final Deque<String> rest = new ArrayDeque<>();
    private String text = "";

    DlWords(BufferedReader in) {
        this.in = in;
    }

    /** Splits at blanks, commas and semicolons. Quotes hold a word together. */
    static List<String> split(String text) {
        return split(text, WORD);
    }

    private static List<String> split(String text, Pattern words) {
        return words.matcher(text)
                .results()
                .map(word -> Fields.clean(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0)))
                .collect(Collectors.toList());
    }

    static boolean holdsText(String cleaned) {
        return !cleaned.isEmpty() && !cleaned.startsWith("# ") && !cleaned.startsWith("%");
    }

    Optional<String> nextLine() throws IOException {
        for (String read = in.readLine(); read != null; read = in.readLine()) {
            line++;
            String cleaned = Fields.clean(read.replace('\u00a0', ' '));
            if (holdsText(cleaned)) {
                return Optional.of(cleaned);
            }
        }
        return Optional.empty();
    }

    /** Goes on with the words of this text. */
    void start(String data) {
        text = data;
        boolean decimals = areMatrixCells && data.contains(",") && data.matches("(?s).*\\S[\\s;]+\\S.*");
        rest.addAll(split(data, decimals ? WORD_OR_DECIMAL : WORD));
    }

    /** Moves to the next line if this one is used up. */
    boolean hasNext() throws IOException {
        while (rest.isEmpty()) {
            Optional<String> next = nextLine();
            if (next.isEmpty()) {
                return false;
            }
            start(next.get());
        }
        return true;
    }

    String next() {
        return rest.remove();
    }

    /** Returns the words that are left on this line, and keeps them. */
    List<String> peek() {
        return List.copyOf(rest);
    }

    boolean atEndOfMatrix() {
        return "!".equals(rest.peek()) || "|".equals(rest.peek());
    }

    boolean atEndOfLine() {
        return rest.isEmpty() || atEndOfMatrix();
    }

    /** Returns the weight that ends a line, which a decimal comma has cut in two. */
    String nextWeight() {
        return rest.size() == 2 && text.matches("(?s).*[\\s;]-?\\d+,\\d+") ? next() + "," + next() : next();
    }

    void skipEndsOfMatrices() throws IOException {
        while (hasNext() && atEndOfMatrix()) {
            next();
        }
    }
}
