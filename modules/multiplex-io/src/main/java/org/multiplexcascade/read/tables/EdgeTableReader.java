package org.multiplexcascade.read.tables;

import static org.multiplexcascade.mapping.MappingSettings.WEIGHT_COLUMN;
import static org.multiplexcascade.read.ReadingSettings.SKIP_UNREADABLE;
import static org.multiplexcascade.table.NetworkTable.LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.multiplexcascade.read.draft.InterlayerLinks;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.draft.ParallelEdges;
import org.multiplexcascade.read.draft.TextColumn;
import org.multiplexcascade.read.draft.Weights;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Numbers;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.table.LayerColumns;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** Turns each row of an edge table into an edge, and each further column into an edge column. */
final class EdgeTableReader {
    private static final List<String> WEIGHTS = List.of("weight", "weights", "edgeweight", "gewicht", "poids", "peso");
    private static final List<String> WEIGHT_LIKE = List.of("strength", "value", "count", "frequency", "freq", "w");
    private static final List<String> SOURCE_LAYER = List.of("sourcelayer", "layersource", "fromlayer", "layerfrom");
    private static final List<String> TARGET_LAYER = List.of("targetlayer", "layertarget", "tolayer", "layerto");

    private final EdgeTable edges;
    private final EndColumns ends;
    private final Reading reading;
    private final NetworkDraft draft;
    private final TitledRows table;
    private final Worksheet sheet;
    private final Set<Integer> taken = new HashSet<>();

    EdgeTableReader(EdgeTable source, NetworkDraft draft) {
        this.edges = source;
        this.ends = source.ends;
        this.reading = draft.reading;
        this.draft = draft;
        this.table = source.table;
        this.sheet = table.sheet;
    }

    void read() throws InputException {
        taken.addAll(List.of(ends.source, ends.target));
        dropRowsWithoutEnds();
        dropInterlayerRows();
        if (!sheet.hiddenLines.isEmpty()) {
            long hidden = table.rows.intStream().filter(sheet::isHidden).count();
            reading.noteCount(hidden, "hidden row was", "hidden rows were", "read like the others.");
        }
        TieDirections directions = TieDirections.of(edges, reading);
        taken.add(directions.column);
        IntUnaryOperator source = sheet.lookUp(ends.source, draft.nodes::code);
        IntUnaryOperator target = sheet.lookUp(ends.target, draft.nodes::code);
        draft.expectEdges(table.rows.size());
        reading.beginPass(0.4);
        for (int row : table.rows) {
            reading.step(row, sheet.size());
            draft.addEdge(source.applyAsInt(row), target.applyAsInt(row), directions.isDirected(row));
        }
        directions.note();
        readWeights();
        table.find(List.of(LABEL)).ifPresent(column -> {
            taken.add(column);
            draft.edgeLabels = table.column(column)::cell;
        });
        readColumns();
        NodeNameCheck.note(draft);
        noteTiesListedBothWays();
    }

    private void dropRowsWithoutEnds() throws InputException {
        IntPredicate lacksAnEnd = row -> sheet.isBlank(row, ends.source) || sheet.isBlank(row, ends.target);
        int comments = table.leaveOut(lacksAnEnd.and(row -> sheet.cell(row, 0).startsWith("#")));
        reading.noteCount(comments, "comment line was", "comment lines were", "left out.");
        Predicate<String> broken = name -> name.contains("\n");
        IntPredicate hasBrokenName = sheet.test(ends.source, broken).or(sheet.test(ends.target, broken));
        for (int row : table.rows) {
            reading.step();
            if (lacksAnEnd.test(row) && !reading.get(SKIP_UNREADABLE)) {
                throw sheet.problem(
                        row,
                        "This row has no " + (sheet.isBlank(row, ends.source) ? "source" : "target") + ". It holds "
                                + Words.quotedList(sheet.cells(row))
                                + ". " + table.remedy(lacksAnEnd, !edges.isGuessed));
            }
            if (hasBrokenName.test(row)) {
                throw sheet.problem(
                        row,
                        "A node's name runs over a line break. Remove the break, or look for a stray quotation mark.");
            }
        }
        reading.noteCount(
                table.leaveOut(lacksAnEnd), "row was", "rows were", "left out for lack of a source or target.");
    }

