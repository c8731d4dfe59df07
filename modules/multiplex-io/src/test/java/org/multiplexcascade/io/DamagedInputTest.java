package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Truncated and mutated copies of each parser's samples are read, or refused with their line. None crashes or hangs.
 * A line in {@link #samples} adds a parser, and -Dmutants=5000 searches for longer.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedInputTest extends ImportFixture {
    private static final int MUTANTS = Integer.getInteger("mutants", 100);
    private static final String DISRUPTIVE = ",;\t \n\r\"'#<>&/=*:-.019eE%\0\u00ff{}[]()\\`";
    private static final List<String> ODD_WORDS = List.of("NA", "-1", "0", "2147483648", "1e999", "\"\"");

    /** The faults of a file as a whole, which have no line. */
    private static final String OF_THE_WHOLE =
            "is empty|no ties|does not read|Gephi|Two columns|No row of this node table|has no header|Each line has four|damaged|memory|10,000 layers";

    static Stream<Arguments> samples() {
        return Stream.of(
                Arguments.of(
                        "t.csv",
                        "Title\nSource;Target;Type;Layer;Weight\na;\"b c\";Directed;x;0,5\nb;a;Undirected;y;2\n"),
                Arguments.of("t.txt", "a b x 1\nb c y 2\nc a x 3\n"),
                Arguments.of("numbers.txt", "1 10 11\n1 11 12\n2 10 12\n2 11 13\n"),
                Arguments.of(
                        "r.txt",
                        "\"from\" \"to\" \"type\" \"weight\"\n\"1\" \"a \\\"b\\\"\" \"c\" \"x\" NA\n\"2\" \"c\" \"d\" NA 2\n"),
                Arguments.of("fenced.md", "Here:\n```csv\n| from | to |\n|---|---|\n| a | b |\n```\nDone\n"),
                Arguments.of(
                        "n.edgelist",
                        "a b {'layer': np.str_('x'), 'weight': 2}\n(0, 1) (1, 1) {'as': ['\\xe9', None]}\n"),
                Arguments.of(
                        "n.mpx",
                        "#TYPE multilayer\n#LAYERS\nx,x,DIRECTED\n#ACTOR ATTRIBUTES\nage,NUMERIC\n#EDGE ATTRIBUTES\n"
                                + "x,weight,DOUBLE\n#ACTORS\na,4\n#VERTICES\na,x\n#EDGES\na,x,b,x,2\na,x,a,y\n"),
                Arguments.of("n_multiplex.edges", "1 1 2 1\n2 1 2 0.5\n2 2 1 3\n"),
                Arguments.of("n.edges", "1 1 2 1 1\n1 1 1 2 1\n2 2 1 2 3\n"),
                Arguments.of("n_config.txt", "d/one.edges;first;d/n_nodes.txt\nd/one.edges;second;d/n_nodes.txt\n"),
                Arguments.of("named.csv", ",a,b,c\na,0,1,0.5\nb,1,0,0\nc,2,0,0\n"),
                Arguments.of("matrix.txt", "0 1 0 0 1\n1 0 1 0 0\n0 1 0 1 0\n0 0 1 0 1\n1 0 0 1 0\n"),
                Arguments.of(
                        "full.dl",
                        "dl n=2 nm=2 format=fullmatrix\nlabels:\na,b\nmatrix labels:\nx,y\ndata:\n0 1\n1 0\n0 2\n0 0\n"),
                Arguments.of("edges.dl", "DL N=3 NM=2 FORMAT=EDGELIST1\nLABELS EMBEDDED\nDATA:\na b 2\nb c\n!\na c\n"),
                Arguments.of("lists.dl", "dl n=3 format=nodelist1\ndata:\n1 2 3\n2 1\n"),
                Arguments.of(
                        "half.dl",
                        "dl n=3 format=upperhalf diagonal absent\nlabels embedded\ndata:\na b c\na 1 0\nb 2\nc\n"),
                Arguments.of("counted.dl", "dl n=3 format=nodelist1b\ndata:\n2 2 3\n0\n1 1\n"),
                Arguments.of("frame.csv", ",V1,V2,V3\n1,a,b,x\n2,b,c,y\n"),
                Arguments.of(
                        "n.net",
                        "*Vertices 2\n1 \"a\" 0.1 0.2 ic Red\n2 b\n*Arcs :1 \"x\"\n1 2 3\n*Edges\n2 1 1.0 layer y\n"),
                Arguments.of(
                        "n.paj",
                        "*Network x\n*Vertices 2\n*Matrix\n0 1\n1 0\n*Arcslist\n1 2\n*Partition p\n*Vertices 2\n1\n2\n*Vector v\n*Vertices 2\n0.5\n1\n"),
                Arguments.of(
                        "n.gml",
                        "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 layer \"&#233;\" ] ]"),
                Arguments.of(
                        "n.graphml",
                        "<graphml><key id='l' attr.name='layer' attr.type='string'><default>y</default></key><graph edgedefault='directed'>"
                                + "<node id='a'/><edge id='k' source='a' target='b'><data key='l'>x</data></edge><edge id='k' source='b' target='a'/></graph></graphml>"),
                Arguments.of(
                        "n.gexf",
                        GephiFormatsTest.gexf("directed", "layer", GephiFormatsTest.edge("a", "b", "x", "weight='2'"))),
                Arguments.of("n_nodes.txt", "nodeID nodeLabel nodeX nodeY\n1 Ann Lee 1 2\n2 Bo 3 4\n"),
                Arguments.of("nodes.csv", "id,label,protocol\n1,Ann,AND\n2,Bo,50%\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void readsOrRefusesEveryDamagedText(String name, String sample) throws Exception {
        write("one.edges", "1 2\n");
        write("n_nodes.txt", "nodeID nodeLabel\n1 Ann\n2 Bo\n");
        Path file = name.contains("nodes") ? write("n_multiplex.edges", "1 1 2 1\n") : folder.resolve(name);
        ImportOptions options = name.equals("nodes.csv") ? DEFAULTS.withNodeTable(folder.resolve(name)) : DEFAULTS;
        damage(sample, text -> write(name, text.getBytes(StandardCharsets.ISO_8859_1)), file, options);
    }

    @Test
    void readsOrRefusesEveryDamagedWorkbook() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "Edges", "Vertex 1,Vertex 2,Visibility,Weight", "a,b,,0.5", "b,c,Skip,2");
            sheet(book, "Vertices", "Vertex,Visibility", "a,Show", "c,Skip");
            sheet(book, "Misc", "Graph Directedness,Directed");
        });
        byte[] whole = Files.readAllBytes(file);
        damage(
                new String(whole, StandardCharsets.ISO_8859_1),
                text -> write("book.xlsx", text.getBytes(StandardCharsets.ISO_8859_1)),
                file,
                DEFAULTS);
        for (String part : List.of("xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/workbook.xml")) {
            write("book.xlsx", whole);
            damagePart(file, part);
        }
    }

    @Test
    void readsOrRefusesEveryDamagedWorkbookOfMatrices() throws Exception {
        Path file = workbook(book ->
                List.of("x", "y").forEach(name -> sheet(book, name, ",a,b,c", "a,0,1,0", "b,2,0,0.5", "c,0,0,0")));
        damagePart(file, "xl/worksheets/sheet2.xml");
    }

    private void damagePart(Path file, String part) throws IOException {
        String sample;
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            sample = Files.readString(zip.getPath(part));
        }
        damage(sample, text -> replacePart(file, part, text), file, DEFAULTS);
    }

    private static void replacePart(Path file, String part, String text) {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(part), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void damage(String sample, Consumer<String> save, Path file, ImportOptions options) {
        save.accept(sample);
        assertThat(opens(sample, file, options)).as("the sample itself opens").isTrue();
        Random random = new Random(sample.length());
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            String damaged = i % 4 == 0 ? sample.substring(0, random.nextInt(sample.length())) : mutate(sample, random);
            save.accept(damaged);
            refused += opens(damaged, file, options) ? 0 : 1;
        }
        assertThat(refused).isPositive();
    }

    private boolean opens(String text, Path file, ImportOptions options) {
        try {
            assertThat(graph(open(file, options)).getNodeCount()).as(text).isPositive();
            PROJECTS.removeProject(PROJECTS.getCurrentProject());
            return true;
        } catch (ImportException e) {
            assertThat(e.getMessage())
                    .as(text)
                    .startsWith(folder.toString())
                    .containsPattern("(line|row) \\d+|" + OF_THE_WHOLE)
                    .doesNotContain("Exception", "\n");
            assertThat(PROJECTS.hasCurrentProject()).as(text).isFalse();
            return false;
        } catch (RuntimeException e) {
            throw new AssertionError("Crashed on:\n" + text, e);
        }
    }

    private static String mutate(String sample, Random random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            char odd = DISRUPTIVE.charAt(random.nextInt(DISRUPTIVE.length()));
            switch (random.nextInt(5)) {
                case 0 -> text.insert(at, odd);
                case 1 -> text.setCharAt(at, odd);
                case 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                default -> text.replace(at, at + 1, ODD_WORDS.get(random.nextInt(ODD_WORDS.size())));
            }
        }
        return text.toString();
    }
}
