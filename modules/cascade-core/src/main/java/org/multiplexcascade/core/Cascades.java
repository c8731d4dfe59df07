package org.multiplexcascade.core;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * The questions that can be asked of a {@link Multiplex}.
 *
 * <p>Each call blocks until it has its answer. Repeated seeds count once, and with no seeds nothing activates. Where
 * the nodes {@linkplain Multiplex#withValues have values}, the size of a cascade is the sum of its nodes' values.
 */
public final class Cascades {
    private static final EngineProvider ENGINES = EngineProvider.find();

    private Cascades() {}

    /**
     * Every node's cascade centrality: the expected size of the cascade that it starts alone, itself included.
     *
     * @throws MethodLimitException if the method cannot handle the network
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static NodeValues centrality(Multiplex multiplex, RunOptions options, Monitor monitor) {
        return ENGINES.centrality(multiplex, options, monitor);
    }

    /**
     * Every node's chance of activating when these seeds start together, and the expected size of their cascade.
     *
     * @throws IllegalArgumentException if a seed is no node, or is blocked
     * @throws MethodLimitException if the method cannot handle the network
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static Spread spread(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return ENGINES.spread(multiplex, Indices.seedSet(multiplex, seeds), options, monitor);
    }

    /**
     * How the seeds' cascade unfolds step by step. It is always sampled, whatever method the options name.
     *
     * @throws IllegalArgumentException if a seed is no node, or is blocked
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static Dynamics dynamics(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return ENGINES.dynamics(multiplex, Indices.seedSet(multiplex, seeds), options, monitor);
    }

    /**
     * Searches for the k nodes that spread furthest together. It always samples, whatever method the options name, and
     * can be cancelled but not stopped early. Where thresholds may take several neighbours, it also tries the
     * groups that share a listener. On large networks the search itself takes fewer samples than asked for. Where any
     * one tie activates a node, the result has a {@link BestSeeds#guarantee}.
     *
     * @throws IllegalArgumentException unless k is from 1 up to the number of nodes that are not blocked
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static BestSeeds bestSeeds(Multiplex multiplex, int k, RunOptions options, Monitor monitor) {
        if (k < 1 || k > multiplex.nodeCount()) {
            throw new IllegalArgumentException("The number of seeds must be between 1 and the number of nodes, "
                    + multiplex.nodeCount() + ", not " + k + ".");
        }
        return bestSeeds(multiplex, k, IntStream.range(0, multiplex.nodeCount()).toArray(), options, monitor);
    }

    /**
     * Does the same, and chooses only among these nodes. Blocked ones are passed over.
     *
     * @throws IllegalArgumentException if one is no node, or unless k is from 1 up to the number of those left
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static BestSeeds bestSeeds(Multiplex multiplex, int k, int[] among, RunOptions options, Monitor monitor) {
        return ENGINES.bestSeeds(
                multiplex, k, Indices.candidates(multiplex, among, new int[0], k), new int[0], options, monitor);
    }

    /**
     * Does the same for as many seeds as a rival set has. It also gives the {@link BestSeeds#rivalSpreads}, in far less
     * time than measuring them apart.
     *
     * @throws IllegalArgumentException in the same cases, or if one of the rival's seeds is no node, is repeated or is blocked
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static BestSeeds bestSeedsBeside(
            Multiplex multiplex, int[] rival, int[] among, RunOptions options, Monitor monitor) {
        int k = rival.length;
        return ENGINES.bestSeeds(
                multiplex,
                k,
                Indices.candidates(multiplex, among, new int[0], k),
                Indices.ranking(multiplex, rival, new int[0]),
                options,
                monitor);
    }

    /**
     * Samples the spreads of your own seeds, in this order, in the worlds in which {@link #bestSeeds} measures its own.
     *
     * @throws IllegalArgumentException if a seed is no node, is repeated or is blocked
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static BestSeeds rankedSeeds(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return ENGINES.rankedSeeds(multiplex, Indices.ranking(multiplex, seeds, new int[0]), options, monitor);
    }

    /**
     * Searches among some nodes for the k whose blocking cuts the seeds' spread most. Seeds and blocked nodes are passed
     * over. The search always samples, takes fewer samples than asked for where cascades are large, and has no
     * guarantee. What it finds is measured as by {@link #blocking}, in other worlds. It can be cancelled but not stopped early.
     *
     * @throws IllegalArgumentException if a number is no node, a seed is blocked, or k is not from 1 up to the number of nodes left to choose
     * @throws MethodLimitException if the method cannot handle the network
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static Blocking bestBlocking(
            Multiplex multiplex, int[] seeds, int k, int[] among, RunOptions options, Monitor monitor) {
        int[] seedSet = Indices.seedSet(multiplex, seeds);
        return ENGINES.bestBlocking(
                multiplex, seedSet, k, Indices.candidates(multiplex, among, seedSet, k), options, monitor);
    }

    /**
     * The seeds' spread as these nodes are blocked one after another. If the method samples any of the spreads, it
     * samples all, in the worlds of {@link #spread}.
     *
     * @throws IllegalArgumentException if a number is no node or is blocked, or one of the nodes is repeated or a seed
     * @throws MethodLimitException if the method cannot handle the network
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static Blocking blocking(
            Multiplex multiplex, int[] seeds, int[] nodes, RunOptions options, Monitor monitor) {
        int[] seedSet = Indices.seedSet(multiplex, seeds);
        return ENGINES.blocking(multiplex, seedSet, Indices.ranking(multiplex, nodes, seedSet), options, monitor);
    }

    /**
     * What blocking each node alone would save of the seeds' spread, itself included; 0 for seeds and blocked nodes.
     * Where the seeds can reach more than 16 nodes it is sampled, unless the options name {@link Method#EXACT} or
     * {@link Method#ENUMERATE}. Large cascades get fewer samples than asked for.
     *
     * @throws IllegalArgumentException if a seed is no node, or is blocked
     * @throws MethodLimitException if the method cannot handle the network
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static NodeValues savings(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return ENGINES.savings(multiplex, Indices.seedSet(multiplex, seeds), options, monitor);
    }

    /**
     * Through whom the seeds' cascade reaches each node. It is always sampled, in the worlds of {@link #dynamics}.
     *
     * @throws IllegalArgumentException if a seed is no node, or is blocked
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static Routes routes(Multiplex multiplex, int[] seeds, RunOptions options, Monitor monitor) {
        return ENGINES.routes(multiplex, Indices.seedSet(multiplex, seeds), options, monitor);
    }

    /**
     * The seeds' cascade in one world.
     *
     * @param world which of the worlds that {@link #dynamics} samples with this random seed, counted from 0
     * @throws IllegalArgumentException if a seed is no node, or is blocked
     */
    public static Trace trace(Multiplex multiplex, int[] seeds, long randomSeed, int world) {
        return ENGINES.trace(multiplex, Indices.seedSet(multiplex, seeds), randomSeed, world);
    }

    /**
     * The overall strength at which one active node activates one more on average. Below it cascades die out, and well
     * above it they are all alike. It is the largest strength of two significant digits, at most 1, at which the
     * matrix of the chances that one node alone activates another has no eigenvalue above 1. It takes no sampling.
     * The strengths of layers and nodes count; the network's present overall strength, step limit and blocked nodes do not.
     *
     * @throws MethodLimitException if a node weighs very many layers of different importance that share a neighbour
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static double tippingStrength(Multiplex multiplex, Monitor monitor) {
        return ENGINES.tippingStrength(multiplex, monitor);
    }

    /**
     * Which nodes should use AND, so that real signals spread and spurious ones do not. The network's own protocols play
     * no part. {@link Method#AUTO} tries every plan on up to 10 nodes and {@link Method#EXACT} on up to 12;
     * {@link Method#SAMPLE} is a heuristic search for up to 2,000. Strengths weaken the ties, and not the signal itself.
     *
     * @param cost what a node activated by a spurious signal costs, where one activated by a real signal gains 1
     * @throws IllegalArgumentException if the cost is negative or not finite, or there is no node or no second layer
     * @throws MethodLimitException if the method cannot handle the network, or that has a step limit, blocked nodes or
     *     values; under another {@link Persuasion} than the paper's, only trying every plan by {@link Method#EXACT} can
     * @throws CancellationException if the monitor cancels or the thread is interrupted
     */
    public static ProtocolPlans design(Multiplex multiplex, double cost, RunOptions options, Monitor monitor) {
        return ENGINES.design(multiplex, cost, options, monitor);
    }
}
