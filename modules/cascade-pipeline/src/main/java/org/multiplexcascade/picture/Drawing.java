package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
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

    final int width;
    final int height;
    final Arrows arrows;

    private final Picture picture;
    private final int textWidth;
    private final List<Line> caption;
    private final int top;
    private final Body body;
    private final PictureKey key;

    /** For a playback, give the last frame. A picture that shows no result is always drawn by layer. */
    Drawing(Picture picture, Positions positions, Arrangement arrangement, Monitor monitor) {
        this.picture = picture;
        boolean byLayer = arrangement == Arrangement.BY_LAYER || !picture.showsResult();
        textWidth = Math.max(Labels.FULL_WIDTH, byLayer ? LayerGrid.widthFor(picture.network) : 0);
        width = textWidth + 2 * MARGIN;
        caption = new Line(picture.caption, TEXT).wrappedTo(textWidth);
        top = MARGIN
                + TITLE.getSize()
                + 14
                + LINE_HEIGHT * caption.size()
                + (picture.moment.isEmpty() ? 0 : MOMENT_HEIGHT);
        Rectangle2D area = new Rectangle2D.Double(MARGIN, top, textWidth, GraphDrawing.heightFor(textWidth, positions));
        arrows = new Arrows(picture);
        body = byLayer
                ? new LayerGrid(picture, positions, arrows, area, monitor)
                : new GraphDrawing(picture, positions, arrows, area, OptionalInt.empty());
        List<String> notes = new ArrayList<>(picture.notes);
        notes.addAll(body.omissions());
        key = new PictureKey(picture, arrows.meanings(), notes, textWidth);
        height = (int) (body.bottom() + 8 + key.height()) + MARGIN - 6;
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
        body.drawGround(sheet, monitor);
        key.drawOn(sheet, MARGIN, body.bottom() + 8);
    }

    void drawState(Sheet sheet, Picture state, Monitor monitor) throws IOException {
        if (!state.moment.isEmpty()) {
            sheet.write(new Line(state.moment, MOMENT).shortenedTo(textWidth), MARGIN, top - 8, Sheet.INK);
        }
        body.drawState(sheet, state, monitor);
    }

    /** A blank image for it, with so many pixels to a point. */
    BufferedImage newImage(double zoom) {
        return new BufferedImage((int) (zoom * width), (int) (zoom * height), BufferedImage.TYPE_INT_RGB);
    }
}
