package org.multiplexcascade.findings;

import java.awt.Color;

/** The colours of a cascade, the same in the Cascade window and on the command line. */
public final class CascadeColours {

    /** The colour of a seed: a blue, which stands apart from the scale in each common kind of colour blindness. */
    public static final Color SEED_COLOUR = new Color(0x1E88FF);

    /** All but white, so that a blocked node looks hollow. Restore knows it by this shade, which no user would pick. */
    public static final Color BLOCKED_COLOUR = new Color(0xFEFEFD);

    private static final int SHADES = 200;

    /** Restore knows a saved project's cascade colours by these shades, so they are part of the saved format. */
    private static final int[] STOPS = {0xD6D9DD, 0xF0C35C, 0xEA8630, 0xDC4A48, 0xB81478};

    private CascadeColours() {}

    /**
     * The colour of a probability, from grey through orange to magenta.
     *
     * <p>The scale darkens steadily, so that it reads without telling hues apart, and it stays clear of both white and
     * black, so that it reads on either canvas.
     */
    public static Color colour(double probability) {
        double shade = Math.round(Math.max(0, Math.min(1, probability)) * SHADES);
        double position = shade / SHADES * (STOPS.length - 1);
        int below = Math.min((int) position, STOPS.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (STOPS[below] >> shift) & 0xFF;
            int to = (STOPS[below + 1] >> shift) & 0xFF;
            rgb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return new Color(rgb);
    }
}
