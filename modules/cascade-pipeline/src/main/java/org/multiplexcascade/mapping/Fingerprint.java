package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.BLOCKED;
import static org.multiplexcascade.mapping.MappingSettings.DEFAULT_PROTOCOL;
import static org.multiplexcascade.mapping.MappingSettings.DIRECTION;
import static org.multiplexcascade.mapping.MappingSettings.IMPORTANCES;
import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.mapping.MappingSettings.ONLY_LAYERS;
import static org.multiplexcascade.mapping.MappingSettings.PROTOCOL_COLUMN;
import static org.multiplexcascade.mapping.MappingSettings.PROTOCOL_MAP;
import static org.multiplexcascade.mapping.MappingSettings.SEPARATORS;
import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_COLUMN;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.multiplexcascade.settings.Setting;

/** A number that differs wherever the results on two mapped networks could, if the same nodes were blocked in both. */
final class Fingerprint {
    /** These act only through the ties, protocols, importances and blocked nodes. Any other setting counts with its value and its column. */
    private static final Set<Setting<?>> SEEN_IN_THE_NETWORK = Set.of(
            LAYERS_FROM,
            SEPARATORS,
            ONLY_LAYERS,
            IMPORTANCES,
            DEFAULT_PROTOCOL,
            PROTOCOL_COLUMN,
            PROTOCOL_MAP,
            DIRECTION,
            WEIGHT_COLUMN,
            BLOCKED);

    private long hash;

    private Fingerprint() {}

    static long of(MappedNetwork network, long givenWeights) {
        Fingerprint print = new Fingerprint();
        print.mix(givenWeights);
        MappingSettings.GROUP.values(network.settings()).forEach((setting, value) -> {
            if (!SEEN_IN_THE_NETWORK.contains(setting)) {
                print.mix(value.toString());
                setting.nodeColumn(network.settings())
                        .flatMap(network.table().nodes::find)
                        .ifPresent(column -> IntStream.range(0, network.nodeCount())
                                .forEach(node -> print.mix(column.text(network.row(node)))));
            }
        });
        network.layers().forEach(layer -> print.mix(Double.doubleToLongBits(layer.importance)));
        IntStream.range(0, network.nodeCount()).forEach(node -> {
            print.mix(network.multiplex().protocol(node).hashCode());
            print.mix(Double.doubleToLongBits(network.multiplex().value(node)));
        });
        network.multiplex().forEachTie((listener, speaker, layer, weight) -> {
            print.mix((long) listener << 32 | speaker);
            print.mix(layer);
            print.mix(Double.doubleToLongBits(weight));
        });
        return print.hash;
    }

    private void mix(String text) {
        mix(text.length());
        text.chars().forEach(this::mix);
    }

    private void mix(long value) {
        hash = new SplittableRandom(hash + value).nextLong();
    }
}
