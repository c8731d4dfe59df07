package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes one random multiplex in every format that we read, and reads the same ties back. */
class EveryFormatTest extends ImportFixture {
    private static final List<String> NAMES = List.of("Ada", "Bo", "Cy", "D\u00e9", "Ed", "Flo", "Gus", "Hal", "Io");
    private static final List<String> LAYERS = List.of("advice", "lunch", "work");

    private record Tie(int layer, int from, int to, double weight) {}

    private final List<Tie> ties = new ArrayList<>();
    private int size;
    private boolean directed;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void readsBackTheSameTies(int seed) throws Exception {
        draw(new Random(seed), seed % 2 == 0, seed > 2);
        List<String> expected = ties.stream()
                .map(tie -> spell(NAMES.get(tie.from), NAMES.get(tie.to), directed, LAYERS.get(tie.layer), tie.weight))
                .toList();
        ImportOptions options = DEFAULTS.withEdgeType(directed ? EdgeType.DIRECTED : EdgeType.UNDIRECTED);
        Map<List<Path>, ImportOptions> copies = new LinkedHashMap<>();
        statingDirection().forEach(files -> copies.put(files, DEFAULTS));
        leavingDirectionOpen().forEach(files -> copies.put(files, options.withSheets(LAYERS)));
        forSomeNetworks().forEach(files -> copies.put(files, options));
        for (List<Path> files : copies.keySet()) {
            assertThat(graph(open(files, copies.get(files))).getEdges().toArray())
                    .extracting(edge -> spell(
                            edge.getSource().getLabel(),
                            edge.getTarget().getLabel(),
                            edge.isDirected(),
                            edge.getTypeLabel(),
                            edge.getWeight()))
                    .as(files.toString())
                    .containsExactlyInAnyOrderElementsOf(expected);
            PROJECTS.removeProject(PROJECTS.getCurrentProject());
        }
    }

