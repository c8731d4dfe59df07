package org.multiplexcascade.cli;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a drawing, or other XML, as a viewer would. */
final class Svg {
    private Svg() {}

    static Document xml(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile());
    }

    static List<Element> elements(Document document, String name) {
        NodeList found = document.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    static String text(Document svg) {
        return elements(svg, "text").stream().map(Element::getTextContent).collect(Collectors.joining(" "));
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    /** From the top of its capitals to the foot of its descenders. */
    static Rectangle2D box(Element text) {
        double size = number(text, "font-size");
        return new Rectangle2D.Double(
                number(text, "x"), number(text, "y") - 0.8 * size, number(text, "textLength"), 1.05 * size);
    }
}
