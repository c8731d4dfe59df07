package org.multiplexcascade.read.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes apart values as Python prints them. Nothing is evaluated. */
final class PythonText {
    /** NumPy 2 prints a scalar with its type, as in np.float64(0.5). */
    private static final Pattern WRAPPED =
            Pattern.compile("(?:(?:np|numpy)\\.\\w+|Decimal|Timestamp|array|tensor)\\((.*)\\)", Pattern.DOTALL);

    private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5}|.)");
    private static final Pattern STRING_START = Pattern.compile("[ub]?['\"]");
    private static final Map<String, String> WORDS =
            Map.of("None", "", "<NA>", "", "NaT", "", "np.True_", "True", "np.False_", "False");
    private static final Map<String, String> ESCAPED = Map.of("n", "\n", "r", "\r", "t", "\t");

    private PythonText() {}

    /** Splits at the separators that lie outside quotes and brackets. Returns nothing if those do not close. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        char quote = 0;
        boolean escaped = false;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            char c = text.charAt(at);
            if (quote != 0) {
                quote = c == quote && !escaped ? 0 : quote;
                escaped = c == '\\' && !escaped;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            } else if (c == separator && depth == 0) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return depth == 0 && quote == 0 ? parts : List.of();
    }

    /** Returns a value as a table's cell would have it, with semicolons between the items of a list. */
    static String cell(String printed) {
        String value = unwrapped(printed);
        List<String> items =
                value.matches("[\\[({].*[])}]") ? split(value.substring(1, value.length() - 1), ',') : List.of();
        return items.isEmpty()
                ? scalar(value)
                : items.stream()
                        .map(item -> scalar(unwrapped(item)))
                        .filter(item -> !item.isEmpty())
                        .collect(Collectors.joining(";"));
    }

    private static String unwrapped(String printed) {
        Matcher wrapped = WRAPPED.matcher(printed);
        return wrapped.matches()
                ? split(wrapped.group(1), ',').stream().findFirst().orElse(printed)
                : printed;
    }

    private static String scalar(String value) {
        Matcher start = STRING_START.matcher(value);
        if (!start.lookingAt()
                || value.length() == start.end()
                || !value.endsWith(value.substring(start.end() - 1, start.end()))) {
            return WORDS.getOrDefault(value, value);
        }
        return ESCAPE.matcher(value.substring(start.end(), value.length() - 1)).replaceAll(escape -> {
            String code = escape.group(1);
            return Matcher.quoteReplacement(
                    code.matches("..+")
                            ? Character.toString(Integer.parseInt(code.substring(1), 16))
                            : ESCAPED.getOrDefault(code, code));
        });
    }
}
