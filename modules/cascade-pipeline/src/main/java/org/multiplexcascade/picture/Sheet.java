package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.IOException;

/** Something to draw on, in points from its top left corner. */
interface Sheet {
    Color INK = new Color(0x202428);
    Color SOFT_INK = new Color(0x555B62);

    void fill(Shape shape, Color colour) throws IOException;

    void stroke(Shape shape, Color colour, double width) throws IOException;

    /** From the left end of its baseline. */
    void write(Line line, double x, double y, Color colour) throws IOException;

    /** Through corners that are given as x, y, x, y and so on. */
    static Path2D polygon(double... corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(corners[i], corners[i + 1]);
        }
        path.closePath();
        return path;
    }

    static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }
}
