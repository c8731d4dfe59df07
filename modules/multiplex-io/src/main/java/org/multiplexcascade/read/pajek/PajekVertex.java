package org.multiplexcascade.read.pajek;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;

/** One line of the vertices: a number, a label, coordinates, a shape, and pairs of a key and its value. */
final class PajekVertex {
    private static final Pattern SHAPE =
            Pattern.compile("(?i)ellipse|box|diamond|triangle|cross|empty|house|man|woman|circle|square");
    private static final Pattern QUOTED = Pattern.compile("(?s)\"(.*?)(?:\"++(?![^\\s\\d])|$)(.*)");

    final String label;
    final String x;
    final String y;
    final Map<String, String> pairs;

    /** Takes what follows the number. */
    PajekVertex(String text) {
        Matcher quoted = QUOTED.matcher(text);
        PajekFields fields = new PajekFields(quoted.matches() ? quoted.group(2) : text);
        List<String> words = fields.words;
        int first = quoted.matches() ? 0 : endOfLabel(words);
        label = quoted.matches() ? Fields.clean(quoted.group(1)) : String.join(" ", words.subList(0, first));
        int at = first;
        while (at < words.size() && Numbers.isNumber(words.get(at))) {
            at++;
        }
        x = at - first < 2 ? "" : words.get(first).replace(',', '.');
        y = at - first < 2 ? "" : words.get(first + 1).replace(',', '.');
        boolean shaped = at < words.size()
                && !PajekFields.isForDrawing(words.get(at))
                && (SHAPE.matcher(words.get(at)).matches() || (words.size() - at) % 2 == 1);
        pairs = fields.pairsFrom(shaped ? at + 1 : at);
        pairs.remove(PajekFields.LOOSE);
    }

    /** A label without quotes runs up to the coordinates or the shape. Two numbers alone are coordinates. */
    private static int endOfLabel(List<String> words) {
        if (words.isEmpty() || (words.size() == 2 && words.stream().allMatch(Numbers::isNumber))) {
            return 0;
        }
        int end = 1;
        while (end < words.size()
                && !(end + 1 < words.size() && startsPair(words.get(end), words.get(end + 1)))
                && !SHAPE.matcher(words.get(end)).matches()) {
            end++;
        }
        return end;
    }

    private static boolean startsPair(String word, String next) {
        return (Numbers.isNumber(word) && Numbers.isNumber(next))
                || (word.length() > 1 && word.equals(word.toLowerCase(Locale.ROOT)) && PajekFields.isForDrawing(word));
    }
}
