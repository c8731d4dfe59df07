package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.io.IOException;

/** An SVG file. Text stays text, and states its width, so that labels keep apart in whatever font a viewer has. */
final class SvgSheet implements Sheet {
    /** The letters and numbers of coordinates of {@link PathIterator}'s kinds of segment. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final XmlOutput xml;

    SvgSheet(XmlOutput xml, int width, int height) throws IOException {
        this.xml = xml;
        xml.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "sans-serif");
    }

    @Override
    public void fill(Shape shape, Color colour) throws IOException {
        draw(shape, "fill:" + paint(colour, "fill"));
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) throws IOException {
        draw(shape, "fill:none;stroke-width:" + rounded(width) + ";stroke:" + paint(colour, "stroke"));
    }

    @Override
    public void write(Line line, double x, double y, Color colour) throws IOException {
        xml.text(
                "text",
                line.text,
                "x",
                rounded(x),
                "y",
                rounded(y),
                "font-size",
                line.font.getSize(),
                "font-weight",
                line.font.isBold() ? "bold" : "normal",
                "textLength",
                rounded(line.width()),
                "lengthAdjust",
                "spacingAndGlyphs",
                "fill",
                paint(colour, "fill"));
    }

    private void draw(Shape shape, String style) throws IOException {
        if (shape instanceof Ellipse2D) {
            Ellipse2D disc = (Ellipse2D) shape;
            xml.empty(
                    "circle",
                    "cx",
                    rounded(disc.getCenterX()),
                    "cy",
                    rounded(disc.getCenterY()),
                    "r",
                    rounded(disc.getWidth() / 2),
                    "style",
                    style);
            return;
        }
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            data.append(COMMANDS.charAt(kind));
            for (int i = 0; i < COORDINATES[kind]; i++) {
                data.append(i == 0 ? "" : " ").append(rounded(points[i]));
            }
        }
        xml.empty("path", "d", data, "style", style);
    }

    private static String paint(Color colour, String property) {
        return "#" + Integer.toHexString(colour.getRGB() | 0xFF000000).substring(2)
                + (colour.getAlpha() == 255 ? "" : ";" + property + "-opacity:" + rounded(colour.getAlpha() / 255.0));
    }

    private static double rounded(double number) {
        return Math.round(100 * number) / 100.0;
    }
}
