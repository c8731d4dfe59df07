package org.multiplexcascade.read.tables;

import static org.multiplexcascade.read.ReadingSettings.DECIMAL_MARK;
import static org.multiplexcascade.read.source.SafeXml.attribute;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.multiplexcascade.read.source.InputFile;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.read.source.SafeXml;
import org.multiplexcascade.wording.InputException;

/**
 * Reads the sheets of an .xlsx workbook. Gephi keeps its spreadsheet library to itself, and its own reader gives numbers
 * as they are displayed, rounded, and formulas instead of their results.
 */
final class Workbook {
    static final String INDEX = "xl/workbook.xml";

    private static final String DAMAGED = "The workbook is damaged. Open it in a spreadsheet program and save it.";
    private static final int EVENTS_BETWEEN_CHECKS = 4096;

    private final InputFile file;
    private final ZipFile zip;
    private final Reading reading;

    /** Takes each element of a part as it starts. */
    interface ElementHandler {
        void start(XMLStreamReader xml) throws XMLStreamException, InputException;
    }

    private Workbook(InputFile file, ZipFile zip, Reading reading) {
        this.file = file;
        this.zip = zip;
        this.reading = reading;
    }

    static List<Worksheet> read(InputFile file, Reading reading) throws InputException {
        try (ZipFile zip = file.openZip()) {
            return new Workbook(file, zip, reading).sheets();
        } catch (XMLStreamException | NumberFormatException e) {
            throw file.place.problem(DAMAGED, e);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private List<Worksheet> sheets() throws IOException, XMLStreamException, InputException {
        Map<String, String> parts = new HashMap<>();
        List<String> strings = new ArrayList<>();
        walk("xl/_rels/workbook.xml.rels", Set.of("Relationship"), xml -> {
            String target = attribute(xml, "Target");
            String key = attribute(xml, "Type").endsWith("/sharedStrings") ? "strings" : attribute(xml, "Id");
            parts.put(key, target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        if (parts.containsKey("strings")) {
            walk(parts.get("strings"), Set.of("si"), xml -> strings.add(SheetCells.richText(xml)));
        }
        Map<String, String> partsByName = new LinkedHashMap<>();
        walk(
                INDEX,
                Set.of("sheet"),
                xml -> partsByName.put(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), "")));
        List<Worksheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> named : partsByName.entrySet()) {
            Place place = file.place.sheet(named.getKey());
            SheetCells cells =
                    new SheetCells(place, strings, reading.get(DECIMAL_MARK).orElse('.'));
            try {
                walk(named.getValue(), Set.of("row", "c", "mergeCell"), cells);
            } catch (XMLStreamException | NumberFormatException e) {
                throw cells.problem(DAMAGED);
            }
            sheets.add(cells.sheet(named.getKey()));
        }
        return sheets;
    }

    private void walk(String part, Set<String> wanted, ElementHandler handler)
            throws IOException, XMLStreamException, InputException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw file.place.problem("The workbook is damaged: a part of it is missing.");
        }
        ReadingLimits.requireRoom(file.place, entry.getSize());
        reading.beginPass(0.8 * entry.getCompressedSize() / file.size);
        try (InputStream in = zip.getInputStream(entry)) {
            XMLStreamReader xml = SafeXml.factory().createXMLStreamReader(in);
            for (int seen = 0; xml.hasNext(); seen++) {
                if (seen % EVENTS_BETWEEN_CHECKS == 0) {
                    reading.reached(xml.getLocation().getCharacterOffset() / (entry.getSize() + 1.0));
                }
                if (xml.next() == XMLStreamConstants.START_ELEMENT && wanted.contains(xml.getLocalName())) {
                    handler.start(xml);
                }
            }
        }
    }
}
