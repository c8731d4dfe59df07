package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Snapshot;

/** Files as NetworkX, R and NodeXL write them, and as the XML formats define them. Each goes the Open dialog's way. */
class OtherToolsTest extends DialogFixture {
    private static final String[] OFFICE = {
        "Ada Bo advice 2", "Ada Bo lunch 1", "Ada Cy lunch 1", "Bo Cy advice 1", "Cy Di lunch 3"
    };

    private static String office(String row) {
        return Stream.of(OFFICE)
                .map(tie -> row.formatted((Object[]) tie.split(" ")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            n.edgelist @ %s %s {'layer': '%s', 'weight': %s}
            n.edges    @ %s %s {'layer': '%s', 'weight': %s, 'n': 1}
            n.txt      @ %s %s {u'weight': np.float64(%4$s.0), "layer": np.str_('%3$s'), 'at': datetime.date(2020, 1, 2)}
            n.csv      @ %s,%s,{'note': 'it\\'s "x", {y}: z', 'layer': "%s", 'weight': np.array(%s, dtype=float32)}
            n.csv      @ %s, %s, {'layer': ['%s'], 'weight': Decimal('%s')}
            n.tsv      @ %s\t%s\t{'layer': '%s', 'weight': %s, 'more': {'a': (1, 2)}}
            """)
    void readsTheDictionariesOfNetworkX(String name, String row) throws Exception {
        assertThat(ties(byDialog(write(name, office(row))).graphModel().getGraph()))
                .containsExactly("Ada>Bo advice 2", "Ada>Bo lunch", "Ada>Cy lunch", "Bo>Cy advice", "Cy>Di lunch 3");
    }

    @Test
    void dictionariesMayDifferAndNodesMayBeTuples() throws Exception {
        OpenedNetwork opened = open(
                "n.txt",
                "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {'weight': None, 'as': ['x', 'caf\\xe9']}\n#a b {'ok': np.True_}\n");
        assertThat(ties(opened)).containsExactly("(0, 0)>(0, 1)", "(0, 1)>(1, 1)", "#a>b");
        assertThat(edgeValues(opened, "as")).containsExactly(null, "x;caf\u00e9", null);
        assertThat(edgeValues(opened, "ok")).containsExactly(null, null, "True");
        assertThat(refusal("n.txt", "a b {}\nAda Lee Bo {}\n")).contains("line 2", "delimiter");
        assertThat(refusal("n.txt", "a b {}\nb c {'layer': 'x}\n")).contains("line 2", "dictionary");
    }

    static Stream<Arguments> keyed() {
        String gmlNodes = Stream.of("Ada", "Bo", "Cy", "Di")
                .map("node [ id \"%s\" ]\n"::formatted)
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of(
                        "n.graphml",
                        "id",
                        "<graphml><key id='d0' for='edge' attr.name='weight' attr.type='long'/><graph edgedefault='undirected'>"
                                + office("<edge source='%s' target='%s' id='%s'><data key='d0'>%s</data></edge>")
                                + "</graph></graphml>"),
                Arguments.of(
                        "n.gexf",
                        "networkx_key",
                        "<gexf><graph defaultedgetype='undirected'><attributes class='edge'>"
                                + "<attribute id='0' title='networkx_key' type='string'/></attributes><edges>"
                                + office(
                                        "<edge source='%s' target='%s' weight='%4$s'><attvalues><attvalue for='0' value='%3$s'/></attvalues></edge>")
                                + "</edges></graph></gexf>"),
                Arguments.of(
                        "n.gml",
                        "key",
                        "graph [ multigraph 1\n" + gmlNodes
                                + office("edge [ source \"%s\" target \"%s\" key \"%s\" weight NP.FLOAT64(%s.0) ]")
                                + "]"),
                Arguments.of("n.csv", "key", "source,target,key,weight,type\n" + office("%s,%s,%s,%s,undirected")),
                Arguments.of("n.csv", "id", "source,target,id,weight,type\n" + office("%s,%s,%s,%s,undirected")));
    }

    @ParameterizedTest
    @MethodSource("keyed")
    void theKeysOfAMultigraphAreOfferedAsLayers(String name, String column, String text) throws Exception {
        Path file = write(name, text);
        assertThat(warnings(byDialog(file))).contains("1 edge was added", "--layer-from " + column + ".");
        String title = column.equals("id") ? "id 2" : column;
        assertThat(preview(file, DEFAULTS, LayerSource.AUTO).notes.get(0))
                .contains("choose \"" + title + "\" under Layers from.");
        Snapshot byOption = Snapshot.take(
                graph(open(file, DEFAULTS)).getModel(), Mapping.defaults().withLayerSource(LayerSource.column(column)));
        for (Snapshot layered : List.of(byOption, byDialog(file, DEFAULTS, LayerSource.column(title)))) {
            assertThat(layers(layered)).containsExactly("advice 2", "lunch 3");
            assertThat(centralities(layered, "Ada", "Bo", "Cy", "Di"))
                    .containsExactly(new double[] {4, 4, 10 / 3.0, 2.75}, within(1e-9));
            assertThat(warnings(layered)).isEmpty();
        }
    }

    @Test
    void keysThatOnlyCountParallelEdgesAreNoLayers() throws Exception {
        assertThat(warnings(byDialog(write("n.csv", ",source,target,key\n0,a,b,0\n1,a,b,1\n2,b,a,0\n"))))
                .isEmpty();
        assertThat(warnings(byDialog(write("n.csv", ",source,target,key\n0,a,b,0\n1,a,b,1\n2,b,a,1\n"))))
                .contains("--layer-from key");
    }

    @Test
    void spellsOutTheLettersThatGmlEscapes() throws Exception {
        OpenedNetwork opened = open(
                "n.gml",
                "graph [ node [ id 0 label \"Zo&#235; &#38; &#36;\" ] node [ id 1 ] edge [ source 0 target 1 layer \"caf&#233;\" ] ]");
        assertThat(ties(opened)).containsExactly("0-1 caf\u00e9");
        assertThat(nodeValues(opened, "Label")).contains("Zo\u00eb & $");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'from' 'to' 'type' 'weight'\n'1' 'Ada' 'Bo' 'advice' 1\n'2' 'Bo' 'Cy' 'advice' 2\n'3' 'Ada' 'Bo' 'lunch' 1\n",
                "from to type weight\n1 Ada Bo advice NA\n4 Bo Cy advice 2\n9 Ada Bo lunch 1\n",
                "'from'\t'to'\t'type'\t'weight'\t'note'\n'e1'\t'Ada'\t'Bo'\t'advice'\t1\tNA\n'e2'\t'Bo'\t'Cy'\t'advice'\t2\tNA\n'e3'\t'Ada'\t'Bo'\t'lunch'\tNA\tNA\n",
                "'','from','to','type','weight'\n'1','Ada','Bo','advice',NA\n'2','Bo','Cy','advice',2\n'3','Ada','Bo','lunch',1\n",
                "'from';'to';'type';'weight'\n'1';'Ada';'Bo';'advice';1\n'2';'Bo';'Cy';'advice';2,0\n'3';'Ada';'Bo';'lunch';1\n"
            })
    void readsTheRowNamesOfR(String text) throws Exception {
        assertThat(ties(byDialog(write("r.txt", text.replace('\'', '"')))
                        .graphModel()
                        .getGraph()))
                .containsExactly("Ada>Bo advice", "Bo>Cy advice 2", "Ada>Bo lunch");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "'','V1','V2'/'1','Ada','Bo'/'2','Cy','Di' => Ada>Bo, Cy>Di",
                "'V1' 'V2'/'1' 5 6/'2' 6 7/'3' 5 8 => 5>6, 6>7, 5>8",
                "'X1','X2','X3'/5,6,0.5/6,7,2 => 5>6 0.5, 6>7 2",
                ",0,1/0,0,1/1,1,2/2,2,3/3,3,4/4,4,5/5,5,0 => 0>1, 1>2, 2>3, 3>4, 4>5, 5>0",
                "0,1,2,3/Ada,Bo,advice,2/Bo,Cy,lunch,1 => Ada>Bo advice 2, Bo>Cy lunch",
                "from to layer/1 1 2 x/2 2 3 x/3 1 2 y => 1>2 x, 2>3 x, 1>2 y",
                "V1 V2/V2 V3/V3 V1 => V1>V2, V2>V3, V3>V1",
                "0,1/5,2/2,3 => 0>1, 5>2, 2>3"
            })
    void takesNoCountOfRowsOrColumnsForATie(String lines, String expected) throws Exception {
        assertThat(String.join(", ", ties(open("t.txt", lines.replace('\'', '"').replace('/', '\n')))))
                .isEqualTo(expected);
    }

    @Test
    void aBrokenHeaderAboveARowNameIsRefusedWithItsLine() {
        assertThat(refusal("r.csv", "\"\";\"a\";\"b';\"c\"\n\"a\"\n")).contains("line 1", "quotation mark");
    }

    @Test
    void aBareNaIsMissingWhereTextIsQuoted() throws Exception {
        assertThat(ties(open(
                        "r.txt",
                        "\"from\" \"to\" \"layer\"\n\"1\" \"A \\\"x\\\" L\" \"NA\" NA\n\"2\" \"b\" \"c\" \"NA\"\n")))
                .containsExactly("A \"x\" L>NA", "b>c NA");
        assertThat(refusal("r.csv", "\"from\",\"to\"\n\"a\",\"b\"\n\"b\",NA\n")).contains("line 3", "no target");
        assertThat(notes(open("r.csv", "from,to,layer\na,b,NA\n")))
                .contains("NA in the column \"layer\" was read as a name");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to\n1,2,5\n2,3,1\n",
                "from,to\na,b,work\nb,c,work\n",
                "'from','to'\n'a','b','work'\n'b','c','work'\n"
            })
    void aMissingLastTitleIsNotTakenForRowNames(String text) {
        assertThat(refusal("t.csv", text.replace('\'', '"'))).contains("line 2", "3 cells");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'protocol'\n'2' 'AND'\n'3' NA\n",
                "'id' 'protocol'\n'1' 2 'AND'\n'2' 3 NA\n",
                "'','id','protocol'\n'1',2,'AND'\n'3',3,NA\n",
                "Here it is:\n```csv\nId,Protocol\n2,AND\n```\nTell me, if you need more.\n",
                "~~~\nId\tProtocol\n2\tAND\n~~~",
                "Id,Protocol\n2,AND\n```\n",
                "| Id | Protocol |\n|----|:--------:|\n| 2 | AND |\n",
                "Id,Protocol\n# checked in May\n2,AND\n"
            })
    void aNodeTableGainsNoNodeFromItsWrapping(String text) throws Exception {
        Path nodes = write("nodes.txt", text.replace('\'', '"'));
        OpenedNetwork opened = open("t.csv", "from,to\n1,2\n2,3\n", DEFAULTS.withNodeTable(nodes));
        assertThat(nodeValues(opened, text.contains("Protocol") ? "Protocol" : "protocol"))
                .containsExactly(null, "AND", null);
    }

    @Test
    void aFenceEndsAnyFormatUnlessItIsPartOfAValue() throws Exception {
        assertThat(ties(open("n.txt", "```\n#EDGES\na,b,work\n```\n"))).containsExactly("a-b work");
        assertThat(ties(open("t.csv", "from,to,note\na,b,\"see\n```\ncode\n```\n\"\nb,c,\n")))
                .containsExactly("a>b", "b>c");
        assertThat(refusal("t.md", "```\nfrom,to\na,b\n```\n```\nid\na\n```\n")).contains("line 5", "second");
    }

    @Test
    void followsTheDirectionAndTheSkippedRowsOfNodeXl() throws Exception {
        Path file = workbook(book -> {
            sheet(
                    book,
                    "Edges",
                    ",,Visual Properties",
                    "Vertex 1,Vertex 2,Visibility,Relationship",
                    "Ada,Bo,,advice",
                    "Bo,Cy,,advice",
                    "Ada,Cy,Skip,lunch",
                    "Ada,Bo,,lunch");
            sheet(book, "Misc", "Per-Workbook Setting,Value", "Graph Directedness,Undirected");
        });
        assertThat(ties(byDialog(file).graphModel().getGraph()))
                .containsExactly("Ada-Bo advice", "Bo-Cy advice", "Ada-Bo lunch");
    }

    @Test
    void readsWhatNodeXlWouldReadIntoItsGraph() throws Exception {
        Path file = workbook(book -> {
            Sheet edges = sheet(
                    book,
                    "Edges",
                    "Vertex 1,Vertex 2,Visibility,ID",
                    "a,b,Hide,3",
                    "b,c,,4",
                    "a,c,,5",
                    "a,gone,,6",
                    "a,grouped,,7",
                    "a,d,0,8",
                    ",,,9");
            edges.getRow(3).setZeroHeight(true);
            sheet(
                    book,
                    "Vertices",
                    ",Visual Properties",
                    "Vertex,Visibility,Protocol",
                    "a,,AND",
                    "gone,Skip",
                    "d",
                    "loner,Show,OR");
            sheet(book, "Groups", "Group,Visibility", "G1,Skip", "G2");
            sheet(book, "Group Vertices", "Group,Vertex", "G1,grouped", "G2,b");
            sheet(book, "Misc", "Valid Colors,,Per-Workbook Setting,Value", "Red,,Graph Directedness,Directed");
        });
        OpenedNetwork opened = open(file, DEFAULTS.withEdgeType(EdgeType.UNDIRECTED));
        assertThat(ties(opened)).containsExactly("a>b", "b>c");
        assertThat(nodeValues(opened, "Id")).containsExactly("a", "b", "c", "loner");
        assertThat(nodeValues(opened, "Protocol")).containsExactly("AND", null, null, "OR");
        assertThat(notes(opened))
                .contains(
                        "1 tie marked Skip",
                        "1 tie in a hidden row",
                        "2 vertices marked Skip were left out with 2 ties",
                        "1 tie marked Hide was kept",
                        "1 vertex without ties");
    }

    @Test
    void otherWorkbooksKeepTheirHiddenRows() throws Exception {
        OpenedNetwork opened = open(
                workbook(book -> sheet(book, "Ties", "From,To,Visibility", "a,b,0", "b,c,1")
                        .getRow(2)
                        .setZeroHeight(true)),
                DEFAULTS);
        assertThat(ties(opened)).containsExactly("a>b", "b>c");
        assertThat(notes(opened)).contains("1 hidden row was read");
    }

    @Test
    void aGexfThatNamesNoDirectionIsUndirected() throws Exception {
        Snapshot star = byDialog(write("n.gexf", """
                <gexf xmlns="http://gexf.net/1.3" version="1.3"><graph>
                <nodes><node id="hub"/><node id="a"/><node id="b"/><node id="c"/></nodes>
                <edges><edge source="hub" target="a" kind="x"/><edge source="hub" target="b" kind="x"/>
                <edge source="hub" target="c" kind="y"/></edges></graph></gexf>
                """));
        assertThat(centralities(star, "hub")).containsExactly(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"for='all'", ""})
    void aGraphmlDefaultForAllReachesNodesAndEdges(String owner) throws Exception {
        Snapshot read = byDialog(write("n.graphml", """
                <graphml><key id='d0' %1$s attr.name='layer' attr.type='string'><default>work</default></key>
                <key id='d1' %1$s attr.name='protocol' attr.type='string'><default>AND</default></key>
                <key id='weight' %1$s attr.name='weight' attr.type='double'><default>2</default></key>
                <graph edgedefault='undirected'><node id='a'><data key='d1'>OR</data></node><node id='b'/><node id='c'/>
                <edge source='a' target='b'/><edge source='b' target='c'><data key='d0'>lunch</data><data key='weight'>3</data></edge>
                </graph></graphml>
                """.formatted(owner)));
        assertThat(ties(read.graphModel().getGraph())).containsExactly("a-b work 2", "b-c lunch 3");
        assertThat(IntStream.range(0, 3).mapToObj(read.multiplex()::protocol))
                .containsExactly(Protocol.OR, Protocol.AND, Protocol.AND);
    }

    @Test
    void nodesListedAfterTheirEdgesAreNotAdded() throws Exception {
        String text =
                "<graphml><key id='k' for='edge' attr.name='label'><default>x</default></key><graph edgedefault='directed'>"
                        + "<edge source='a' target='b'/><node id='a'/><node id='b'/></graph></graphml>";
        OpenedNetwork opened = open("n.graphml", text);
        assertThat(opened.notes()).isEmpty();
        assertThat(edgeValues(opened, "Label")).containsExactly("x");
        assertThat(notes(open("n.graphml", text.replace("<node id='b'/>", "")))).contains("were added");
    }
}
