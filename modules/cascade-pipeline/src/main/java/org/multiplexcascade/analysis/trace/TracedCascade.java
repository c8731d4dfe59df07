package org.multiplexcascade.analysis.trace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multiplexcascade.core.Trace;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.mapping.Unit;
import org.multiplexcascade.wording.Words;

/** One cascade, with the neighbours and layers that set each node off. */
public final class TracedCascade {
    public final Trace trace;

    /** The active nodes, by step. */
    public final int[] active;

    private final MappedNetwork network;

    public TracedCascade(MappedNetwork network, Trace trace) {
        this.network = network;
        this.trace = trace;
        active = IntStream.range(0, network.nodeCount())
                .filter(node -> trace.stepOf(node) >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(trace::stepOf))
                .mapToInt(node -> node)
                .toArray();
    }

    /** The neighbours who set the node off, in any layer. */
    public int[] causes(int node) {
        return Arrays.stream(trace.layersThatFired(node))
                .flatMap(layer -> Arrays.stream(trace.setOffBy(node, layer)))
                .sorted()
                .distinct()
                .toArray();
    }

    public List<String> layerNames(int node) {
        return Arrays.stream(trace.layersThatFired(node))
                .mapToObj(layer -> network.layers().get(layer).name)
                .collect(Collectors.toList());
    }

    /** Such as {@code "Ada" and "Bo" in "work"; "Cy" in "lunch"}. Empty for seeds, and for nodes that stayed inactive. */
    public String causesInWords(int node) {
        return Arrays.stream(trace.layersThatFired(node))
                .mapToObj(layer -> Words.quotedList(network.labels(trace.setOffBy(node, layer)), 5) + " in "
                        + Words.quote(network.layers().get(layer).name))
                .collect(Collectors.joining("; "));
    }

    /** How far it went, as a sentence. */
    public String describe() {
        Unit unit = network.unit();
        String worth = unit.ofAll(unit.number(
                Arrays.stream(active).mapToDouble(network.multiplex()::value).sum()));
        return "This cascade reached " + Words.number(active.length) + " of " + Words.count(network.nodeCount(), "node")
                + " in " + Words.count(trace.lastStep(), "step") + (unit.name.isPresent() ? ", and so " + worth : "")
                + ".";
    }

    /** Its caption says how far it went, and then this. */
    public Playback playback(String method) {
        return Playback.ofTrace(Picture.ofTrace(network, trace, (describe() + " " + method).strip()), trace);
    }
}
