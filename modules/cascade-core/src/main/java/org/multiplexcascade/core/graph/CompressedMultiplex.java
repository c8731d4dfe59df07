package org.multiplexcascade.core.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@link CompressedTies} with every protocol reduced to one rule: a node activates once the {@link #votes} of its channels that say
 * yes add up to what it has {@link #required}. Importances and the rule for empty layers are already worked in.
 *
 * <p>Votes are whole numbers, so the order of adding never matters, and a node's votes never overflow an {@code int}. A
 * channel has one vote, unless its node asks for a share of layers that differ in importance.
 */
public final class CompressedMultiplex {
    /** The step limit of cascades that run to their end. */
    public static final int NO_STEP_LIMIT = Integer.MAX_VALUE;

    private static final double SHARE_TOLERANCE = 1e-6;
    private static final int VOTES_OF_ALL_LAYERS = 1 << 30;

    private final CompressedTies givenTies;
    private final CompressedTies heededTies;

    /** Null where all nodes follow the paper's rule. */
    private final @Nullable Needs needs;

    private final double strength;
    private final int stepLimit;
    private final CompressedTies ties;
    private final int[] layerVotes;
    private final boolean ignoresEmptyLayers;
    private final int[] votes;
    private final BitSet blocked;
    private final Worth worth;

    /** What the protocols ask for. It is what is {@link #required}, but for blocked nodes. */
    private final int[] asked;

    private final int[] required;
    private final int[] available;

    private CompressedMultiplex(
            CompressedTies givenTies,
            CompressedTies heededTies,
            @Nullable Needs needs,
            int[] layerVotes,
            boolean ignoresEmptyLayers,
            IntFunction<Quorum> quorumOfNode) {
        this.givenTies = givenTies;
        this.heededTies = heededTies;
        this.needs = needs;
        strength = 1;
        stepLimit = NO_STEP_LIMIT;
        ties = heededTies;
        this.layerVotes = layerVotes;
        this.ignoresEmptyLayers = ignoresEmptyLayers;
        votes = new int[ties.channelCount()];
        blocked = new BitSet();
        worth = new Worth(ties.nodeCount());
        required = new int[ties.nodeCount()];
        asked = required;
        available = new int[ties.nodeCount()];
        int allVotes = Arrays.stream(layerVotes).sum();
        for (int node = 0; node < required.length; node++) {
            countVotes(node, quorumOfNode.apply(node), allVotes);
        }
    }

    private CompressedMultiplex(
            CompressedMultiplex shared, double strength, int stepLimit, BitSet blocked, Worth worth) {
        this.blocked = blocked;
        this.worth = worth;
        this.strength = strength;
        this.stepLimit = stepLimit;
        givenTies = shared.givenTies;
        heededTies = shared.heededTies;
        needs = shared.needs;
        ties = heededTies.withOverallStrength(strength);
        layerVotes = shared.layerVotes;
        ignoresEmptyLayers = shared.ignoresEmptyLayers;
        votes = shared.votes;
        asked = shared.asked;
        available = shared.available;
        required = blocked.isEmpty() ? asked : asked.clone();
        // A blocked node requires more than it can get, which every engine knows how to handle.
        for (int node : blocked.stream().toArray()) {
            required[node] = Math.max(asked[node], available[node] + 1);
        }
    }

    /**
     * A network at an overall strength of 1, with no step limit. A channel that can never meet its rule is as one of
     * strength 0.
     */
    public static CompressedMultiplex of(
            CompressedTies ties,
            IntToDoubleFunction strengthOfChannel,
            LayerRule[] rules,
            double[] importances,
            boolean ignoresEmptyLayers,
            IntFunction<Quorum> quorumOfNode) {
        CompressedTies heeded = ties.withStrengths(channel ->
                rules[ties.listener(channel)].canBeMet(ties, channel) ? strengthOfChannel.applyAsDouble(channel) : 0);
        Needs needs = Arrays.stream(rules).allMatch(LayerRule::isPapers) ? null : new Needs(heeded, rules);
        return new CompressedMultiplex(ties, heeded, needs, wholeVotes(importances), ignoresEmptyLayers, quorumOfNode);
    }

    private static int[] wholeVotes(double[] importances) {
        double largest = Arrays.stream(importances).max().orElse(1);
        boolean equal = Arrays.stream(importances).allMatch(importance -> importance == largest);
        double sum = Arrays.stream(importances)
                .map(importance -> importance / largest)
                .sum();
        double scale = equal ? 1 : VOTES_OF_ALL_LAYERS / sum;
        return Arrays.stream(importances)
                .mapToInt(importance -> (int) Math.max(1, Math.round(importance / largest * scale)))
                .toArray();
    }

    private void countVotes(int node, Quorum quorum, int allVotes) {
        boolean weighsLayers = quorum.layers == 0 && quorum.share < 1;
        for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
            votes[channel] = weighsLayers ? layerVotes[ties.layer(channel)] : 1;
            available[node] += votes[channel];
        }
        // A layer of strength 0 is not empty: it says no, as it nearly always does at a strength just above 0.
        int listenedTo = 0;
        for (int channel = givenTies.firstChannel(node); channel < givenTies.endChannel(node); channel++) {
            listenedTo += weighsLayers ? layerVotes[givenTies.layer(channel)] : 1;
        }
        int layersAsked = quorum.layers > 0 ? quorum.layers : ties.layerCount();
        int votesAsked = weighsLayers ? (int) Math.ceil((quorum.share - SHARE_TOLERANCE) * allVotes) : layersAsked;
        required[node] = Math.max(1, ignoresEmptyLayers ? Math.min(votesAsked, listenedTo) : votesAsked);
    }

    /** The same ties with other protocols, in time that follows nodes plus channels. */
    public CompressedMultiplex withQuorums(IntFunction<Quorum> quorumOfNode) {
        CompressedMultiplex others =
                new CompressedMultiplex(givenTies, heededTies, needs, layerVotes, ignoresEmptyLayers, quorumOfNode);
        return new CompressedMultiplex(others, strength, stepLimit, blocked, worth);
    }

    /** The same network at another overall strength, from 0 to 1. Nothing is copied. */
    public CompressedMultiplex withStrength(double newStrength) {
        return new CompressedMultiplex(this, newStrength, stepLimit, blocked, worth);
    }

    /** The same network with another step limit, from 1 up. Nothing is copied. */
    public CompressedMultiplex withStepLimit(int newStepLimit) {
        return new CompressedMultiplex(this, strength, newStepLimit, blocked, worth);
    }

    /** The same network, in the same worlds, with these nodes blocked as well. */
    public CompressedMultiplex alsoBlocking(int[] nodes) {
        BitSet more = (BitSet) blocked.clone();
        Arrays.stream(nodes).forEach(more::set);
        return new CompressedMultiplex(this, strength, stepLimit, more, worth);
    }

    public CompressedMultiplex unblocked() {
        return new CompressedMultiplex(this, strength, stepLimit, new BitSet(), worth);
    }

    public CompressedMultiplex withWorth(Worth newWorth) {
        return new CompressedMultiplex(this, strength, stepLimit, blocked, newWorth);
    }

    public boolean isBlocked(int node) {
        return blocked.get(node);
    }

    public boolean blocksAny() {
        return !blocked.isEmpty();
    }

    /** What each active node counts for. */
    public Worth worth() {
        return worth;
    }

    /** The overall strength, which is already worked into the {@link #ties}. */
    public double strength() {
        return strength;
    }

    /** The last step that counts, or {@link #NO_STEP_LIMIT}. */
    public int stepLimit() {
        return stepLimit;
    }

    /** Whether the step limit can cut a cascade short. None takes as many steps as there are nodes. */
    public boolean limitsSteps() {
        return stepLimit < nodeCount() - 1;
    }

    /** The ties as they were given, without strengths. Their channels are not those of {@link #votes}. */
    public CompressedTies givenTies() {
        return givenTies;
    }

    /** Who listens to whom, and with what strength. */
    public CompressedTies ties() {
        return ties;
    }

    /** Whether channels have {@link #needs} in place of picks. At a strength of 0 there are no channels. */
    public boolean hasNeeds() {
        return needs != null && strength > 0;
    }

    /** The rules of a network that {@linkplain #hasNeeds has needs}. */
    public Needs needs() {
        return Objects.requireNonNull(needs);
    }

    /** The nodes, channels and ties that a world keeps numbers for, which its time and memory follow. */
    public int itemsPerWorld() {
        return nodeCount() + ties.channelCount() + (hasNeeds() ? ties.tieCount() : 0);
    }

    /** Whether the same speakers make the channel say yes in every world. */
    public boolean isFixed(int channel) {
        return needs == null ? ties.isFixed(channel) : ties.strength(channel) == 1 && needs.isFixed(channel);
    }

    /** Whether the network has needs that leave nothing to chance, so that one world is all worlds. */
    public boolean hasOneWorld() {
        return hasNeeds() && IntStream.range(0, ties.channelCount()).allMatch(this::isFixed);
    }

    /** A measure of the speaker that adds up, over active speakers, to what {@link #chanceOfYes} takes; 0 without a tie. */
    public double pull(int channel, int speaker) {
        int tie = ties.tieOf(channel, speaker);
        return tie < 0 ? 0 : pullOfTie(channel, tie);
    }

    private double pullOfTie(int channel, int tie) {
        return needs == null ? ties.chance(channel, tie) : needs.pull(channel, tie);
    }

    /** The chance that the channel says yes to speakers whose pulls add up to this. */
    public double chanceOfYes(int channel, double pull) {
        return needs == null ? pull : ties.strength(channel) * needs.chanceOfYes(channel, pull);
    }

    /** The chance that the channel says yes to the speaker of this tie of its own, while no other is active. */
    public double chanceAlone(int channel, int tie) {
        return chanceOfYes(channel, pullOfTie(channel, tie));
    }

    public int nodeCount() {
        return required.length;
    }

    /** What the channel's yes counts for; at least 1. */
    public int votes(int channel) {
        return votes[channel];
    }

    /** The votes that activate the node; at least 1. */
    public int required(int node) {
        return required[node];
    }

    /** The votes of all the node's channels together. */
    public int available(int node) {
        return strength == 0 ? 0 : available[node];
    }

    /** Whether the node's channels together have the votes that it requires. */
    public boolean canActivate(int node) {
        return available(node) >= required[node];
    }

    /** Whether some node that can activate may need more than one tie for that. It takes a pass over the network. */
    public boolean hasJointNodes() {
        for (int channel = 0; channel < ties.channelCount(); channel++) {
            int node = ties.listener(channel);
            if (canActivate(node)
                    && (votes[channel] < required[node] || (hasNeeds() && !needs().isMetByAnyTie(channel)))) {
                return true;
            }
        }
        return false;
    }

    /** The same protocols on the ties as given, with the paper's rule, no strength and no step limit. */
    public CompressedMultiplex withoutStrengths(IntFunction<Quorum> quorumOfNode) {
        return new CompressedMultiplex(givenTies, givenTies, null, layerVotes, ignoresEmptyLayers, quorumOfNode);
    }

    /** By node, the chance of too few votes when each channel says yes, independently, with its chance. */
    public double[] chancesOfTooFew(double[] yesByChannel) {
        double[] chances = new double[nodeCount()];
        VoteDistribution shortfall = new VoteDistribution();
        for (int node = 0; node < chances.length; node++) {
            shortfall.start(required[node]);
            for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
                shortfall.add(votes[channel], yesByChannel[channel]);
            }
            chances[node] = shortfall.chanceOfTooFew();
        }
        return chances;
    }
}
