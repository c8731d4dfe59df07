package org.multiplexcascade.read.pajek;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;

/** The end of a line of a vertex or a tie: a time in brackets, then pairs of a key and its value. */
final class PajekFields {
    static final String TIME = "time";
    static final String LOOSE = "remark";

    /** Pajek's own keys, which say how to draw. Other programs add keys of their own. */
    private static final Pattern DRAWING =
            Pattern.compile("(?i)[sxy]_(size|fact)|[wcpsalrq]|ap|[hak][12]|l[prca]|l?phi|fos|font|ic|b[cw]|sh");

    private static final Pattern BRACKETS = Pattern.compile("(?<!\\S)\\[([\\d\\s,*-]*)](?!\\S)");

    final List<String> words;
    final String time;

    PajekFields(String text) {
        Matcher brackets = BRACKETS.matcher(text);
        boolean timed = text.contains("[") && brackets.find();
        time = timed ? brackets.group(1).strip() : "";
        words = Fields.splitAtBlanks(timed ? brackets.replaceFirst("") : text);
    }

    static boolean isForDrawing(String key) {
        return DRAWING.matcher(key).matches();
    }

    /** Returns the pairs from this word on, and the time. Words that belong to no pair are kept together. */
    Map<String, String> pairsFrom(int first) {
        Map<String, String> pairs = new LinkedHashMap<>();
        boolean pairsUp = (words.size() - first) % 2 == 0;
        int at = first;
        while (at < words.size()) {
            String key = words.get(at++);
            if (at < words.size() && !key.isEmpty() && (pairsUp ? !Numbers.isNumber(key) : isForDrawing(key))) {
                pairs.put(key, words.get(at++));
            } else if (!key.isEmpty()) {
                pairs.merge(LOOSE, key, (earlier, later) -> earlier + " " + later);
            }
        }
        if (!time.isEmpty()) {
            pairs.put(TIME, time);
        }
        return pairs;
    }
}