    /** A table with a layer for each end is a multilayer network. Its rows within one layer are the multiplex. */
    private void dropInterlayerRows() {
        OptionalInt from = table.find(SOURCE_LAYER);
        OptionalInt to = table.find(TARGET_LAYER);
        if (from.isEmpty() || to.isEmpty()) {
            return;
        }
        InterlayerLinks links = new InterlayerLinks(draft);
        table.leaveOut(row -> links.leaveOut(
                sheet.cell(row, ends.source),
                sheet.cell(row, from.getAsInt()),
                sheet.cell(row, ends.target),
                sheet.cell(row, to.getAsInt())));
        links.note();
        table.titles.set(from.getAsInt(), NetworkDraft.LAYER_COLUMN);
        taken.add(to.getAsInt());
    }

    private void readWeights() throws InputException {
        OptionalInt found = table.find(WEIGHTS);
        if (found.isEmpty() || isChosenAsLayer(table.titles.get(found.getAsInt()))) {
            noteWeightLikeColumn();
            return;
        }
        int column = found.getAsInt();
        table.requireOnlyOne(column);
        IntToDoubleFunction weights = weights(table.column(column)).readAsEdgeWeights(sheet.pointIsUsual);
        IntStream.range(0, draft.edgeCount()).forEach(edge -> draft.setWeight(edge, weights.applyAsDouble(edge)));
        long blank = table.rows
                .intStream()
                .filter(sheet.test(column, Weights::isMissing))
                .count();
        reading.noteCount(blank, "row has", "rows have", "no weight, and so the weight 1.");
        String title = table.titles.get(column);
        if (title.equalsIgnoreCase("weight") || !is(reading.get(WEIGHT_COLUMN), title)) {
            taken.add(column);
        }
    }

    private Weights weights(TextColumn texts) {
        return new Weights(reading, sheet.place, texts, edge -> sheet.line(table.rows.getInt(edge)));
    }

    private void noteWeightLikeColumn() {
        OptionalInt found = table.find(WEIGHT_LIKE);
        if (found.isPresent() && !table.any(found.getAsInt(), text -> !Numbers.isNumber(text))) {
            reading.noteUnusedAsWeights(table.titles.get(found.getAsInt()));
        }
    }

    /** The column that was chosen for weights comes first, and untitled columns without a value are left out. */
    private void readColumns() throws InputException {
        for (int i = 0; i < table.titles.size(); i++) {
            if (is(reading.get(WEIGHT_COLUMN), table.titles.get(i)) && taken.add(i)) {
                TextColumn texts = table.column(i);
                IntToDoubleFunction values = weights(texts).read(sheet.pointIsUsual, !reading.weightsIgnored());
                draft.edgeColumns.add(
                        table.titles.get(i),
                        Double.class,
                        edge -> Weights.isMissing(Objects.toString(texts.cell(edge), ""))
                                ? null
                                : values.applyAsDouble(edge));
            }
        }
        for (int i = 0; i < table.titles.size(); i++) {
            reading.reached(0);
            String title = table.titles.get(i);
            if (taken.contains(i)
                    || (title.equals(TitledRows.numberedTitle(i)) && !table.any(i, text -> !text.isEmpty()))) {
                continue;
            }
            if (is(reading.layerColumn(), title) || LayerColumns.looksLikeLayer(title)) {
                table.requireOnlyOne(i);
                TextColumn layers = table.column(i);
                draft.edgeColumns.add(title, String.class, layers::cell);
                if (layers.distinct().contains(RStyle.MISSING)) {
                    reading.note("NA in the column " + Words.quote(title)
                            + " was read as a name. If it marks a missing one, empty those cells.");
                }
            } else {
                draft.edgeColumns.addTyped(title, table.column(i));
            }
        }
    }

    private boolean isChosenAsLayer(String title) {
        return is(reading.layerColumn(), title)
                || reading.layerColumns().stream().anyMatch(title::equalsIgnoreCase);
    }

    private static boolean is(Optional<String> chosen, String title) {
        return chosen.map(Fields::clean).filter(title::equalsIgnoreCase).isPresent();
    }

    /** Whatever else tells two rows apart may be the layer, so rows count as mirror images only if all else is equal. */
    private void noteTiesListedBothWays() {
        if (draft.directed.cardinality() == draft.edgeCount()) {
            return;
        }
        reading.noteCount(
                ParallelEdges.countBothWays(draft, edge -> !draft.directed.get(edge), this::otherCells),
                "undirected tie is",
                "undirected ties are",
                "listed both ways. Both rows were kept, so their weights add up.");
    }

    private IntList otherCells(int edge) {
        IntList codes = new IntArrayList();
        for (int column = 0; column < table.titles.size(); column++) {
            if (column != ends.source && column != ends.target) {
                codes.add(sheet.code(table.rows.getInt(edge), column));
            }
        }
        return codes;
    }
}
