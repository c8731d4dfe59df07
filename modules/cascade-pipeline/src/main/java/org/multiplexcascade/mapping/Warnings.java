package org.multiplexcascade.mapping;

import static org.multiplexcascade.mapping.MappingSettings.EMPTY_LAYERS;
import static org.multiplexcascade.mapping.MappingSettings.LAYERS_FROM;
import static org.multiplexcascade.mapping.MappingSettings.SEPARATORS;
import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_COLUMN;
import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_RULE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.multiplexcascade.core.EmptyLayerRule;
import org.multiplexcascade.core.Multiplex;
import org.multiplexcascade.core.Persuasion;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.core.WeightRule;
import org.multiplexcascade.table.Cells;
import org.multiplexcascade.table.NetworkTable;
import org.multiplexcascade.table.TableColumn;
import org.multiplexcascade.wording.Message;
import org.multiplexcascade.wording.Shell;
import org.multiplexcascade.wording.Words;

/** Finds what could make a result's numbers mean something other than the user expects. */
final class Warnings {
    private static final List<Character> USUAL_SEPARATORS = List.of(';', '|', ',', '+');

    private final TableScan read;
    private final LayerChoice layers;
    private final List<Message> found = new ArrayList<>();

    private Warnings(TableScan read, LayerChoice layers) {
        this.read = read;
        this.layers = layers;
    }

    /** The gravest come first. */
    static List<Message> about(TableScan read, LayerChoice layers, Assembly assembly, Multiplex multiplex) {
        Warnings warnings = new Warnings(read, layers);
        warnings.found.addAll(read.table.source.doubts());
        warnings.mergedOnImport();
        if (read.twin != null) {
            warnings.kindsAgainstColumn(read.twin);
            warnings.kindOrCellMissing(read.twin);
        }
        Optional<MergedLayers> merged = MergedLayers.of(read, layers);
        merged.flatMap(found -> found.warning(", in the Layers window")).ifPresent(warnings.found::add);
        warnings.noLayersFound(merged.map(found -> found.names).orElse(List.of()));
        warnings.found.addAll(FlattenedTime.about(read));
        warnings.noWeightsFound();
        warnings.severalInACell();
        warnings.similarNames();
        warnings.neverActive(multiplex, assembly.susceptibilities);
        warnings.leftOut();
        warnings.idleChoices();
        return List.copyOf(warnings.found);
    }

    /** Gephi's import adds up the weights of edges that share their ends and kind, and keeps one edge's attributes. */
    private void mergedOnImport() {
        LayerField.Kind source = read.mapping.get(LAYERS_FROM).kind;
        boolean inOneColumn = source == LayerField.Kind.COLUMN || source == LayerField.Kind.LABEL;
        if (inOneColumn && layers.all.size() > 1 && mayHaveMergedEdges() && !read.scan.ties.anyPairRepeats()) {
            found.add(new Message(
                    "The layers may have been merged on import: no two nodes are joined in more than one layer, and some edges weigh more than 1. Gephi's usual import merges such edges, which changes every result.",
                    "Reopen the file with File > Open multiplex network.",
                    "If this file was saved from Gephi, use the original instead."));
        }
    }

    /** No edge has a kind, and some weigh more than 1. */
    private boolean mayHaveMergedEdges() {
        TableColumn weights = read.table.edges.builtIn(NetworkTable.WEIGHT);
        return !Detection.hasKinds(read.table)
                && weights.overTime.isEmpty()
                && read.table
                        .edges
                        .visible()
                        .anyMatch(edge -> Cells.number(weights.cell(edge)).orElse(1) > 1);
    }

    /** Choosing the column settles it. Choosing the kinds does so only if the column is about something else. */
    private void kindsAgainstColumn(KindTwin twin) {
        boolean readsColumn = read.layers.reads(twin.column);
        if (twin.conflicts > 0 && (read.detected || (!readsColumn && twin.holdsLayers()))) {
            found.add(new Message(
                    "The edge kinds and the column " + Words.quote(twin.title()) + " disagree on "
                            + Words.count(twin.conflicts, "edge") + ": " + twin.firstConflict + ". The "
                            + (readsColumn ? "column is" : "kinds are") + " used.",
                    "Choose the one that is right under Layers from, in the Layers window.",
                    "Give " + LAYERS_FROM.option() + " the one that is right: the column, or kind."));
        }
    }

