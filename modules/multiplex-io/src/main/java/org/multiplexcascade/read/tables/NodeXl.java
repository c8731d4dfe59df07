package org.multiplexcascade.read.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multiplexcascade.read.draft.NetworkDraft;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Reading;
import org.multiplexcascade.wording.Words;

/** What a NodeXL workbook says beside its rows: the direction of its ties, and which rows are no part of the graph. */
final class NodeXl {
    private static final List<String> VISIBILITY = List.of("visibility");

    /** Older workbooks number the choices. */
    private static final Predicate<String> SKIP =
            Pattern.compile("(?i)skip( \\(0\\))?|0").asMatchPredicate();

    private static final Predicate<String> HIDE =
            Pattern.compile("(?i)hide( \\(2\\))?|2").asMatchPredicate();
    private static final Predicate<String> SHOW =
            Pattern.compile("(?i)show( \\(4\\))?|4").asMatchPredicate();

    private final List<Worksheet> sheets;
    private final Reading reading;
    private final Optional<Boolean> directed;
    private final Set<String> skippedVertices = new HashSet<>();

    private NodeXl(List<Worksheet> sheets, Reading reading) {
        this.sheets = List.copyOf(sheets);
        this.reading = reading;
        directed = sheets.stream().flatMap(NodeXl::statedDirection).findFirst();
    }

    /** Recognises NodeXL by its titles for the ends, with its column of visibility or its setting of direction. */
    static Optional<NodeXl> of(EdgeTable edges, List<Worksheet> otherSheets, Reading reading) {
        if (edges.table.find(List.of("vertex1")).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new NodeXl(otherSheets, reading))
                .filter(book -> book.directed.isPresent()
                        || edges.table.find(VISIBILITY).isPresent());
    }

    private static Stream<Boolean> statedDirection(Worksheet sheet) {
        return IntStream.range(0, Math.min(sheet.size(), Worksheet.HEADER_SEARCH_ROWS))
                .mapToObj(row -> {
                    int title = sheet.cells(row).indexOf("Graph Directedness");
                    return title < 0 ? "" : sheet.cell(row, title + 1);
                })
                .filter(value -> value.matches("(?i)(un)?directed"))
                .map("directed"::equalsIgnoreCase);
    }

    /** Gives the table its direction, and takes out the rows that NodeXL does not read. */
    void apply(EdgeTable edges) {
        TitledRows table = edges.table;
        Worksheet sheet = table.sheet;
        edges.directed = directed;
        directed.ifPresent(oneWay -> reading.note(
                "The ties are " + (oneWay ? "directed" : "undirected") + ", as the NodeXL workbook's settings say."));
        table.leaveOut(row -> sheet.isBlank(row, edges.ends.source) && sheet.isBlank(row, edges.ends.target));
        int skipped = table.leaveOut(visibility(table, SKIP));
        reading.noteCount(skipped, "tie marked Skip was", "ties marked Skip were", "left out, as in NodeXL.");
        int filtered = table.leaveOut(sheet::isHidden);
        reading.noteCount(filtered, "tie in a hidden row was", "ties in hidden rows were", "left out, as in NodeXL.");
        Set<String> groups = values("groups", "group", rows -> visibility(rows, SKIP));
        skippedVertices.addAll(values("vertices", "vertex", rows -> visibility(rows, SKIP)));
        skippedVertices.addAll(values("groupvertices", "vertex", rows -> has(rows, "group", groups::contains)));
        int ofSkipped = table.leaveOut(sheet.test(edges.ends.source, skippedVertices::contains)
                .or(sheet.test(edges.ends.target, skippedVertices::contains)));
        reading.noteCount(
                skippedVertices.size(),
                "vertex marked Skip was",
                "vertices marked Skip were",
                "left out with " + Words.count(ofSkipped, "tie") + ", as in NodeXL.");
        long undrawn = table.rows.intStream().filter(visibility(table, HIDE)).count();
        reading.noteCount(
                undrawn, "tie marked Hide was", "ties marked Hide were", "kept. Mark a tie Skip to leave it out.");
    }

    /** Takes out of the Vertices sheet those that are skipped, and those without ties unless they are marked Show. */
    void apply(TitledRows vertices, NetworkDraft draft) {
        vertices.leaveOut(has(vertices, "vertex", name -> name.isEmpty() || skippedVertices.contains(name)));
        if (vertices.find(VISIBILITY).isPresent()) {
            int untied = vertices.leaveOut(has(vertices, "vertex", name -> draft.nodes.find(name) < 0)
                    .and(visibility(vertices, SHOW).negate()));
            reading.noteCount(
                    untied,
                    "vertex without ties was",
                    "vertices without ties were",
                    "left out, as in NodeXL. Mark a vertex Show to keep it.");
        }
    }

    /** Returns a column's values in the chosen rows of a sheet. */
    private Set<String> values(String sheetKey, String title, Function<TitledRows, IntPredicate> chosen) {
        Set<String> values = new HashSet<>();
        for (Worksheet sheet : sheets) {
            OptionalInt header = Fields.key(sheet.name).equals(sheetKey)
                    ? sheet.findHeader(cells -> cells.stream().map(Fields::key).anyMatch(title::equals))
                    : OptionalInt.empty();
            if (header.isPresent()) {
                TitledRows table = new TitledRows(sheet, sheet.cells(header.getAsInt()), header.getAsInt() + 1);
                int column = table.find(List.of(title)).orElseThrow();
                table.rows.intStream().filter(chosen.apply(table)).forEach(row -> values.add(sheet.cell(row, column)));
            }
        }
        values.remove("");
        return values;
    }

    private static IntPredicate visibility(TitledRows table, Predicate<String> choice) {
        return has(table, VISIBILITY.get(0), choice);
    }

    private static IntPredicate has(TitledRows table, String title, Predicate<String> test) {
        OptionalInt column = table.find(List.of(title));
        return column.isPresent() ? table.sheet.test(column.getAsInt(), test) : row -> false;
    }
}
