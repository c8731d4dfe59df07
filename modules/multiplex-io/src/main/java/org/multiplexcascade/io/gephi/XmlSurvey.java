package org.multiplexcascade.io.gephi;

import static org.multiplexcascade.read.source.SafeXml.attribute;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.read.source.SafeXml;
import org.multiplexcascade.read.source.TextFile;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/**
 * A first pass over GEXF or GraphML. It finds faults while their line is known, and gathers what Gephi's importers
 * round or pass over: weights, undeclared attributes, and edge types that are not directions.
 */
final class XmlSurvey {

    private static final Set<String> TIMED = Set.of("node", "edge", "spell", "attvalue");
    private static final List<String> TIMES = List.of("start", "end", "timestamp", "timestamps", "intervals");

    /** These three go by edge element, in the order of the file. */
    final IntList lines = new IntArrayList();

    final TextColumn types = new TextColumn();
    final TextColumn weights = new TextColumn();
    final Set<String> undeclaredForNodes = new LinkedHashSet<>();
    final Set<String> undeclaredForEdges = new LinkedHashSet<>();
    final Set<String> listedNodes = new HashSet<>();

    /** The GraphML keys that serve nodes and edges alike. */
    final Set<String> keysForAll = new HashSet<>();

    boolean hasTimes;
    String defaultLabel = "";
    String format = "";
    String defaultDirection = "";
    int lineOfGraph;
    String defaultWeight = "";

    private final Place place;
    private final Set<String> declaredForNodes = new HashSet<>();
    private final Set<String> declaredForEdges = new HashSet<>();
    private final Set<String> weightKeys = new HashSet<>();
    private String attributeClass = "";
    private boolean dynamicAttributes;
    private boolean inWeightKey;
    private boolean inLabelKey;
    private boolean inEdge;
    private int nodeDepth;
    private long nodeCount;
    private int graphCount;

    private XmlSurvey(Place place) {
        this.place = place;
    }