    /** Every layer has the tie from node 0 to node 1 and not its reverse, so that none is empty or symmetric by chance. */
    private void draw(Random random, boolean withDirection, boolean weighted) {
        directed = withDirection;
        size = 6 + random.nextInt(NAMES.size() - 5);
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            for (int from = 0; from < size; from++) {
                for (int to = directed ? 0 : from; to < size; to++) {
                    if (from + to == 1 ? from == 0 : from != to && random.nextInt(3) == 0) {
                        ties.add(new Tie(layer, from, to, weighted ? (1 + random.nextInt(12)) / 4.0 : 1));
                    }
                }
            }
        }
    }

    private static String spell(String from, String to, boolean directed, Object layer, double weight) {
        return (directed || from.compareTo(to) < 0 ? from + " " + to : to + " " + from)
                + (directed ? " directed " : " undirected ") + layer + " " + weight;
    }

    private List<List<Path>> statingDirection() throws IOException {
        String type = directed ? "directed" : "undirected";
        String section = directed ? "*Arcs" : "*Edges";
        String vertices = "*Vertices " + size + "\n" + nodes("#n \"#N\"\n");
        return List.of(
                one("table.csv", "Source,Target,Layer,Weight,Type\n" + ties("#A,#B,#L,#W," + type + "\n")),
                one(
                        "n.mpx",
                        "#LAYERS\n" + layers("#L," + type + "\n") + "#EDGE ATTRIBUTES\nweight,NUMERIC\n#EDGES\n"
                                + ties("#A,#B,#L,#W\n")),
                one(
                        "n.gexf",
                        "<gexf version='1.3'><graph defaultedgetype='" + type + "'><nodes>"
                                + nodes("<node id='#n' label='#N'/>") + "</nodes><edges>"
                                + ties("<edge source='#a' target='#b' kind='#L' weight='#W'/>")
                                + "</edges></graph></gexf>"),
                one(
                        "n.graphml",
                        "<graphml><key id='l' for='edge' attr.name='layer' attr.type='string'/><key id='w' for='edge' attr.name='weight' attr.type='double'/><graph edgedefault='"
                                + type + "'>" + nodes("<node id='#N'/>")
                                + ties(
                                        "<edge source='#A' target='#B'><data key='l'>#L</data><data key='w'>#W</data></edge>")
                                + "</graph></graphml>"),
                one(
                        "n.gml",
                        "graph [\ndirected " + (directed ? 1 : 0) + "\n" + nodes("node [ id #n label \"#N\" ]\n")
                                + ties("edge [ source #a target #b layer \"#L\" weight #W ]\n") + "]\n"),
                one(
                        "n.gdf",
                        "nodedef>name VARCHAR\n" + nodes("#N\n")
                                + "edgedef>node1 VARCHAR,node2 VARCHAR,weight DOUBLE,directed BOOLEAN,layer VARCHAR\n"
                                + ties("#A,#B,#W," + directed + ",#L\n")),
                one("relations.net", vertices + layers(section + " :#l \"#L\"\n#{#a #b #W\n}")),
                one(
                        "networkx.net",
                        "*vertices " + size + "\n" + nodes("#n #N 0.0 0.0 ellipse\n") + section + "\n"
                                + ties("#a #b #W layer #L\n")),
                one("n.paj", layers("*Network #L\n" + vertices + section + "\n#{#a #b #W\n}")),
                dl("fullmatrix", layer -> matrix(layer, " ", false)),
                dl("fullmatrix diagonal absent", layer -> cells(layer, (row, column) -> !row.equals(column))),
                List.of(Files.move(
                        workbook(book -> {
                            sheet(
                                    book,
                                    "Edges",
                                    ("Vertex 1,Vertex 2,Visibility,Relationship,Edge Weight\nAda,Io,Skip,work,1\n"
                                                    + ties("#A,#B,,#L,#W\n"))
                                            .split("\n"));
                            sheet(book, "Misc", "Graph Directedness," + type);
                        }),
                        folder.resolve("nodexl.xlsx"))),
                each("office_#L.net", layer -> vertices + section + "\n" + ties(layer, "#a #b #W\n")),
                each(
                        "#L.dot",
                        layer -> (directed ? "digraph" : "graph") + " {\n"
                                + ties(layer, "\"#A\" " + (directed ? "->" : "--") + " \"#B\" [weight=#W];\n") + "}\n"),
                each("#L/matrix.tsv", layer -> matrix(layer, "\t", true)),
                List.of(Files.move(
                        workbook(book -> forLayers(layer -> sheet(
                                book,
                                LAYERS.get(layer),
                                matrix(layer, ",", true).split("\n")))),
                        folder.resolve("matrices.xlsx"))));
    }

    private List<List<Path>> leavingDirectionOpen() throws IOException {
        write("n_layers.txt", "layerID layerLabel\n" + layers("#l #L\n"));
        write("n_nodes.txt", "nodeID nodeLabel\n" + nodes("#n #N\n"));
        each("#L.edges", layer -> ties(layer, "#a #b #W\n"));
        return List.of(
                one("n.edgelist", ties("#A #B {'layer': '#L', 'weight': #W}\n")),
                one("r.txt", "\"from\" \"to\" \"layer\" \"weight\"\n" + ties("\"#l#a#b\" \"#A\" \"#B\" \"#L\" #W\n")),
                one(
                        "matrices.net",
                        "*Vertices " + size + "\n" + nodes("#n \"#N\"\n")
                                + perLayer(layer -> fill(
                                        directed
                                                ? "*Matrix :#l \"#L\"\n" + matrix(layer, " ", false)
                                                : "*Edges :#l \"#L\"\n" + ties(layer, "#b #a #W\n"),
                                        'l',
                                        layer,
                                        LAYERS))),
                each(
                        "#L.vna",
                        layer -> "*node data\nID\n" + nodes("#N\n") + "*tie data\nfrom to strength\n"
                                + ties(layer, "#A #B #W\n")),
                one("bare.txt", ties("#A #B #L #W\n")),
                one("n_multiplex.edges", ties("#l #a #b #W\n")),
                one("n_extended.edges", ties("#a #l #b #l #W\n")),
                one("config.txt", layers("#L.edges;#L;n_nodes.txt\n")),
                one(
                        "list.dl",
                        "dl n=" + size + " nm=3 format=edgelist1 labels embedded\nmatrix labels:\n" + layers("#L\n")
                                + "data:\n" + layers("#{#A #B #W\n}!\n")),
                each(
                        "#L.csv",
                        layer -> layer == 0
                                ? "from,to,weight\n" + ties(layer, "#A,#B,#W\n")
                                : "weight,to,from\n" + ties(layer, "#W,#B,#A\n")),
                List.of(workbook(book -> forLayers(layer -> sheet(
                        book, LAYERS.get(layer), ("From,To,Weight\n" + ties(layer, "#A,#B,#W\n")).split("\n"))))));
    }

    /** Half a matrix has no direction, and a node list no weights. */
    private List<List<Path>> forSomeNetworks() {
        List<List<Path>> copies = new ArrayList<>();
        if (!directed) {
            copies.add(dl("lowerhalf", layer -> cells(layer, (row, column) -> column <= row)));
            copies.add(dl("upperhalf diagonal absent", layer -> cells(layer, (row, column) -> column > row)));
        }
        if (ties.stream().allMatch(tie -> tie.weight == 1)) {
            copies.add(dl("nodelist1", layer -> repeat(size, node -> (node + 1) + targets(layer, node)) + "!\n"));
            copies.add(one(
                    "lists.net",
                    "*Vertices " + size + "\n" + nodes("#n \"#N\"\n")
                            + perLayer(layer -> fill(
                                            directed ? "*Arcslist :#l \"#L\"\n" : "*Edgeslist :#l \"#L\"\n",
                                            'l',
                                            layer,
                                            LAYERS)
                                    + repeat(size, node -> (node + 1) + targets(layer, node)))));
        }
        return copies;
    }

    private String targets(int layer, int node) {
        return ties.stream()
                .filter(tie -> tie.layer == layer && tie.from == node)
                .map(tie -> " " + (tie.to + 1))
                .collect(Collectors.joining("", "", "\n"));
    }

    private List<Path> dl(String format, IntFunction<String> data) {
        return one(
                format + ".dl",
                "dl n=" + size + " nm=3 format=" + format + "\nmatrix labels:\n" + layers("#L\n") + "labels:\n"
                        + nodes("#N\n") + "data:\n" + perLayer(data));
    }

    private List<Path> one(String name, String text) {
        return List.of(write(name, text));
    }

    private List<Path> each(String name, IntFunction<String> text) {
        return IntStream.range(0, LAYERS.size())
                .mapToObj(layer -> write(name.replace("#L", LAYERS.get(layer)), text.apply(layer)))
                .toList();
    }

    private static void forLayers(IntConsumer action) {
        IntStream.range(0, LAYERS.size()).forEach(action);
    }

    private static String repeat(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }

    private static String perLayer(IntFunction<String> text) {
        return repeat(LAYERS.size(), text);
    }

    /** In all templates, a capital after # stands for a name, and a small letter for its number. */
    private String nodes(String template) {
        return repeat(size, node -> fill(template, 'n', node, NAMES));
    }

    /** What stands in #{...} is repeated for each tie of the layer. */
    private String layers(String template) {
        return perLayer(layer -> Pattern.compile("#\\{([^}]*)}")
                .matcher(fill(template, 'l', layer, LAYERS))
                .replaceAll(inner -> ties(layer, inner.group(1))));
    }

    private String ties(String template) {
        return perLayer(layer -> ties(layer, template));
    }

    private String ties(int layer, String template) {
        return ties.stream()
                .filter(tie -> tie.layer == layer)
                .map(tie -> fill(fill(fill(template, 'l', layer, LAYERS), 'a', tie.from, NAMES), 'b', tie.to, NAMES)
                        .replace("#W", Double.toString(tie.weight)))
                .collect(Collectors.joining());
    }

    private static String fill(String template, char mark, int index, List<String> names) {
        return template.replace("#" + mark, Integer.toString(index + 1))
                .replace("#" + Character.toUpperCase(mark), names.get(index));
    }

    private String cells(int layer, BiPredicate<Integer, Integer> written) {
        double[][] cells = weights(layer);
        return repeat(
                size, row -> repeat(size, column -> written.test(row, column) ? " " + cells[row][column] : "") + "\n");
    }

    private double[][] weights(int layer) {
        double[][] cells = new double[size][size];
        ties.stream().filter(tie -> tie.layer == layer).forEach(tie -> {
            cells[tie.from][tie.to] = tie.weight;
            if (!directed) {
                cells[tie.to][tie.from] = tie.weight;
            }
        });
        return cells;
    }

    private String matrix(int layer, String separator, boolean named) {
        double[][] cells = weights(layer);
        return (named ? nodes(separator + "#N") + "\n" : "")
                + repeat(
                        size,
                        row -> (named ? NAMES.get(row) : "") + repeat(size, column -> separator + cells[row][column])
                                + "\n");
    }
}
