package org.multiplexcascade.read.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Splits lines into fields and removes what a reader cannot see from them. */
public final class Fields {
    public static final Map<String, Boolean> TRUTH_VALUES =
            Map.of("true", true, "yes", true, "1", true, "false", false, "no", false, "0", false);

    private static final Pattern NOT_IN_A_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final char FIRST_COMBINING_MARK = '\u0300';

    private Fields() {}

    /** Removes blanks and invisible characters from both ends, and writes accented letters in one way. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(trimmed, Normalizer.Form.NFC);
            }
        }
        return trimmed;
    }

    private static boolean isInvisible(char c) {
        return c <= ' '
                || (c > Byte.MAX_VALUE && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** Reduces a title to its letters and digits in lower case, so that "Source ID" and "source_id" are the same. */
    public static String key(String title) {
        return NOT_IN_A_KEY.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Splits at runs of spaces and tabs. Double quotes hold a field together. */
    public static List<String> splitAtBlanks(String line) {
        return splitAtBlanks(line, "");
    }

    /** The same, with a word that stands for a blank where it is not quoted. */
    public static List<String> splitAtBlanks(String line, String missing) {
        List<String> fields = new ArrayList<>();
        String text = clean(line);
        int start = 0;
        while (start < text.length()) {
            int closing = text.charAt(start) == '"' ? closingQuote(text, start) : -1;
            int end = nextBlank(text, Math.max(start, closing));
            if (closing > 0) {
                fields.add(clean(text.substring(start + 1, closing).replace("\\\"", "\"")));
            } else if (end > start) {
                String field = clean(text.substring(start, end));
                fields.add(field.equals(missing) ? "" : field);
            }
            start = end + 1;
        }
        return fields;
    }

    /** Returns -1 unless the quote ends the field. R writes a backslash before a quote inside one. */
    private static int closingQuote(String text, int opening) {
        int first = text.indexOf('"', opening + 1);
        int unescaped = first;
        while (unescaped > 0 && text.charAt(unescaped - 1) == '\\') {
            unescaped = text.indexOf('"', unescaped + 1);
        }
        if (unescaped > 0 && nextBlank(text, unescaped) == unescaped + 1) {
            return unescaped;
        }
        return first > 0 && nextBlank(text, first) == first + 1 ? first : -1;
    }

    private static int nextBlank(String text, int from) {
        int at = from;
        while (at < text.length()
                && text.charAt(at) != '\t'
                && Character.getType(text.charAt(at)) != Character.SPACE_SEPARATOR) {
            at++;
        }
        return at;
    }

    /** Splits at a separator. Double quotes around a whole field hold it together; any other quote is text. */
    public static List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        while (start <= line.length()) {
            int end = endOfField(line, start, separator);
            String field = clean(line.substring(start, end));
            fields.add(isQuoted(field) ? clean(field.substring(1, field.length() - 1)) : field);
            start = end + 1;
        }
        return fields;
    }

    private static int endOfField(String line, int start, char separator) {
        int end = next(line, start, separator);
        String field = clean(line.substring(start, end));
        if (field.startsWith("\"") && field.indexOf('"', 1) < 0) {
            int closing = line.indexOf('"', end);
            if (closing >= 0
                    && line.substring(closing + 1, next(line, closing, separator))
                            .isBlank()) {
                return next(line, closing, separator);
            }
        }
        return end;
    }

    private static int next(String line, int from, char separator) {
        int index = line.indexOf(separator, from);
        return index < 0 ? line.length() : index;
    }

    private static boolean isQuoted(String field) {
        return field.length() > 1 && field.startsWith("\"") && field.endsWith("\"");
    }
}