    private void kindOrCellMissing(KindTwin twin) {
        String column = "the column " + Words.quote(twin.title());
        if (twin.holdsLayers() && twin.withoutKind > 0) {
            found.add(new Message(
                    "Layers may have been merged by an Append: " + column + " gives the layer of "
                            + Words.count(twin.withoutKind, "edge")
                            + " with no kind. Gephi's own Append joins such edges between the same two nodes into one, whatever their layers.",
                    "If they were appended, delete them and import their file with \"Append, keeping layers\".",
                    "If they were appended, use the original files instead."));
        }
        if (twin.holdsLayers() && twin.withoutCell > 0) {
            boolean readsColumn = read.layers.reads(twin.column);
            found.add(new Message(
                    (readsColumn ? "Left out: " : "Placed by kind alone: ") + Words.count(twin.withoutCell, "edge")
                            + " with a kind but no value in " + column + ".",
                    "To change that, choose " + (readsColumn ? "Edge kind" : "the column") + " in the Layers window.",
                    "To change that, give " + LAYERS_FROM.option() + " " + (readsColumn ? "kind." : "the column.")));
        }
    }

    private void noLayersFound(List<String> namedAlready) {
        boolean foundNone = read.detected && read.mapping.get(LAYERS_FROM).kind == LayerField.Kind.NONE;
        List<String> candidates = foundNone ? Detection.candidates(read.table) : List.of();
        if (!namedAlready.containsAll(candidates)) {
            found.add(new Message(
                    "No layers were detected, but they could be in " + Words.quotedList(candidates) + ".",
                    "If so, choose that source in the Layers window.",
                    "If so, name the column with " + LAYERS_FROM.option() + ", or with "
                            + LAYERS_FROM.options().get(1).names.get(0) + " if there is one for each layer."));
        }
    }

    private void noWeightsFound() {
        boolean readsOwnWeight =
                read.mapping.get(WEIGHT_COLUMN).isEmpty() && read.mapping.get(WEIGHT_RULE) != WeightRule.IGNORE;
        List<String> candidates = Detection.weightCandidates(read.table);
        if (readsOwnWeight && !candidates.isEmpty() && read.scan.ties.allWeighOne()) {
            found.add(new Message(
                    "Every edge weighs 1, but the weights could be in " + Words.quotedList(candidates) + ".",
                    "If so, read them from there in the Layers window.",
                    "If so, name the column with " + WEIGHT_COLUMN.option() + "."));
        }
    }

    /** "work;lunch" is suspect wherever it stands; a comma or plus only when all the parts are layers too. */
    private void severalInACell() {
        if (!read.mapping.get(SEPARATORS).isEmpty()) {
            return;
        }
        Set<String> folded =
                read.scan.layerNames.stream().map(LayerChoice::fold).collect(Collectors.toSet());
        for (String name : read.scan.layerNames) {
            for (char separator : USUAL_SEPARATORS) {
                String[] parts = LayerChoice.fold(name).split(Pattern.quote(String.valueOf(separator)), -1);
                long known = Arrays.stream(parts).filter(folded::contains).count();
                if (parts.length > 1 && (separator == ';' || separator == '|' || known == parts.length)) {
                    found.add(new Message(
                            "The layer " + Words.quote(name) + " looks like several layers in one cell.",
                            "If so, split cells at " + Words.quote(String.valueOf(separator))
                                    + " in the Layers window.",
                            "If so, use " + SEPARATORS.option() + " "
                                    + Shell.here().line(List.of(String.valueOf(separator))) + "."));
                    return;
                }
            }
        }
    }

    private void similarNames() {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (Layer layer : layers.all) {
            groups.computeIfAbsent(gist(layer.name), key -> new ArrayList<>()).add(layer.name);
        }
        for (List<String> group : groups.values()) {
            if (group.size() > 1) {
                boolean onlyCase =
                        group.stream().map(LayerChoice::fold).distinct().count() == 1;
                found.add(new Message("The layers " + Words.quotedList(group)
                        + (onlyCase ? " differ only by case or spaces" : " are spelt almost alike")
                        + ", and count as separate layers. If they are one, spell them alike in the data."));
            }
        }
    }