    static XmlSurvey of(TextFile text) throws InputException {
        XmlSurvey survey = new XmlSurvey(text.place);
        try (Reader in = text.open()) {
            XMLStreamReader xml = SafeXml.factory().createXMLStreamReader(XmlProlog.without(in, text.place));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    survey.start(xml);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    survey.end(name(xml));
                }
            }
        } catch (IOException e) {
            throw text.file.unreadable(e);
        } catch (XMLStreamException e) {
            String cause = "The XML is malformed or cut short. "
                    + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw e.getLocation() == null
                    ? text.place.problem(cause, e)
                    : text.place.problem(e.getLocation().getLineNumber(), cause);
        }
        return survey;
    }

    boolean isGexf() {
        return format.equals("gexf");
    }

    private static String name(XMLStreamReader xml) {
        return xml.getLocalName().toLowerCase(Locale.ROOT);
    }

    private void start(XMLStreamReader xml) throws InputException, XMLStreamException {
        String name = name(xml);
        if (format.isEmpty()) {
            format = name;
            if (!isGexf() && !name.equals("graphml")) {
                throw problem(xml, "This XML starts with " + Words.quote(name) + ", so it is not GEXF or GraphML.");
            }
        }
        hasTimes = hasTimes
                || (isGexf()
                        && TIMED.contains(name)
                        && TIMES.stream().anyMatch(time -> !attribute(xml, time).isEmpty()));
        switch (name) {
            case "graph":
                startGraph(xml);
                break;
            case "attributes":
                attributeClass = attribute(xml, "class");
                dynamicAttributes = (attribute(xml, "mode") + attribute(xml, "type")).contains("dynamic");
                break;
            case "attribute":
                declare(attribute(xml, "id"), attribute(xml, "title"), attributeClass);
                break;
            case "key":
                startKey(xml);
                break;
            case "default":
                readDefault(xml);
                break;
            case "node":
                startNode(xml);
                break;
            case "edge":
                startEdge(xml);
                break;
            case "attvalue":
            case "data":
                startValue(xml);
                break;
            case "hyperedge":
                throw problem(xml, "A hyperedge joins more than two nodes. Write it as ordinary edges.");
            default:
                break;
        }
    }

    private void end(String name) {
        if (name.equals("node")) {
            nodeDepth--;
        } else if (name.equals("edge")) {
            inEdge = false;
        } else if (name.equals("key") || name.equals("attribute")) {
            inWeightKey = false;
            inLabelKey = false;
        }
    }

    private void startGraph(XMLStreamReader xml) throws InputException {
        if (nodeDepth > 0) {
            return;
        }
        if (++graphCount > 1) {
            throw problem(
                    xml, "A second graph starts here. Put all ties in one graph, with the layer as an attribute.");
        }
        lineOfGraph = xml.getLocation().getLineNumber();
        defaultDirection = attribute(xml, isGexf() ? "defaultedgetype" : "edgedefault")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private void startKey(XMLStreamReader xml) {
        String owner = attribute(xml, "for").strip();
        declare(attribute(xml, "id"), attribute(xml, "attr.name"), owner);
        inLabelKey =
                owner.equalsIgnoreCase("edge") && attribute(xml, "attr.name").equalsIgnoreCase("label");
        if (owner.isEmpty() || owner.equalsIgnoreCase("all")) {
            keysForAll.add(attribute(xml, "id").strip());
        }
    }

    private void readDefault(XMLStreamReader xml) throws XMLStreamException {
        if (inWeightKey) {
            defaultWeight = xml.getElementText().strip();
        } else if (inLabelKey) {
            defaultLabel = xml.getElementText().strip();
        }
    }

    private void declare(String id, String title, String owner) {
        String key = id.strip().toLowerCase(Locale.ROOT);
        if (!owner.equalsIgnoreCase("edge")) {
            declaredForNodes.add(key);
        }
        if (!owner.equalsIgnoreCase("node") && !owner.equalsIgnoreCase("graph")) {
            declaredForEdges.add(key);
            inWeightKey = !dynamicAttributes && (key.equals("weight") || title.matches("(?i)(edge )?weight"));
            if (inWeightKey) {
                weightKeys.add(key);
            }
        }
    }

    private void startNode(XMLStreamReader xml) throws InputException {
        if (attribute(xml, "id").isEmpty()) {
            throw problem(xml, "This node has no id.");
        }
        nodeDepth++;
        listedNodes.add(attribute(xml, "id"));
        ReadingLimits.requireRoomForElements(place, ++nodeCount + lines.size());
    }

    private void startEdge(XMLStreamReader xml) throws InputException {
        if (nodeDepth > 0 || inEdge) {
            throw problem(
                    xml,
                    "This edge lies inside a node or an edge, where Gephi does not read it. Ungroup the nodes and"
                            + " export the file again.");
        }
        for (String end : List.of("source", "target")) {
            if (attribute(xml, end).isEmpty()) {
                throw problem(xml, "This edge has no " + end + ".");
            }
        }
        inEdge = true;
        types.put(lines.size(), attribute(xml, isGexf() ? "type" : "directed").strip());
        weights.put(lines.size(), attribute(xml, "weight").strip());
        lines.add(xml.getLocation().getLineNumber());
        ReadingLimits.requireRoomForElements(place, nodeCount + lines.size());
    }

    private void startValue(XMLStreamReader xml) throws XMLStreamException {
        String named = attribute(xml, isGexf() ? "for" : "key");
        String id = (named.isEmpty() ? attribute(xml, "id") : named).strip();
        String key = id.toLowerCase(Locale.ROOT);
        if (id.isEmpty()) {
            return;
        }
        if (inEdge && (weightKeys.contains(key) || (key.equals("weight") && !declaredForEdges.contains(key)))) {

            String weight = isGexf() ? attribute(xml, "value") : xml.getElementText();
            if (weights.cell(lines.size() - 1) == null) {
                weights.put(lines.size() - 1, weight.strip());
            }
        } else if (inEdge && !declaredForEdges.contains(key)) {
            undeclaredForEdges.add(id);
        } else if (!inEdge && nodeDepth > 0 && !declaredForNodes.contains(key)) {
            undeclaredForNodes.add(id);
        }
    }

    private InputException problem(XMLStreamReader xml, String cause) {
        return place.problem(xml.getLocation().getLineNumber(), cause);
    }
}
