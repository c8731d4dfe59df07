package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.run.Runner;

/** The whole page: the title and caption above, the graph between, and the legend below. It is as tall as they need. */
final class Drawing {
    private static final Font TITLE = Line.font(Font.BOLD, 20);
    private static final Font MOMENT = Line.font(Font.BOLD, 15);
    private static final Font TEXT = Line.font(Font.PLAIN, 12);
    private static final int MARGIN = 28;
    private static final int LINE_HEIGHT = 17;
    private static final int MOMENT_HEIGHT = 26;

    final int width = 800;
    final int height;
    final Arrows arrows;

    private final Picture picture;
    private final int textWidth = width - 2 * MARGIN;
    private final List<Line> caption;
    private final Rectangle2D area;
    private final GraphDrawing graph;
    private final PictureKey key;

    /** For a playback, give the last frame. */
    Drawing(Picture picture, Positions positions) {
        this.picture = picture;
        caption = new Line(picture.caption, TEXT).wrappedTo(textWidth);
        int top = MARGIN
                + TITLE.getSize()
                + 14
                + LINE_HEIGHT * caption.size()
                + (picture.moment.isEmpty() ? 0 : MOMENT_HEIGHT);
        int room = 2 * GraphDrawing.ROOM_FOR_LABELS;
        area = new Rectangle2D.Double(
                MARGIN, top, textWidth, room + Math.ceil((textWidth - room) * positions.shape(0.2, 0.95)));
        TieLines ties = new TieLines(picture.network.multiplex());
        arrows = new Arrows(picture);
        graph = new GraphDrawing(picture, positions, ties, arrows, area);
        List<String> notes = new ArrayList<>(picture.notes);
        ties.omissions().ifPresent(notes::add);
        key = new PictureKey(picture, arrows.meanings(), notes, textWidth);
        height = (int) (area.getMaxY() + 8 + key.height()) + MARGIN - 6;
    }

    void drawOn(Sheet sheet, Monitor monitor) throws IOException {
        drawGround(sheet, Runner.part(monitor, 0, 0.5));
        drawState(sheet, picture, Runner.part(monitor, 0.5, 1));
    }

    /** All that stays the same during a playback. */
    void drawGround(Sheet sheet, Monitor monitor) throws IOException {
        sheet.fill(new Rectangle(width, height), Color.WHITE);
        double y = MARGIN + TITLE.getSize();
        sheet.write(new Line(picture.title, TITLE).shortenedTo(textWidth), MARGIN, y, Sheet.INK);
        y += 4;
        for (Line line : caption) {
            y += LINE_HEIGHT;
            sheet.write(line, MARGIN, y, Sheet.SOFT_INK);
        }
        graph.drawTies(sheet, !picture.fired.isEmpty(), monitor);
        key.drawOn(sheet, MARGIN, area.getMaxY() + 8);
    }

    void drawState(Sheet sheet, Picture state, Monitor monitor) throws IOException {
        if (!state.moment.isEmpty()) {
            sheet.write(new Line(state.moment, MOMENT).shortenedTo(textWidth), MARGIN, area.getY() - 8, Sheet.INK);
        }
        graph.drawState(sheet, state, monitor);
    }

    /** A blank image for it, with so many pixels to a point. */
    BufferedImage newImage(double zoom) {
        return new BufferedImage((int) (zoom * width), (int) (zoom * height), BufferedImage.TYPE_INT_RGB);
    }
}
