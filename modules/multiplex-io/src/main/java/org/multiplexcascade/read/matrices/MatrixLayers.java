package org.multiplexcascade.read.matrices;

import static org.multiplexcascade.read.ReadingSettings.EDGE_TYPE;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.multiplexcascade.read.draft.CellRows;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.Weights;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Takes matrices one after another, makes each a layer, and settles whether its ties have a direction. */
public final class MatrixLayers {
    private final NetworkDraft draft;
    private final Reading reading;
    private final List<String> names = new ArrayList<>();
    private final List<String> symmetric = new ArrayList<>();

    /** The source, target and weight of each tie in the current matrix. */
    private CellRows ties = new CellRows();

    private boolean anyDirected;
    private boolean leftOpen;
    private long zeros;
    private long blanks;
    private long missing;
    private long unequal;

    /** How a matrix is written. */
    public enum Shape {
        /** Every cell. It is undirected if it is symmetric. */
        FULL,
        /** One half, which stands for both. */
        HALF,
        /** The ties alone, which are directed. */
        LIST
    }

    public MatrixLayers(NetworkDraft draft) {
        this.draft = draft;
        this.reading = draft.reading;
    }

    /** Takes a cell, which is a tie unless it is zero or missing. People strike out the diagonal with any mark. */
    public void addCell(long line, String source, String target, String cell) {
        reading.step();
        if (MatrixCells.isZero(cell)) {
            zeros++;
        } else if (source.equals(target) && !Numbers.isNumber(cell)) {
            return;
        } else if (cell.isEmpty()) {
            blanks++;
        } else if (MatrixCells.isMissing(cell)) {
            missing++;
        } else {
            addTie(line, source, target, cell);
        }
    }

    public void addTie(long line, String source, String target, String weight) {
        reading.step();
        ties.add(line, List.of(source, target, weight));
    }

    /** Ends a matrix. One with a blank name is no layer, as the only matrix of a file need not be. */
    public void endLayer(String name, Shape shape, Place place, boolean pointIsUsual) throws InputException {
        IntList rows = ties.from(0);
        IntToDoubleFunction weights =
                new Weights(reading, place, ties.column(2, rows), ties::line).readAsEdgeWeights(pointIsUsual);
        int[] sources = new int[ties.size()];
        int[] targets = new int[ties.size()];
        int loops = 0;
        for (int tie : rows) {
            sources[tie] = draft.nodes.code(ties.cell(tie, 0));
            targets[tie] = draft.nodes.code(ties.cell(tie, 1));
            loops += sources[tie] == targets[tie] ? 1 : 0;
        }
        BitSet mirrors = mirrors(sources, targets, weights, !reading.isDirected(true));
        boolean isSymmetric = shape == Shape.FULL && 2 * mirrors.cardinality() + loops == ties.size();
        boolean directed = shape != Shape.HALF && reading.isDirected(!isSymmetric);
        for (int tie : rows) {
            if (directed || !mirrors.get(tie)) {
                int edge = draft.addEdge(sources[tie], targets[tie], directed);
                draft.setWeight(edge, weights.applyAsDouble(tie));
                if (!name.isEmpty()) {
                    draft.setLayer(edge, name);
                }
            }
        }
        if (isSymmetric && !rows.isEmpty()) {
            symmetric.add(name);
        }
        names.add(name);
        anyDirected |= directed;
        leftOpen |= shape != Shape.HALF;
        ties = new CellRows();
    }

    /** Finds the ties that repeat an earlier one, reversed and with the same weight. */
    private BitSet mirrors(int[] sources, int[] targets, IntToDoubleFunction weights, boolean countUnequal) {
        BitSet mirrors = new BitSet();
        Long2IntMap unmatched = new Long2IntOpenHashMap();
        unmatched.defaultReturnValue(-1);
        for (int tie = 0; tie < sources.length; tie++) {
            reading.step();
            int other = unmatched.remove((long) targets[tie] << Integer.SIZE | sources[tie]);
            if (other >= 0 && Double.compare(weights.applyAsDouble(other), weights.applyAsDouble(tie)) == 0) {
                mirrors.set(tie);
            } else if (other >= 0 && countUnequal) {
                unequal++;
            } else if (sources[tie] != targets[tie]) {
                unmatched.put((long) sources[tie] << Integer.SIZE | targets[tie], tie);
            }
        }
        return mirrors;
    }

    /** Tells the user what was assumed and left out in all the matrices. */
    public void note() {
        List<String> assumed = new ArrayList<>();
        if (symmetric.size() > 1) {
            assumed.add("The matrices of " + Words.quotedList(symmetric)
                    + " are symmetric, so their ties were read as undirected.");
        } else if (!symmetric.isEmpty()) {
            assumed.add((names.size() == 1 ? "The matrix" : "The matrix of " + Words.quotedList(symmetric))
                    + " is symmetric, so its ties were read as undirected.");
        }
        if (anyDirected) {
            assumed.add((symmetric.isEmpty() ? "They" : "The others") + " were read as directed, from row to column.");
        }
        if (!assumed.isEmpty() || reading.get(EDGE_TYPE).isPresent()) {
            reading.noteDirection(leftOpen, String.join(" ", assumed));
        }
        reading.noteCount(
                unequal,
                "pair has",
                "pairs have",
                "another weight each way. Both ties were kept, so their weights add up.");
        reading.noteCount(
                missing + (zeros > 0 ? blanks : 0),
                "cell has no value, and was",
                "cells have no value, and were",
                "read as no tie.");
        names.remove("");
        draft.noteEmptyLayers(names);
    }
}
