package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.multiplexcascade.findings.CascadeColours;

/** One palette for all frames, so that no colour flickers: the scale, and the tints that smooth edges and text. */
final class GifPalette {
    /** The index of a pixel that is as in the frame before. */
    static final byte UNCHANGED = 0;

    private static final int SIZE = 256;
    private static final int SHADES = 100;
    private static final int GREYS = 32;

    private final List<Color> colours = new ArrayList<>(List.of(Color.WHITE));
    private final Map<Integer, Byte> nearest = new HashMap<>();

    /** With up to ten colours of layers. */
    GifPalette(Collection<Color> layers) {
        addTints(Sheet.INK, GREYS);
        addTints(CascadeColours.SEED_COLOUR, 4);
        layers.forEach(colour -> addTints(colour, 6));
        for (int shade = 0; shade <= SHADES; shade++) {
            Color colour = CascadeColours.colour((double) shade / SHADES);
            colours.add(colour);
            if (shade % 10 == 0) {
                addTints(colour.darker(), 3);
            }
        }
        colours.add(Color.WHITE);
    }

    private void addTints(Color full, int count) {
        for (int part = 1; part <= count; part++) {
            colours.add(new Color(
                    255 + (full.getRed() - 255) * part / count,
                    255 + (full.getGreen() - 255) * part / count,
                    255 + (full.getBlue() - 255) * part / count));
        }
    }

    IndexColorModel model() {
        int[] table = Arrays.copyOf(colours.stream().mapToInt(Color::getRGB).toArray(), SIZE);
        return new IndexColorModel(8, SIZE, table, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
    }

    /** Never {@link #UNCHANGED}. */
    byte indexOf(int rgb) {
        return nearest.computeIfAbsent(rgb, any -> {
            Color wanted = new Color(rgb);
            int best = 1;
            for (int index = 2; index < colours.size(); index++) {
                best = distance(wanted, colours.get(index)) < distance(wanted, colours.get(best)) ? index : best;
            }
            return (byte) best;
        });
    }

    private static int distance(Color one, Color other) {
        int red = one.getRed() - other.getRed();
        int green = one.getGreen() - other.getGreen();
        int blue = one.getBlue() - other.getBlue();
        return red * red + green * green + blue * blue;
    }
}
