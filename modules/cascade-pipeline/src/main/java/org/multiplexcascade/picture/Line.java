package org.multiplexcascade.picture;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One line of text in one font. */
final class Line {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final int MOST_CHARACTERS = 400;

    final String text;
    final Font font;

    Line(String text, Font font) {
        this.text = XmlOutput.allowed(text).strip();
        this.font = font;
    }

    static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    double width() {
        return font.getStringBounds(text, EXACT).getWidth();
    }

    /** From the baseline up. */
    double ascent() {
        return font.getSize();
    }

    double height() {
        return 1.3 * font.getSize();
    }

    /** Ends in an ellipsis if it had to be cut. */
    Line shortenedTo(double most) {
        Line line = this;
        int kept = Math.min(MOST_CHARACTERS, text.codePointCount(0, text.length()));
        while (line.width() > most && kept > 1) {
            kept--;
            line = new Line(text.substring(0, text.offsetByCodePoints(0, kept)) + "…", font);
        }
        return line;
    }

    List<Line> wrappedTo(double most) {
        List<Line> lines = new ArrayList<>();
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        int start = 0;
        int fits = 0;
        for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            if (fits > start && new Line(text.substring(start, end), font).width() > most) {
                lines.add(new Line(text.substring(start, fits), font).shortenedTo(most));
                start = fits;
            }
            fits = end;
        }
        lines.add(new Line(text.substring(start), font).shortenedTo(most));
        return lines;
    }

    Shape outline(double x, double y) {
        return new TextLayout(text + " ", font, EXACT).getOutline(AffineTransform.getTranslateInstance(x, y));
    }
}
