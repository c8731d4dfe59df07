package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.source.SafeXml.attribute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.wording.InputException;

/** Gathers the cells of one sheet in a workbook, as text. */
final class SheetCells implements Workbook.ElementHandler {
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})\\d+");
    private static final Pattern COLUMN_RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):\\1(\\d{1,7})");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final int LETTERS = 26;

    private final Place place;
    private final List<String> sharedStrings;
    private final NavigableMap<Integer, List<String>> cells = new TreeMap<>();
    private final IntList hidden = new IntArrayList();
    private final char decimalMark;
    private int row;
    private int column;

    SheetCells(Place place, List<String> sharedStrings, char decimalMark) {
        this.decimalMark = decimalMark;
        this.place = place;
        this.sharedStrings = sharedStrings;
    }

    Worksheet sheet(String name) {
        Worksheet sheet = new Worksheet(name, place, true);
        cells.forEach(sheet::addWritten);
        sheet.hiddenLines.addAll(hidden);
        return sheet;
    }

    /** Returns a refusal that concerns the row being read. */
    InputException problem(String cause) {
        return place.problem(Math.max(1, row), cause);
    }

    @Override
    public void start(XMLStreamReader xml) throws XMLStreamException, InputException {
        if (xml.getLocalName().equals("row")) {
            row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
            column = -1;
            if (attribute(xml, "hidden").matches("1|true")) {
                hidden.add(row);
            }
            ReadingLimits.requireRoomForElements(place, cells.size());
        } else if (xml.getLocalName().equals("c")) {
            Matcher address = ADDRESS.matcher(attribute(xml, "r"));
            column = address.matches() ? columnIndex(address.group(1)) : column + 1;
            String value = readCell(xml);
            if (!value.isEmpty()) {
                put(cells.computeIfAbsent(row, number -> new ArrayList<>()), column, value);
            }
        } else {
            fillMerged(attribute(xml, "ref"));
        }
    }

    /** A cell that is merged down a column speaks for each of its rows, but is stored only in the first. */
    private void fillMerged(String range) {
        Matcher merged = COLUMN_RANGE.matcher(range);
        if (!merged.matches()) {
            return;
        }
        int index = columnIndex(merged.group(1));
        int first = Integer.parseInt(merged.group(2));
        List<String> top = cells.getOrDefault(first, List.of());
        if (index < top.size()) {
            cells.subMap(first, false, Math.max(first, Integer.parseInt(merged.group(3))), true)
                    .values()
                    .forEach(texts -> put(texts, index, top.get(index)));
        }
    }

    private static void put(List<String> texts, int index, String value) {
        while (texts.size() <= index) {
            texts.add("");
        }
        texts.set(index, value);
    }

    private static int columnIndex(String letters) {
        return letters.chars().reduce(0, (number, letter) -> number * LETTERS + letter - 'A' + 1) - 1;
    }

    private String readCell(XMLStreamReader xml) throws XMLStreamException, InputException {
        String type = attribute(xml, "t");
        String value = "";
        boolean formula = false;
        while (moveWithin(xml, "c")) {
            if (xml.getLocalName().equals("v")) {
                value = xml.getElementText();
            } else if (xml.getLocalName().equals("is")) {
                value = richText(xml);
            }
            formula |= xml.getLocalName().equals("f");
        }
        if (formula && value.isEmpty() && !type.equals("str")) {
            throw place.problem(
                    row,
                    "A formula here has no stored result. Open the workbook in a spreadsheet program and save it.");
        }
        return value.isEmpty() ? value : text(type, value);
    }

    private String text(String type, String value) throws InputException {
        switch (type) {
            case "s":
                int index = Integer.parseInt(value);
                if (index < 0 || index >= sharedStrings.size()) {
                    throw place.problem(row, "The workbook is damaged: the text of a cell is missing.");
                }
                return sharedStrings.get(index);
            case "b":
                return value.equals("1") ? "true" : "false";
            case "":
            case "n":
                // 7 and 7.0 are one node, and 0.1 is stored as 0.10000000000000001.
                return value.matches("-?\\d+")
                        ? value
                        : BigDecimal.valueOf(Double.parseDouble(value))
                                .stripTrailingZeros()
                                .toPlainString()
                                .replace('.', decimalMark);
            default:
                return value;
        }
    }

    /** Reads the text of the current element from its runs, without their phonetic guides. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean guides = false;
        while (moveWithin(xml, element)) {
            guides |= xml.getLocalName().equals("rPh");
            if (!guides && xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Moves to the next element that starts, and returns false on reaching the end of the enclosing one instead. */
    private static boolean moveWithin(XMLStreamReader xml, String enclosing) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(enclosing)) {
                return false;
            }
        }
    }
}
