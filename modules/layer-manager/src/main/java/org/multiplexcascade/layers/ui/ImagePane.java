package org.multiplexcascade.layers.ui;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import org.jspecify.annotations.Nullable;

/** An image as wide as its scroll pane. */
final class ImagePane extends JPanel implements Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int SCROLL_STEP = 24;

    private transient @Nullable BufferedImage image;
    /** Shrinking to less than half in one go would drop thin lines. */
    private transient @Nullable BufferedImage halved;

    ImagePane() {
        setBackground(Color.WHITE);
    }

    void display(@Nullable BufferedImage next) {
        image = next;
        halved = null;
        if (next != null) {
            BufferedImage half =
                    new BufferedImage(next.getWidth() / 2, next.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
            draw(half.createGraphics(), next, half.getWidth());
            halved = half;
        }
        revalidate();
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (image != null && halved != null) {
            Graphics2D copy = (Graphics2D) graphics.create();
            double pixels = getWidth() * copy.getTransform().getScaleX();
            draw(copy, pixels <= halved.getWidth() ? halved : image, getWidth());
        }
    }

    private static void draw(Graphics2D graphics, BufferedImage source, int width) {
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(source, 0, 0, width, heightAt(source, width), null);
        graphics.dispose();
    }

    private static int heightAt(BufferedImage source, int width) {
        return source.getHeight() * width / source.getWidth();
    }

    @Override
    public Dimension getPreferredSize() {
        int width = getParent() == null ? 0 : getParent().getWidth();
        return new Dimension(width, image == null ? 0 : heightAt(image, width));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return new Dimension(976, 640);
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return SCROLL_STEP;
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return getParent() != null && getPreferredSize().height < getParent().getHeight();
    }
}
