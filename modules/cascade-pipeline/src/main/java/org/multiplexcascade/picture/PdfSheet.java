package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** A page of a PDF. Text goes in as outlines, because no one font that PDFBox could embed has every user's letters. */
final class PdfSheet implements Sheet {
    private final PDPageContentStream page;
    private int alpha = 255;

    PdfSheet(PDPageContentStream page, int height) throws IOException {
        this.page = page;
        page.transform(new Matrix(1, 0, 0, -1, 0, height));
    }

    @Override
    public void fill(Shape shape, Color colour) throws IOException {
        use(colour);
        trace(shape);
        page.fill();
    }

    @Override
    public void stroke(Shape shape, Color colour, double width) throws IOException {
        use(colour);
        page.setLineWidth((float) width);
        trace(shape);
        page.stroke();
    }

    @Override
    public void write(Line line, double x, double y, Color colour) throws IOException {
        fill(line.outline(x, y), colour);
    }

    private void use(Color colour) throws IOException {
        if (colour.getAlpha() != alpha) {
            alpha = colour.getAlpha();
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setStrokingAlphaConstant(alpha / 255f);
            state.setNonStrokingAlphaConstant(alpha / 255f);
            page.setGraphicsStateParameters(state);
        }
        page.setStrokingColor(colour);
        page.setNonStrokingColor(colour);
    }

    private void trace(Shape shape) throws IOException {
        float[] p = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO:
                    page.moveTo(p[0], p[1]);
                    break;
                case PathIterator.SEG_LINETO:
                    page.lineTo(p[0], p[1]);
                    break;
                case PathIterator.SEG_QUADTO:
                    // PDF has only cubic curves, whose handles lie two thirds of the way to a quadratic's.
                    page.curveTo(
                            (x + 2 * p[0]) / 3,
                            (y + 2 * p[1]) / 3,
                            (p[2] + 2 * p[0]) / 3,
                            (p[3] + 2 * p[1]) / 3,
                            p[2],
                            p[3]);
                    break;
                case PathIterator.SEG_CUBICTO:
                    page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                    break;
                default:
                    page.closePath();
            }
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[end];
            y = p[end + 1];
        }
    }
}
