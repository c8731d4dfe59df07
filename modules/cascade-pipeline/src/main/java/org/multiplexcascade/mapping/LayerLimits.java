package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;

import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** Quick refusals of layers that cannot be meant. */
final class LayerLimits {
    static final int MOST_LAYERS = 2000;

    /** Below this, a small network may truly have one edge in each layer. */
    static final int FEWEST_LAYERS_THAT_LOOK_LIKE_IDS = 12;

    private LayerLimits() {}

    static void checkLayerCount(int count, EdgeLayers source) throws InputException {
        if (count > MOST_LAYERS) {
            throw notLayers("There are more than " + Words.count(MOST_LAYERS, "different value") + " in "
                    + source.describe() + ", which is the limit on layers.");
        }
    }

    static void checkNotAnId(int layerCount, int edgeCount, EdgeLayers source) throws InputException {
        if (layerCount >= FEWEST_LAYERS_THAT_LOOK_LIKE_IDS && layerCount == edgeCount) {
            throw notLayers(
                    "Every edge has a value of its own in " + source.describe() + ", so those are ids, not layers.");
        }
    }

    private static InputException notLayers(String fact) {
        return new InputException(new Message(
                fact,
                "In the Layers window, choose a column that says what kind of tie each edge is.",
                "Give " + LAYERS_FROM.option() + " a column that says what kind of tie each edge is, or none."));
    }
}
