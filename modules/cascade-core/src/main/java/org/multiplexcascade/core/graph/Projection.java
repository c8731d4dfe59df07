package org.multiplexcascade.core.graph;

import java.util.Arrays;

/** Who listens to whom in any layer, as a matrix of 0 and 1. Long work runs a check now and then, which may throw. */
public final class Projection {
    private static final double SETTLED = 1e-12;
    private static final double ENTRIES_ALLOWED = 5e8;
    private static final int FEWEST_ROUNDS_ALLOWED = 200;

    private final int size;
    private final int[] firstLinks;
    private final int[] speakers;

    public Projection(CompressedTies ties, int nodeCount) {
        size = nodeCount;
        firstLinks = new int[size + 1];
        int[] found = new int[ties.tieCount()];
        int[] lastListeners = new int[size];
        Arrays.fill(lastListeners, -1);
        int links = 0;
        for (int node = 0; node < size; node++) {
            for (int channel = ties.firstChannel(node); channel < ties.endChannel(node); channel++) {
                for (int tie = ties.firstTie(channel); tie < ties.endTie(channel); tie++) {
                    if (lastListeners[ties.speaker(tie)] != node) {
                        lastListeners[ties.speaker(tie)] = node;
                        found[links++] = ties.speaker(tie);
                    }
                }
            }
            firstLinks[node + 1] = links;
        }
        speakers = Arrays.copyOf(found, links);
    }

    /** For each node, the walks of up to so many steps from it to listeners, each weighed by the chance at every step. */
    public double[] walksFrom(int steps, double chance, Runnable check) {
        double[] sums = new double[size];
        double[] walks = new double[size];
        Arrays.fill(walks, 1);
        for (int step = 0; step < steps && Arrays.stream(walks).anyMatch(count -> count > 0); step++) {
            check.run();
            double[] longer = new double[size];
            for (int listener = 0; listener < size; listener++) {
                for (int link = firstLinks[listener]; link < firstLinks[listener + 1]; link++) {
                    longer[speakers[link]] += chance * walks[listener];
                }
            }
            Arrays.setAll(sums, node -> sums[node] + longer[node]);
            walks = longer;
        }
        return sums;
    }

    /**
     * By power iteration in each strong component, since across them it would hardly converge. In a large part that
     * mixes as slowly as a lattice, the rounds run out with about three digits right.
     */
    public double largestEigenvalue(Runnable check) {
        StrongComponents parts = new StrongComponents(size, node -> firstLinks[node]);
        parts.find(speakers);
        double[] vector = new double[size];
        double[] product = new double[size];
        double largest = 0;
        int first = 0;
        for (int end = 1; end <= size; end++) {
            if (end == size || parts.of(parts.node(end)) != parts.of(parts.node(first))) {
                int[] part = new int[end - first];
                for (int place = first; place < end; place++) {
                    part[place - first] = parts.node(place);
                }
                largest = Math.max(largest, eigenvalue(part, vector, product, check));
                first = end;
            }
        }
        return largest;
    }

    /** The vector is 0 before and after, so that links out of the part count for nothing. */
    private double eigenvalue(int[] part, double[] vector, double[] product, Runnable check) {
        for (int node : part) {
            vector[node] = 1 / Math.sqrt(part.length);
        }
        double rounds = Math.max(FEWEST_ROUNDS_ALLOWED, ENTRIES_ALLOWED / (size + (double) speakers.length));
        double length = 1;
        double change = 1;
        for (int round = 0; round < rounds && change > SETTLED; round++) {
            check.run();
            double squares = 0;
            for (int node : part) {
                // Adding the identity keeps a periodic part, such as a tree, from swinging.
                double sum = vector[node];
                for (int link = firstLinks[node]; link < firstLinks[node + 1]; link++) {
                    sum += vector[speakers[link]];
                }
                product[node] = sum;
                squares += sum * sum;
            }
            length = Math.sqrt(squares);
            change = 0;
            for (int node : part) {
                change = Math.max(change, Math.abs(product[node] / length - vector[node]));
                vector[node] = product[node] / length;
            }
        }
        for (int node : part) {
            vector[node] = 0;
        }
        return length - 1;
    }
}
