package org.multiplexcascade.gephi.colours;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.findings.CascadeColours;
import org.multiplexcascade.gephi.graph.SavedTexts;
import org.multiplexcascade.layers.Snapshot;

/** The user's node colours under those of a cascade. */
public final class NodeColours extends UserColours<Node> {
    /** Each entry is six hexadecimal digits and then a node's id. Another format will take another name. */
    public static final String ATTRIBUTE = "org.multiplexcascade.userColours.v1";

    private static final Pattern ENTRY = Pattern.compile("(?s)\\p{XDigit}{6}.*");
    private static final int RGB = 0xFFFFFF;
    private static final int DIGITS = 6;
    private static final Set<Integer> OURS = Stream.concat(
                    Stream.of(CascadeColours.SEED_COLOUR, CascadeColours.BLOCKED_COLOUR),
                    IntStream.rangeClosed(0, 1000).mapToObj(step -> CascadeColours.colour(step / 1000.0)))
            .map(colour -> colour.getRGB() & RGB)
            .collect(Collectors.toUnmodifiableSet());

    /** Playback paints many times a second, so the attribute is parsed only when it has been replaced. */
    private @Nullable Object parsed;

    private final Map<String, Integer> own = new HashMap<>();

    public NodeColours(GraphModel model) {
        super(model, RGB);
    }

    /** Takes only colours that {@link CascadeColours} gives, by node of the snapshot, or null for its own. */
    public void paint(Snapshot snapshot, IntFunction<@Nullable Color> colours) {
        paint(node -> snapshot.indexOf(node) < 0 ? null : colours.apply(snapshot.indexOf(node)));
    }

    @Override
    public boolean isPainted() {
        return model.getGraph().getAttribute(ATTRIBUTE) != null;
    }

    @Override
    Node[] elements() {
        return model.getGraph().getNodes().toArray();
    }

    @Override
    Map<String, Integer> loadOwn() {
        Object saved = model.getGraph().getAttribute(ATTRIBUTE);
        if (saved == null || !saved.equals(parsed)) {
            parsed = saved;
            own.clear();
            SavedTexts.read(model, ATTRIBUTE).stream()
                    .filter(ENTRY.asMatchPredicate())
                    .forEach(entry ->
                            own.put(entry.substring(DIGITS), Integer.parseInt(entry.substring(0, DIGITS), 16)));
        }
        return own;
    }

    @Override
    void saveOwn(Map<String, Integer> colours) {
        SavedTexts.write(
                model,
                ATTRIBUTE,
                colours.entrySet().stream()
                        .map(entry -> Integer.toHexString(entry.getValue() | (RGB + 1))
                                        .substring(1)
                                + entry.getKey())
                        .collect(Collectors.toList()));
    }

    @Override
    Set<Integer> loadOurs() {
        return OURS;
    }

    @Override
    @Nullable
    Integer unrecorded() {
        return null;
    }

    @Override
    void forget() {
        model.getGraph().removeAttribute(ATTRIBUTE);
    }
}
