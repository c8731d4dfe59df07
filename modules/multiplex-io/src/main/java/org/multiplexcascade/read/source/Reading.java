package org.multiplexcascade.read.source;

import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_COLUMN;
import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;
import static org.multiplexcascade.read.ReadingSettings.EDGE_TYPE;
import static org.multiplexcascade.read.source.Hints.hint;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.mapping.LayerField;
import org.multiplexcascade.memory.Heap;
import org.multiplexcascade.read.TieDirection;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.Settings;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.Source;
import org.multiplexcascade.wording.Words;

/** What all steps of reading one file share: the settings, the notes for the user, and progress. */
public final class Reading {
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    public final Settings settings;

    /** Tells the nodes of files that are opened with this one. A first row that names one is no header. */
    public Predicate<String> isKnownNode = name -> false;

    private final Monitor monitor;
    private final Set<String> notes = new LinkedHashSet<>();
    private long largestFile = 1;
    private double passStart;
    private double passLength;
    private double progress;
    private int steps;

    /** The settings are those of reading and of the mapping, which says what columns hold layers and weights. */
    public Reading(Settings settings, Monitor monitor) {
        this.settings = settings;
        this.monitor = monitor;
    }

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    /** The one column that was chosen to hold the layers, which may be the label. */
    public Optional<String> layerColumn() {
        return get(LAYERS_FROM).kind == LayerField.Kind.COLUMN_PER_LAYER
                ? Optional.empty()
                : layerColumns().stream().findFirst();
    }

    /** All columns that were chosen to hold layers. */
    public List<String> layerColumns() {
        LayerField field = get(LAYERS_FROM);
        return field.kind == LayerField.Kind.LABEL ? List.of(NetworkTable.LABEL) : field.columns;
    }

    public boolean weightsIgnored() {
        return get(WEIGHT_RULE) == WeightRule.IGNORE;
    }

    /** Whether ties that state no direction are directed: as the user chose, or else as is usual for the format. */
    public boolean isDirected(boolean usually) {
        return get(EDGE_TYPE).map(TieDirection.DIRECTED::equals).orElse(usually);
    }

    /** Tells the user what was assumed, counted or left out. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Notes that the file looks like something other than it was read as. Every run repeats this as a warning. */
    public void warn(String sentences) {
        note(Source.DOUBT + sentences);
    }

    /** Notes a count, unless it is zero: the number, the words that fit it, then the rest of the sentence. */
    public void noteCount(long count, String one, String many, String rest) {
        if (count > 0) {
            note(Words.number(count) + " " + (count == 1 ? one : many) + " " + rest);
        }
    }

    /** Notes how ties were read if the file left their direction open, or else that the user's choice was not needed. */
    public void noteDirection(boolean leftOpen, String assumption) {
        if (leftOpen && get(EDGE_TYPE).isEmpty()) {
            note("The file does not say whether its ties have a direction. " + assumption
                    + " If that is wrong, choose the direction" + hint(EDGE_TYPE.option() + " directed or undirected"));
        } else if (!leftOpen && get(EDGE_TYPE).isPresent()) {
            note("The file states the direction of its ties, so the chosen direction (" + EDGE_TYPE.option()
                    + ") was not used.");
        }
    }

    /** Tells the user that a column which may be meant as weights is an ordinary column. */
    public void noteUnusedAsWeights(String title) {
        if (get(WEIGHT_COLUMN).isEmpty() && !weightsIgnored()) {
            note("The ties have numbers in the column " + Words.quote(title)
                    + ". These count as weights only if you choose them" + hint(WEIGHT_COLUMN));
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Starts a pass over the data. How many will follow is not known, so each takes a share of the progress left. */
    public void beginPass(double share) {
        passStart = progress;
        passLength = share * (1 - progress);
    }

    /** Starts a pass over a file. One that is small beside the network's own takes little of the share. */
    public void beginPass(double share, long bytes) {
        largestFile = Math.max(largestFile, bytes);
        beginPass(share * bytes / largestFile);
    }

    /** Shows how much of the pass is done. Ends the reading if it was cancelled, or if memory is nearly full. */
    public void reached(double shareOfPass) {
        progress = Math.max(progress, Math.min(1, passStart + passLength * Math.min(1, shareOfPass)));
        Runner.checkpoint(monitor, progress);
        Heap.watch();
    }

    /** Does the same as {@link #reached}, but cheaply enough to be called for every row. */
    public void step(int done, int total) {
        if (steps++ % STEPS_BETWEEN_CHECKS == 0) {
            reached((double) done / total);
        }
    }

    /** A step that adds no progress. */
    public void step() {
        step(0, 1);
    }
}
