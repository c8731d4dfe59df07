package org.multiplexcascade.io.gephi;

import java.io.BufferedReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells out what Gephi's GML importer would take as it stands: character references, and NumPy's numbers. */
final class GmlText {
    /** NetworkX writes a NumPy weight as NP.FLOAT64(2.5), which Gephi passes over in silence. */
    private static final Pattern ODD = Pattern.compile("NP\\.[A-Z]+\\d*\\(([-+.\\w]+)\\)|&#(\\d{1,6});|&amp;");

    private GmlText() {}

    static Reader plain(Reader in) {
        return new StringReader(new BufferedReader(in)
                .lines()
                .map(line -> ODD.matcher(line).replaceAll(GmlText::replacement))
                .collect(Collectors.joining("\n", "", "\n")));
    }

    private static String replacement(MatchResult odd) {
        if (odd.group(2) == null) {
            return odd.group(1) == null ? "&" : odd.group(1);
        }
        // Gephi has no way to take a quotation mark inside a string.
        int code = Integer.parseInt(odd.group(2));
        return Matcher.quoteReplacement(code == '"' ? "'" : Character.toString(code));
    }
}
