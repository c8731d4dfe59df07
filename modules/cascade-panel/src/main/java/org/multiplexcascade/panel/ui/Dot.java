package org.multiplexcascade.panel.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/** A small node of one colour, or with no colour, the room for one. */
final class Dot implements Icon {
    private final @Nullable Color colour;
    private final int size;

    Dot(@Nullable Color colour) {
        this(colour, 10);
    }

    Dot(@Nullable Color colour, int size) {
        this.colour = colour;
        this.size = size;
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
        if (colour != null) {
            Graphics2D smooth = (Graphics2D) graphics.create();
            smooth.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            smooth.setColor(colour.darker().darker());
            smooth.fillOval(x, y, size, size);
            smooth.setColor(colour);
            smooth.fillOval(x + 1, y + 1, size - 2, size - 2);
            smooth.dispose();
        }
    }

    @Override
    public int getIconWidth() {
        return size;
    }

    @Override
    public int getIconHeight() {
        return size;
    }
}
