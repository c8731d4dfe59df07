package org.multiplexcascade.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes XML as it goes, an element to a line, without the characters that XML forbids. */
final class XmlOutput {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    private interface Step {
        void run() throws XMLStreamException;
    }

    XmlOutput(OutputStream out) throws IOException {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    static String allowed(String text) {
        return FORBIDDEN.matcher(text).replaceAll(" ");
    }

    /** Attributes are given as name, value, name, value and so on. */
    void open(String name, Object... attributes) throws IOException {
        start(() -> xml.writeStartElement(name), attributes);
    }

    void empty(String name, Object... attributes) throws IOException {
        start(() -> xml.writeEmptyElement(name), attributes);
    }

    void text(String name, String text, Object... attributes) throws IOException {
        open(name, attributes);
        attempt(() -> xml.writeCharacters(allowed(text)));
        close();
    }

    void close() throws IOException {
        attempt(xml::writeEndElement);
    }

    /** Closes all that is open. */
    void finish() throws IOException {
        attempt(xml::writeEndDocument);
        attempt(xml::flush);
    }

    private void start(Step tag, Object[] attributes) throws IOException {
        attempt(() -> {
            xml.writeCharacters("\n");
            tag.run();
            for (int i = 0; i < attributes.length; i += 2) {
                xml.writeAttribute(attributes[i].toString(), allowed(attributes[i + 1].toString()));
            }
        });
    }

    private static void attempt(Step step) throws IOException {
        try {
            step.run();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static IOException failure(XMLStreamException problem) {
        return problem.getCause() instanceof IOException
                ? (IOException) problem.getCause()
                : new IOException(problem.getMessage(), problem);
    }
}