    /** Also without accents, full-width forms and marks of punctuation after a letter. */
    private static String gist(String name) {
        return LayerChoice.fold(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("(?<=[a-z])[\\p{M}._-]+", "");
    }

    private void neverActive(Multiplex multiplex, double[] susceptibilities) {
        List<String> deaf = new ArrayList<>();
        List<String> blocked = new ArrayList<>();
        List<String> unheeding = new ArrayList<>();
        List<String> unconvinced = new ArrayList<>();
        BitSet hearsMutedLayer = new BitSet();
        if (layers.used.stream().anyMatch(layer -> layer.strength == 0)) {
            multiplex.forEachTie((listener, speaker, layer, weight) -> {
                if (layers.used.get(layer).strength == 0) {
                    hearsMutedLayer.set(listener);
                }
            });
        }
        for (int node = 0; node < multiplex.nodeCount(); node++) {
            if (multiplex.listensInLayers(node) == 0) {
                deaf.add(read.nodes.label(node));
            } else if (!multiplex.canActivate(node)) {
                boolean muted = hearsMutedLayer.get(node) || susceptibilities[node] == 0;
                (muted ? unheeding : lacksLayers(multiplex, node) ? blocked : unconvinced).add(read.nodes.label(node));
            }
        }
        if (!blocked.isEmpty()) {
            found.add(new Message(
                    neverActive(blocked, multiplex, "the protocol needs a layer in which the node listens to nobody"),
                    "To ask of a node no more layers than it is in, choose to ignore missing layers in the Layers window.",
                    "To ask of a node no more layers than it is in, use " + EMPTY_LAYERS.spelt(EmptyLayerRule.IGNORE)
                            + "."));
        }
        if (!unheeding.isEmpty()) {
            found.add(new Message(neverActive(
                    unheeding,
                    multiplex,
                    "the node has a susceptibility of 0, or too few layers of a strength above 0")));
        }
        if (!unconvinced.isEmpty()) {
            found.add(new Message(neverActive(
                    unconvinced,
                    multiplex,
                    "too few layers can persuade the node even with all its neighbours active")));
        }
        if (!deaf.isEmpty()) {
            found.add(new Message(neverActive(deaf, multiplex, "the node listens to nobody in any layer")));
        }
    }

    /** Whether missing layers are sure to be why the node cannot activate. Under the paper's rule nothing else can be. */
    private boolean lacksLayers(Multiplex multiplex, int node) {
        Protocol protocol = multiplex.protocol(node);
        int asked = protocol.requiredLayers().orElse(protocol.equals(Protocol.AND) ? multiplex.layerCount() : 1);
        return multiplex.persuasion(node).equals(Persuasion.RANDOM_THRESHOLD)
                || (read.mapping.get(EMPTY_LAYERS) == EmptyLayerRule.BLOCK && multiplex.listensInLayers(node) < asked);
    }

    private static String neverActive(List<String> labels, Multiplex multiplex, String reason) {
        return Words.number(labels.size()) + " of " + Words.count(multiplex.nodeCount(), "node")
                + " can never activate except as a seed, because " + reason + ": " + Words.quotedList(labels, 5) + ".";
    }

    private void leftOut() {
        EdgeScan scan = read.scan;
        if (scan.withoutLayer > 0) {
            found.add(new Message("Left out: " + Words.count(scan.withoutLayer, "edge") + " with no layer in "
                    + read.layers.describe() + ". To use such an edge, give it a layer."));
        }
        if (scan.selfLoops > 0) {
            found.add(new Message("Left out: " + Words.count(scan.selfLoops, "self-loop")
                    + ", since a node cannot activate itself."));
        }
        if (scan.zeroWeights > 0) {
            found.add(new Message("Left out: " + Words.count(scan.zeroWeights, "edge") + " of weight zero."));
        }
        List<String> empty = layers.all.stream()
                .filter(layer -> layer.edges == 0)
                .map(layer -> layer.name)
                .collect(Collectors.toList());
        if (!empty.isEmpty()) {
            found.add(new Message("Left out: " + Words.count(empty.size(), "layer") + " without a usable edge ("
                    + Words.quotedList(empty) + ")."));
        }
        if (read.weights.blanks() > 0) {
            found.add(new Message("Given weight 1: " + Words.count(read.weights.blanks(), "edge") + " with no value in "
                    + Words.quote(read.weights.column().title) + "."));
        }
    }

    private void idleChoices() {
        if (!read.protocols.unusedKeys.isEmpty()) {
            found.add(new Message("No node has " + Words.quotedList(read.protocols.unusedKeys)
                    + " in the protocol column, so the protocol given to it has no effect."));
        }
        boolean unequal = layers.used.stream()
                        .mapToDouble(layer -> layer.importance)
                        .distinct()
                        .count()
                > 1;
        if (unequal
                && Arrays.stream(read.protocols.byNode)
                        .allMatch(protocol -> protocol.equals(Protocol.OR) || protocol.equals(Protocol.AND))) {
            found.add(
                    new Message(
                            "Layer importances change nothing here, since OR needs any layer and AND needs all. They matter for a protocol such as 60%."));
        }
    }
}
