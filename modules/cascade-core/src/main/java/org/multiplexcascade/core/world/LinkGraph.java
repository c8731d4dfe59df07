package org.multiplexcascade.core.world;

import java.util.Arrays;

/**
 * One cascade after another as a graph, on one thread. Active nodes go by their <em>rank</em> in the order of activation,
 * in which the seeds come first. A <em>link</em> leads from an active speaker to an active listener who is no seed.
 */
public abstract class LinkGraph {
    /** Ends a list of links, and is the rank of a node that is not active. */
    public static final int NONE = -1;

    private final int[] firstIn;
    private final int[] firstOut;
    private final int[] nextIn;
    private final int[] nextOut;
    private final int[] speakers;
    private final int[] listeners;
    private int linkCount;

    protected LinkGraph(int mostNodes, int mostLinks) {
        firstIn = new int[mostNodes];
        firstOut = new int[mostNodes];
        nextIn = new int[mostLinks];
        nextOut = new int[mostLinks];
        speakers = new int[mostLinks];
        listeners = new int[mostLinks];
    }

    /** The number of active nodes. */
    public abstract int size();

    public abstract int seedCount();

    public abstract int node(int rank);

    /** The {@linkplain org.multiplexcascade.core.graph.Worth units} that the node of this rank stands for. */
    public abstract int unitsOf(int rank);

    /** The units of all active nodes. */
    public abstract int units();

    /** Starts again with no links among up to so many nodes. */
    protected final void unlink(int nodeCount) {
        Arrays.fill(firstIn, 0, nodeCount, NONE);
        Arrays.fill(firstOut, 0, nodeCount, NONE);
        linkCount = 0;
    }

    /** Returns the new link. */
    protected final int link(int speaker, int listener) {
        speakers[linkCount] = speaker;
        listeners[linkCount] = listener;
        nextIn[linkCount] = firstIn[listener];
        nextOut[linkCount] = firstOut[speaker];
        firstIn[listener] = linkCount;
        firstOut[speaker] = linkCount;
        return linkCount++;
    }

    /** The most nodes that any cascade has. */
    public final int mostNodes() {
        return firstIn.length;
    }

    /** The most links that any cascade has. */
    public final int mostLinks() {
        return speakers.length;
    }

    public final int linkCount() {
        return linkCount;
    }

    public final int firstIn(int listener) {
        return firstIn[listener];
    }

    public final int nextIn(int link) {
        return nextIn[link];
    }

    public final int firstOut(int speaker) {
        return firstOut[speaker];
    }

    public final int nextOut(int link) {
        return nextOut[link];
    }

    public final int speaker(int link) {
        return speakers[link];
    }

    public final int listener(int link) {
        return listeners[link];
    }
}
