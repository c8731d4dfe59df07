package org.multiplexcascade.core.blocking;

import static org.multiplexcascade.core.world.LinkGraph.NONE;

import java.util.Arrays;
import org.multiplexcascade.core.engine.Cancellation;
import org.multiplexcascade.core.graph.CompressedMultiplex;
import org.multiplexcascade.core.world.CascadeLinks;

/**
 * The savings under any protocol, rule and step limit. For each node it takes out all who could not have activated at
 * their step without it, and then lets back those whom the rest still activates in time. Each node costs the links of
 * those taken out, so a world takes quadratic time at worst. Nodes go by rank.
 */
final class UndoneSavings implements WorldSavings {
    private final CompressedMultiplex network;
    private final CascadeLinks links;
    private final Cancellation cancellation;
    private final int[] savings;

    /** How far each channel's early links exceed its need, and each node's early votes what it requires. */
    private final long[] surplus;

    private final int[] spareVotes;
    private final boolean[] isOut;
    private final int[] takenOut;

    /** What the channels and nodes that are out still lack for coming back. */
    private final long[] lackingAmounts;

    private final int[] lackingVotes;

    /** For each step, a list of the links that are heard then. Without a limit order is of no account, and all is step 0. */
    private final int[] firstDue;

    private final int[] nextDue;
    private int dueCount;
    private int outCount;
    private long work;

    UndoneSavings(CompressedMultiplex network, CascadeLinks links, Cancellation cancellation) {
        this.network = network;
        this.links = links;
        this.cancellation = cancellation;
        savings = new int[network.nodeCount()];
        surplus = new long[network.ties().channelCount()];
        spareVotes = new int[savings.length];
        isOut = new boolean[savings.length];
        takenOut = new int[savings.length];
        lackingAmounts = new long[surplus.length];
        lackingVotes = new int[savings.length];
        firstDue = new int[network.limitsSteps() ? network.stepLimit() + 1 : 1];
        Arrays.fill(firstDue, NONE);
        nextDue = new int[links.mostLinks()];
    }

    @Override
    public int[] measure() {
        for (int link = 0; link < links.linkCount(); link++) {
            surplus[links.channel(link)] = -links.need(link);
        }
        for (int rank = 0; rank < links.size(); rank++) {
            spareVotes[rank] = -network.required(links.node(rank));
        }
        for (int rank = 0; rank < links.size(); rank++) {
            support(rank, 1);
        }
        for (int rank = links.seedCount(); rank < links.size(); rank++) {
            cancellation.check();
            savings[rank] = savingOf(rank);
        }
        return savings;
    }

    private int savingOf(int blocked) {
        outCount = 0;
        takeOut(blocked);
        for (int place = 0; place < outCount; place++) {
            support(takenOut[place], -1);
        }
        for (int place = 1; place < outCount; place++) {
            listenAgain(takenOut[place]);
        }
        letBack(blocked);
        int saving = 0;
        for (int place = 0; place < outCount; place++) {
            int rank = takenOut[place];
            saving += isOut[rank] ? network.worth().units(links.node(rank)) : 0;
            isOut[rank] = false;
            support(rank, 1);
        }
        return saving;
    }

    private void takeOut(int rank) {
        isOut[rank] = true;
        takenOut[outCount++] = rank;
    }

    /** Gives the speaker's early links or, with a sign of -1, withdraws them and takes out who then lacks votes. */
    private void support(int speaker, int sign) {
        for (int link = links.firstOut(speaker); link != NONE; link = links.nextOut(link)) {
            work++;
            if (links.isEarly(link)) {
                int channel = links.channel(link);
                int listener = links.listener(link);
                boolean saidYes = surplus[channel] >= 0;
                surplus[channel] += sign * links.amount(link);
                spareVotes[listener] += saidYes == (surplus[channel] >= 0) ? 0 : sign * network.votes(channel);
                if (sign < 0 && spareVotes[listener] < 0 && !isOut[listener]) {
                    takeOut(listener);
                }
            }
        }
    }

    private void listenAgain(int listener) {
        lackingVotes[listener] = network.required(links.node(listener));
        for (int link = links.firstIn(listener); link != NONE; link = links.nextIn(link)) {
            work++;
            lackingAmounts[links.channel(link)] = links.need(link);
            if (!isOut[links.speaker(link)]) {
                makeDue(link, links.step(links.speaker(link)) + 1);
            }
        }
    }

    private void makeDue(int link, int step) {
        int list = network.limitsSteps() ? step : 0;
        if (list < firstDue.length) {
            nextDue[link] = firstDue[list];
            firstDue[list] = link;
            dueCount++;
        }
    }

    private void letBack(int blocked) {
        for (int step = 0; dueCount > 0; step++) {
            while (firstDue[step] != NONE) {
                int link = firstDue[step];
                firstDue[step] = nextDue[link];
                dueCount--;
                if (convinces(link)) {
                    comeBack(links.listener(link), step, blocked);
                }
            }
        }
    }

    private boolean convinces(int link) {
        int channel = links.channel(link);
        int listener = links.listener(link);
        if (!isOut[listener] || lackingAmounts[channel] <= 0) {
            return false;
        }
        lackingAmounts[channel] -= links.amount(link);
        lackingVotes[listener] -= lackingAmounts[channel] <= 0 ? network.votes(channel) : 0;
        return lackingVotes[listener] <= 0;
    }

    private void comeBack(int rank, int step, int blocked) {
        isOut[rank] = false;
        for (int link = links.firstOut(rank); link != NONE; link = links.nextOut(link)) {
            if (isOut[links.listener(link)] && links.listener(link) != blocked) {
                makeDue(link, step + 1);
            }
        }
    }

    @Override
    public long extraWork() {
        return work;
    }
}
