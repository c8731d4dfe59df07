package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Scale;

/** A picture's legend: the ramp of its scale, each other mark with its meaning, and any notes. */
final class PictureKey {
    private static final Font FONT = Line.font(Font.PLAIN, 12);
    private static final int ROW = 20;
    private static final int RAMP_WIDTH = 320;
    private static final int RAMP_STRIPS = 80;
    private static final int OVERHANG = 10;
    private static final int MARK_WIDTH = 26;
    private static final int WIDEST_MEANING = 220;

    /** Something to draw, given the key's top left corner. */
    private interface Piece {
        void drawOn(Sheet sheet, double left, double top) throws IOException;
    }

    private final List<Piece> pieces = new ArrayList<>();
    private final double width;
    private double indent;
    private double x;
    private double y;

    PictureKey(Picture picture, Map<String, Color> arrows, List<String> notes, double width) {
        this.width = width;
        Scale scale = picture.scale;
        if (scale.isContinuous) {
            addRamp(scale);
        }
        Set<Glyph> glyphs = EnumSet.noneOf(Glyph.class);
        IntStream.range(0, picture.network.nodeCount()).forEach(node -> glyphs.add(Glyph.of(picture, node)));
        glyphs.remove(Glyph.DISC);
        if (!picture.moment.isEmpty()) {
            // The key of a playback serves its first frames too.
            glyphs.add(Glyph.HOLLOW);
        }
        glyphs.forEach(glyph -> addGlyph(glyph, Color.WHITE, glyph.meaning));
        if (!scale.isContinuous) {
            scale.ticks.forEach(value -> addGlyph(Glyph.DISC, scale.colour(value), scale.label(value)));
        }
        endRow();
        y = Math.max(y, scale.isContinuous ? 3 * ROW - 6 : 0);
        indent = 0;
        x = 0;
        if (!arrows.isEmpty()) {
            add("Ties that fired, in:", 0, (sheet, left, top) -> {});
            arrows.forEach((layer, colour) -> add(
                    layer,
                    MARK_WIDTH,
                    (sheet, left, top) -> Arrows.draw(
                            sheet, AffineTransform.getTranslateInstance(left, top), MARK_WIDTH - 4, colour, 2.2)));
            endRow();
        }
        if (!notes.isEmpty()) {
            for (Line line : new Line(String.join(" ", notes), FONT).wrappedTo(width)) {
                addText(line, 0, y, Sheet.SOFT_INK);
                y += ROW - 3;
            }
        }
    }

    double height() {
        return y;
    }

    void drawOn(Sheet sheet, double left, double top) throws IOException {
        for (Piece piece : pieces) {
            piece.drawOn(sheet, left, top);
        }
    }

    private void addRamp(Scale scale) {
        addText(new Line(scale.title, FONT).shortenedTo(width), 0, 0, Sheet.INK);
        double first = scale.share(scale.ticks.get(0));
        double span = scale.share(scale.ticks.get(scale.ticks.size() - 1)) - first;
        pieces.add((sheet, left, top) -> {
            for (int strip = 0; strip < RAMP_STRIPS; strip++) {
                // Each runs to the end, so that no seam shows between two.
                double from = strip * RAMP_WIDTH / (double) RAMP_STRIPS;
                sheet.fill(
                        new Rectangle2D.Double(left + from, top + ROW + 2, RAMP_WIDTH - from, 12),
                        CascadeColours.colour(first + span * strip / (RAMP_STRIPS - 1)));
            }
        });
        for (double value : scale.ticks) {
            double at = RAMP_WIDTH * (scale.share(value) - first) / span;
            Line tick = new Line(scale.label(value), FONT).shortenedTo(0.3 * RAMP_WIDTH);
            pieces.add((sheet, left, top) -> sheet.stroke(
                    new Line2D.Double(left + at, top + ROW + 14, left + at, top + ROW + 18), Sheet.INK, 0.6));
            addText(
                    tick,
                    Math.max(-OVERHANG, Math.min(RAMP_WIDTH + OVERHANG - tick.width(), at - tick.width() / 2)),
                    2 * ROW - 3,
                    Sheet.INK);
        }
        indent = RAMP_WIDTH + 28;
        x = indent;
        y = ROW;
    }

    private void addGlyph(Glyph glyph, Color colour, String meaning) {
        add(
                meaning,
                MARK_WIDTH - 4,
                (sheet, left, top) -> glyph.draw(sheet, new Point2D.Double(left + 9, top), 6, colour));
    }

    /** The mark is given the middle of its left side. */
    private void add(String meaning, double markWidth, Piece mark) {
        Line line = new Line(meaning, FONT).shortenedTo(WIDEST_MEANING);
        if (x + markWidth + line.width() > width) {
            endRow();
        }
        double markX = x;
        double markY = y + 9;
        pieces.add((sheet, left, top) -> mark.drawOn(sheet, left + markX, top + markY));
        addText(line, x + markWidth, y, Sheet.INK);
        x += markWidth + line.width() + 14;
    }

    private void addText(Line line, double across, double rowTop, Color colour) {
        pieces.add((sheet, left, top) -> sheet.write(line, left + across, top + rowTop + 13, colour));
    }

    private void endRow() {
        y += x > indent ? ROW : 0;
        x = indent;
    }
}
