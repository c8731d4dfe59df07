package org.multiplexcascade.findings;

import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.wording.Words;

/** The colours of layers, the same on the canvas and in pictures. */
public final class LayerColours {
    /** Okabe and Ito's colours for colour-blind readers, the faintest last. */
    private static final int[] PALETTE = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0xF0E442};

    private static final float GOLDEN_TURN = 0.381966f;

    private LayerColours() {}

    /** The colour of the layer at this place among the {@link #names}. */
    public static Color at(int place) {
        return place < PALETTE.length ? new Color(PALETTE[place]) : Color.getHSBColor(place * GOLDEN_TURN, 0.6f, 0.75f);
    }

    /** All layers in order of name, hidden ones too, so that a filter changes no layer's colour. */
    public static List<String> names(MappedNetwork network) {
        Set<String> names = new TreeSet<>(Words.NATURAL_ORDER);
        network.allLayers().forEach(layer -> names.add(layer.name));
        names.addAll(network.hiddenLayers());
        return List.copyOf(names);
    }

    /** For each layer of the multiplex, its colour on white paper, where the yellow has to be darker. */
    public static List<Color> onPaper(MappedNetwork network) {
        List<String> names = names(network);
        return network.layers().stream()
                .map(layer -> names.indexOf(layer.name))
                .map(place -> place == PALETTE.length - 1 ? at(place).darker() : at(place))
                .collect(Collectors.toList());
    }
}
