package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.findings.Picture;

/** The shapes of nodes, which tell their roles apart without colour. */
enum Glyph {
    DISC(""),
    SEED("Seed"),
    BLOCKED("Blocked"),
    HOLLOW("Not reached");

    static final Color BLOCKED_COLOUR = Sheet.INK;

    private static final Color HOLLOW_RIM = new Color(0x9AA0A8);
    private static final double SMALLEST_WITH_RIM = 1.5;

    /** Its name in the legend. */
    final String meaning;

    Glyph(String meaning) {
        this.meaning = meaning;
    }

    static Glyph of(Picture picture, int node) {
        if (picture.isSeed(node)) {
            return SEED;
        }
        if (picture.isBlocked(node)) {
            return BLOCKED;
        }
        return Double.isNaN(picture.value(node)) ? HOLLOW : DISC;
    }

    boolean standsOut() {
        return this == SEED || this == BLOCKED;
    }

    /** Half its width, among discs of this radius. */
    double reach(double radius) {
        if (standsOut()) {
            return this == SEED ? Math.max(6, 1.5 * radius) : Math.max(4, radius);
        }
        return this == HOLLOW ? 0.6 * radius : radius;
    }

    /** Only a disc takes the colour. */
    void draw(Sheet sheet, Point2D at, double radius, Color colour) throws IOException {
        double x = at.getX();
        double y = at.getY();
        double r = reach(radius);
        if (this == SEED) {
            Path2D diamond = Sheet.polygon(x, y - r, x + r, y, x, y + r, x - r, y);
            sheet.fill(diamond, CascadeColours.SEED_COLOUR);
            sheet.stroke(diamond, Sheet.INK, Math.min(1.6, r / 6));
        } else if (this == BLOCKED) {
            double arm = 0.55 * r;
            sheet.fill(new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r), BLOCKED_COLOUR);
            sheet.stroke(new Line2D.Double(x - arm, y - arm, x + arm, y + arm), Color.WHITE, r / 4);
            sheet.stroke(new Line2D.Double(x - arm, y + arm, x + arm, y - arm), Color.WHITE, r / 4);
        } else {
            Ellipse2D disc = new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            Color rim = this == HOLLOW ? HOLLOW_RIM : colour.darker();
            if (r < SMALLEST_WITH_RIM) {
                sheet.fill(disc, this == HOLLOW ? rim : colour);
            } else {
                sheet.fill(disc, this == HOLLOW ? Color.WHITE : colour);
                sheet.stroke(disc, rim, Math.min(1, radius / 5));
            }
        }
    }
}
