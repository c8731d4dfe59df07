package org.multiplexcascade.core.blocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.core.engine.ParallelLoop;
import org.multiplexcascade.core.engine.StageMonitor;
import org.multiplexcascade.core.search.Appraisal;
import org.multiplexcascade.core.search.ChoosingWorlds;
import org.multiplexcascade.core.search.Leaders;

/**
 * Spares a search the whole cascade in every round, where any one link activates a node and steps do not count. A few
 * passes nominate the nodes that are worth a thought, and each world is then reduced, once, to what those can change.
 */
final class BlockShortlist {
    private static final int PASSES = 3;
    private static final int NOMINEES_PER_NODE = 3;
    private static final int WORLDS_PER_BATCH = 8;

    /** The nominees. */
    final BitSet nodes = new BitSet();

    private final BlockedSpreads spreads;
    private List<KeptWorld> worlds = List.of();

    /**
     * Nominates candidates for blocking so many, by savings and by synergy, in so many worlds for each pass. A pass blocks
     * the leaders of those before it, and so finds the bridges that take over from them.
     */
    BlockShortlist(BlockedSpreads spreads, int count, BitSet candidates, int worldCount, Monitor monitor) {
        this.spreads = spreads;
        BitSet blocked = new BitSet();
        BitSet open = (BitSet) candidates.clone();
        for (int pass = 0; pass < PASSES; pass++) {
            RunOptions fresh = spreads.options
                    .withSamples(worldCount)
                    .withRandomSeed(ChoosingWorlds.key(spreads.options.randomSeed(), pass));
            Monitor stage = new StageMonitor(monitor, (double) pass / PASSES, (pass + 1.0) / PASSES);
            Appraisal savings = MarginalSavings.sample(
                    spreads.invariants, spreads.seeds, blocked.stream().toArray(), fresh, stage);
            double[] synergy = savings.synergy();
            for (IntToDoubleFunction score :
                    List.<IntToDoubleFunction>of(savings::gain, node -> savings.gain(node) + synergy[node])) {
                int[] leaders = Leaders.of(open, NOMINEES_PER_NODE * count, score);
                Arrays.stream(leaders).forEach(nodes::set);
                Arrays.stream(leaders).limit((count + 1) / 2).forEach(blocked::set);
            }
            open.andNot(blocked);
        }
    }

    /** Keeps the first so many worlds for choosing in place of any before, and returns their mean number of items. */
    double keep(int worldCount, Monitor monitor) {
        worlds = ChoosingWorlds.tally(
                        spreads.invariants.network(),
                        spreads.options.withSamples(worldCount),
                        monitor,
                        cancellation -> new WorldKeeper(spreads.invariants, spreads.seeds, nodes))
                .stream()
                .flatMap(keeper -> keeper.kept.stream())
                .collect(Collectors.toList());
        return worlds.stream().mapToLong(KeptWorld::items).average().orElseThrow();
    }

    /** The savings in the kept worlds on top of these nominees. They hold for nominees alone. */
    Appraisal appraise(int[] blocked, Monitor monitor) {
        BitSet isBlocked = new BitSet();
        Arrays.stream(blocked).forEach(isBlocked::set);
        int mostItems = worlds.stream().mapToInt(KeptWorld::items).max().orElseThrow();
        List<SavingsTally> tallies = new ArrayList<>();
        List<IntConsumer> workers = new ArrayList<>();
        while (workers.size() < Math.min(spreads.options.threads(), 1 + worlds.size() / WORLDS_PER_BATCH)) {
            KeptLinks links = new KeptLinks(mostItems);
            SavingsTally tally =
                    new SavingsTally(spreads.invariants.network().nodeCount(), links, new DominatorSavings(links));
            tallies.add(tally);
            workers.add(world -> {
                links.run(worlds.get(world), isBlocked);
                tally.add();
            });
        }
        new ParallelLoop(monitor, WORLDS_PER_BATCH).runUntil(worlds.size(), workers, () -> true);
        monitor.progress(1);
        return new MarginalSavings(tallies, worlds.size());
    }
}
