package org.multiplexcascade.read.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Reads what NetworkX's write_edgelist writes: two nodes and a dictionary on each line. Each key becomes a column. */
final class DictionaryList {
    /** Group 1 is the delimiter. */
    private static final Pattern DICTIONARY = Pattern.compile("([,;|]? |[^\"'\\w])\\{(?=u?['\"]|np\\.|\\d+:|}$)");

    private final Worksheet sheet;
    private final List<String> titles = new ArrayList<>(List.of("first node", "second node"));
    private final Map<String, Integer> columns = new HashMap<>();

    private DictionaryList(TextFile text) {
        sheet = new Worksheet(text.file.name(), text.place, true);
    }

    static boolean startsIn(List<String> lines) {
        return lines.stream()
                .filter(DelimitedText::holdsData)
                .limit(1)
                .anyMatch(
                        line -> DICTIONARY.matcher(line).find() && line.strip().endsWith("}"));
    }

    static EdgeTable read(TextFile text) throws InputException {
        DictionaryList list = new DictionaryList(text);
        text.forEachLine((number, line) -> {
            if (DelimitedText.holdsData(line) && (!line.startsWith("#") || line.endsWith("}"))) {
                list.add(number, line);
            }
        });
        return new EdgeTable(new TitledRows(list.sheet, list.titles, 0), new EndColumns(0, 1));
    }

    private void add(long number, String line) throws InputException {
        Matcher start = DICTIONARY.matcher(line);
        List<String> entries = start.find() && line.endsWith("}")
                ? PythonText.split(line.substring(start.end(), line.length() - 1), ',')
                : List.of();
        if (entries.isEmpty()) {
            throw sheet.place.problem(
                    number, "This line does not end in a whole dictionary, such as {'layer': 'work'}.");
        }
        List<String> cells = ends(line.substring(0, start.start()), start.group(1));
        if (cells.size() != 2 || cells.contains("")) {
            throw sheet.place.problem(
                    number,
                    "It is not clear which two nodes stand before the dictionary. If names hold spaces, write the list with"
                            + " delimiter=\"\\t\".");
        }
        for (String entry : entries) {
            List<String> pair = PythonText.split(entry, ':');
            if (pair.size() == 2) {
                put(cells, PythonText.cell(pair.get(0)), PythonText.cell(pair.get(1)));
            } else if (!entry.isEmpty()) {
                throw sheet.place.problem(number, Words.quote(entry) + " is not a key with a value.");
            }
        }
        sheet.addWritten(number, cells);
    }

    /** Names are not quoted. Only a tuple, such as (0, 1), holds together. */
    private static List<String> ends(String text, String delimiter) {
        String between = delimiter.equals(" ") ? " +" : Pattern.quote(delimiter);
        return new ArrayList<>(
                text.startsWith("(") && text.endsWith(")")
                        ? PythonText.split(text, delimiter.charAt(0))
                        : List.of(text.strip().split(between, -1)));
    }

    private void put(List<String> cells, String key, String value) {
        int column = columns.computeIfAbsent(key, title -> {
            titles.add(title.isBlank() ? TitledRows.numberedTitle(titles.size()) : title);
            return titles.size() - 1;
        });
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value);
    }
}
