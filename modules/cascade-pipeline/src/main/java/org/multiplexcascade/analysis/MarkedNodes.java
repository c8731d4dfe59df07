package org.multiplexcascade.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Words;

/** The nodes that a run starts from, and those that it may choose. An analysis {@linkplain SettingGroup#include includes} the settings that it takes. */
public final class MarkedNodes {
    private static final SettingGroup SHARED = new SettingGroup();

    public static final Setting<List<String>> SEEDS = SHARED.declare(
                    "seeds", Syntax.names("node, by id or label"), List.of())
            .option("--seeds", "A,B", "The nodes that start active, by id or label.");

    public static final Setting<Optional<String>> SEEDS_FROM = SHARED.declare(
                    "seedsFrom", Syntax.TEXT.optional(), Optional.empty())
            .option(
                    "--seeds-from",
                    "COLUMN[=VALUE]",
                    "The seeds are the nodes with that value in that node column; without a value, those where it says yes.");

    public static final Setting<Optional<String>> AMONG = SHARED.declare(
                    "among", Syntax.TEXT.optional(), Optional.empty())
            .option(
                    "--among",
                    "COLUMN[=VALUE]",
                    "Choose only among the nodes with that value in that node column; without a value, those where it says yes.");

    private MarkedNodes() {}

    /** At least one, in ascending order. */
    public static int[] seeds(Request request) throws InputException {
        MappedNetwork network = request.network;
        List<String> names = request.settings.get(SEEDS);
        Optional<String> mark = request.settings.get(SEEDS_FROM);
        if (names.isEmpty() == mark.isEmpty()) {
            throw new InputException(new Message(
                    "",
                    "Choose the seeds first.",
                    "Name the seeds with " + SEEDS.option() + " or " + SEEDS_FROM.option()
                            + (mark.isEmpty() ? "." : ", not both.")));
        }
        BitSet seeds = mark.isPresent() ? network.marked(mark.get(), "seeds") : new BitSet();
        for (String name : names) {
            seeds.set(network.findNode(name));
        }
        int[] both = seeds.stream().filter(network.multiplex()::isBlocked).toArray();
        if (both.length > 0) {
            throw new InputException("A node cannot be both a seed and blocked, but "
                    + Words.quotedList(network.labels(both))
                    + (both.length == 1 ? " is. Unblock it" : " are. Unblock them") + ", or choose other seeds.");
        }
        return seeds.stream().toArray();
    }

    /** The request with seeds that were named by their ids, for the command that repeats the run. */
    public static Request byId(Request request, int[] seeds) {
        return request.settings.get(SEEDS_FROM).isPresent()
                ? request
                : request.with(
                        SEEDS,
                        Arrays.stream(seeds).mapToObj(request.network::nodeId).collect(Collectors.toList()));
    }

    /**
     * The nodes of which k may be chosen, in ascending order. None is blocked or one of these seeds.
     *
     * @param chosen what is chosen, as a plural such as "seeds"
     */
    public static int[] candidates(Request request, int[] seeds, int k, String chosen) throws InputException {
        MappedNetwork network = request.network;
        Optional<String> mark = request.settings.get(AMONG);
        BitSet candidates = new BitSet();
        candidates.set(0, network.nodeCount());
        if (mark.isPresent()) {
            candidates = network.marked(mark.get(), "candidates");
        }
        int marked = candidates.cardinality();
        Arrays.stream(seeds).forEach(candidates::clear);
        int[] free = candidates.stream()
                .filter(node -> !network.multiplex().isBlocked(node))
                .toArray();
        String which = mark.map(text -> " marked by " + Words.quote(text)).orElse("");
        String unless = seeds.length > 0 ? "already a seed or blocked" : "blocked";
        if (free.length == 0) {
            throw new InputException("Nobody can be chosen: every node" + which + " is " + unless + ".");
        }
        if (k < 1 || k > free.length) {
            throw new InputException("The number of " + chosen + " must be from 1 to " + Words.number(free.length)
                    + ", the number of nodes" + which
                    + (free.length < marked
                            ? (seeds.length > 0 ? " that are neither seeds nor blocked" : " that are not blocked")
                            : "")
                    + ", not " + k + ".");
        }
        return free;
    }

    /** A sentence on who could be chosen, if not everybody. */
    public static Optional<String> amongInWords(Request request) {
        return amongInWords(request.settings.get(AMONG));
    }

    public static Optional<String> amongInWords(Optional<String> among) {
        return among.map(mark -> "Only nodes marked by " + Words.quote(mark) + " could be chosen.");
    }
}
