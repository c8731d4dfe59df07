package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.gephi.graph.ImportRecord;
import org.multiplexcascade.table.Source;

class EdgeTableTest extends ImportFixture {
    private static final List<String> OFFICE = List.of("a>b work", "a>b lunch", "b>c work");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,Target,Layer\na,b,work\na,b,lunch\nb,c,work\n",
                "Source,Target,Type\r\na,b,work\r\na,b,lunch\r\nb,c,work",
                "from,to,relation\ra,b,work\ra,b,lunch\rb,c,work\r",
                "\ufeffTies from May to June, \"draft\n\n SOURCE ;target\u00a0;Layer;;\na;b;work;;\n;;\na; b ;lunch\nb;c;work\n",
                "sep=|\nlayer|Node 2|Node 1\nwork|b|a\nlunch|b|a\nwork|c|b\n",
                "source_id\tnote\ttarget_id\tcategory\na\t\tb\twork\na\tx, y\tb\tlunch\nb\t\tc\twork\n",
                "# ego alter layer\na  b work\n% a remark\na b\t\"lunch\"\nb c work\n",
                "\"\",\"from\", \"to\",\"layer\"\n\"1\",\"a\", \"b\",\"work\"\n2,a,b,lunch\n3,b,c,work\n",
                "Source,Target,Type,Kind\na,b,Directed,work\na,b,directed,lunch\nb,c,,work\n",
                "src,dst,layer\na,b,work\nsrc,dst,layer\na,b,lunch\n# checked\nb,c,work\n\u001a",
                "a,b,work\na,b,lunch\nb,c,work\n",
                "source,source_layer,target,target_layer\na,work,b,work\na,work,a,lunch\na,lunch,b,lunch\nb,work,c,work\n"
            })
    void readsOneNetworkHoweverItIsWritten(String text) throws Exception {
        OpenedNetwork opened = open("ties.csv", text);
        assertThat(ties(opened)).isEqualTo(OFFICE);
        assertThat(graph(opened).getNodeCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsEachEncoding(String name) throws Exception {
        Path file = write("t.txt", "from\tto\nJos\u00e9\tZo\u00eb\n".getBytes(Charset.forName(name)));
        OpenedNetwork opened = open(file, DEFAULTS.withEdgeType(EdgeType.DIRECTED));
        assertThat(ties(opened)).containsExactly("Jos\u00e9>Zo\u00eb");
        assertThat(opened.notes()).hasSize(name.equals("windows-1252") ? 1 : 0);
    }

    @Test
    void takesACodePageOnRequestAndRefusesAMixture() throws Exception {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = write("t.csv", "from,to\n\u042f\u043d,b\n".getBytes(cyrillic));
        assertThat(ties(open(file, DEFAULTS.withEncoding(cyrillic)))).containsExactly("\u042f\u043d>b");
        Path mixed = write("m.csv", "from,to\nJos\u00c3\u00a9,b\nJos\u00e9,c\n".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(refusal(mixed, DEFAULTS)).contains("line 3", "--encoding");
    }

    @Test
    void readsACompressedFile() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write("from,to\na,b\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(ties(open(write("t.csv.gz", bytes.toByteArray()), DEFAULTS))).containsExactly("a>b");
    }

    @Test
    void findsTheDecimalMarkFromAllWeightsTogether() throws Exception {
        assertThat(ties(open("t.csv", "from;to;weight\na;b;1.234\na;b;0,5\na;b;2 000,5\na;b;\u22121\n")))
                .containsExactly("a>b 1234", "a>b 0.5", "a>b 2000.5", "a>b -1");
        assertThat(ties(open("t.csv", "from,to,weight\na,b,\"1,234\"\na,b,0.5\na,b,\na,b,0\n")))
                .containsExactly("a>b 1234", "a>b 0.5", "a>b", "a>b 0");
        assertThat(ties(open("t.csv", "from,to,weight\na,b,1.234\n"))).containsExactly("a>b 1.234");
    }

    @Test
    void asksWhereNothingShowsTheDecimalMark() throws Exception {
        String text = "from;to;weight\na;b;2\na;b;1,234\n";
        assertThat(refusal("t.csv", text)).contains("t.csv, line 3", "\"1,234\"", "--decimal");
        assertThat(ties(open("t.csv", text, DEFAULTS.withDecimalMark(',')))).containsExactly("a>b 2", "a>b 1.234");
        assertThat(ties(open("t.csv", text, DEFAULTS.withDecimalMark('.')))).containsExactly("a>b 2", "a>b 1234");
        assertThat(refusal("t.csv", "from;to;weight\na;b;0,5\na;b;0.5\n")).contains("line 3", "same mark");
    }

    @Test
    void checksTheColumnThatIsChosenAsWeights() throws Exception {
        String text = "from;to;calls\na;b;0,5\nb;c;many\n";
        assertThat(refusal(write("t.csv", text), DEFAULTS.withWeightColumn("Calls")))
                .contains("line 3", "\"many\"");
        assertThat(edgeValues(open("t.csv", text.replace("many", "3"), DEFAULTS.withWeightColumn("Calls")), "calls"))
                .containsExactly(0.5, 3.0);
    }

    @Test
    void keepsCodesAsTextAndAmountsAsNumbers() throws Exception {
        OpenedNetwork opened = open("t.csv", "from,to,layer,zip,work,id\n01,1,1.1,007,1,x\n1,01,1.10,8,NA,x\n");
        assertThat(ties(opened)).containsExactly("01>1 1.1", "1>01 1.10");
        assertThat(edgeValues(opened, "zip")).containsExactly("007", "8");
        assertThat(edgeValues(opened, "work")).containsExactly(1, null);
        assertThat(edgeValues(opened, "id 2")).containsExactly("x", "x");
    }

    @Test
    void takesTheGuardOffNamesThatLookLikeFormulas() throws Exception {
        assertThat(ties(open("t.csv", "from,to\n'=1+1,'t Hooft\n\"=\"\"007\"\"\",'@bo\n")))
                .containsExactly("=1+1>'t Hooft", "007>@bo");
    }

    @Test
    void followsStatedDirectionsAndTheUsersChoice() throws Exception {
        assertThat(ties(open("t.csv", "from,to,Type\na,b,Undirected\nb,c,Directed\n")))
                .containsExactly("a-b", "b>c");
        OpenedNetwork chosen = open("t.csv", "from,to\na,b\nb,a\n", DEFAULTS.withEdgeType(EdgeType.UNDIRECTED));
        assertThat(ties(chosen)).containsExactly("a-b", "b-a");
        assertThat(notes(chosen)).contains("1 undirected tie is listed both ways");
        assertThat(refusal("t.csv", "from,to,Type\na,b,Undirected\nb,c,Undirectd\n"))
                .contains("line 3", "Undirectd");
    }

    @Test
    void warnsOfNamesThatAreLikelySlips() throws Exception {
        assertThat(notes(open("t.csv", "from,to\n1,2.0\n2,NA\n")))
                .contains("\"2\" and \"2.0\"", "\"NA\" was read as one node");
        assertThat(notes(open("t.csv", "from,to\nAnn,b\nann,c\n"))).contains("\"Ann\" and \"ann\"");
    }

    @Test
    void recordsHowTheFileWasRead() throws Exception {
        OpenedNetwork opened = open(
                "t.csv",
                "Ties\nfrom;to;Relation\na;b;x\n",
                DEFAULTS.withEdgeType(EdgeType.UNDIRECTED).withSeparator(';'));
        Source record = ImportRecord.read(graph(opened).getModel());
        assertThat(record.arguments).containsExactly("--edge-type", "undirected", "--separator", "semicolon");
        assertThat(record.notes).isNotEmpty().isEqualTo(opened.notes());
        assertThat(record.kindsFrom).contains("Relation");
        assertThat(opened.workspace().getSource()).isEqualTo("t.csv");
    }

    @Test
    void asksForTheEndsWhenTheHeaderIsUnusual() throws Exception {
        String text = "Pupil,Friend,layer\na,b,x\nb,c,x\n";
        assertThat(refusal("t.csv", text)).contains("\"Pupil\", \"Friend\"", "--source-column");
        assertThat(ties(open("t.csv", text, DEFAULTS.withSourceColumn("friend").withTargetColumn("pupil"))))
                .containsExactly("b>a x", "c>b x");
    }

    @Test
    void asksForTheEndsWhenAHeaderlessTableStartsWithItsLayer() throws Exception {
        String text = "red a b\nred b c\n";
        assertThat(refusal("t.edges", text)).contains("--source-column");
        ImportOptions numbered =
                DEFAULTS.withSourceColumn("2").withTargetColumn("3").withLayerColumn("column1");
        assertThat(ties(open("t.edges", text, numbered))).containsExactly("a>b red", "b>c red");
    }

    @Test
    void takesNoTieForAHeader() throws Exception {
        assertThat(ties(open("t.csv", "node1,node2\nnode2,node3\n"))).containsExactly("node1>node2", "node2>node3");
        assertThat(refusal("t.csv", "a,b\nfrom,to\nb,c\n")).contains("line 1", "above the header");
    }

    @Test
    void refusesRowsThatDoNotFitUnlessToldToSkipThem() throws Exception {
        assertThat(refusal("t.csv", "from,to,weight\na,b,0,5\n")).contains("line 2", "4 cells");
        assertThat(refusal("t.csv", "from,to,note\na,b,\"two\nlines\"\n\nb,\"c\n"))
                .contains("line 5", "quotation mark");
        assertThat(refusal("t.csv", "from,to,layer,Layer\na,b,x,y\n")).contains("Two columns");

        assertThat(refusal("t.csv", "from,to\n")).contains("no ties");
        String footer = "from,to,weight\na,b,2\nTotal,,2\n";
        assertThat(refusal("t.csv", footer)).contains("line 3", "no target", "--skip-unreadable");
        OpenedNetwork skipped = open("t.csv", footer, DEFAULTS.withUnreadableSkipped(true));
        assertThat(ties(skipped)).containsExactly("a>b 2");
        assertThat(notes(skipped)).contains("1 row was left out");
    }

    @Test
    void addsANodeTable() throws Exception {
        Path nodes = write("nodes.csv", "Staff\nName;Protocol;ID;share\nAnn;AND;a;0,5\nDee;OR;d;1\nBo;2;b;\n");
        OpenedNetwork opened = open("t.csv", "from,to\na,b\nb,c\n", DEFAULTS.withNodeTable(nodes));
        assertThat(nodeValues(opened, "Label")).containsExactly("Ann", "Bo", "c", "Dee");
        assertThat(nodeValues(opened, "Protocol")).containsExactly("AND", "2", null, "OR");
        assertThat(nodeValues(opened, "share")).containsExactly(0.5, null, null, 1.0);
        assertThat(notes(opened)).contains("added: \"d\"", "1 node is not in the node table");
    }

    @Test
    void matchesANodeTableByLabelAndLetsItOverrideAColumn() throws Exception {
        String network = """
                <gexf version="1.3"><graph defaultedgetype="directed">
                <attributes class="node"><attribute id="protocol" title="protocol" type="integer"/></attributes>
                <nodes><node id="1" label="Ann"><attvalues><attvalue for="protocol" value="2"/></attvalues></node></nodes>
                </graph></gexf>""";
        OpenedNetwork opened =
                open("n.gexf", network, DEFAULTS.withNodeTable(write("nodes.csv", "name,protocol\nAnn,AND\n")));
        assertThat(nodeValues(opened, "protocol")).containsExactly("AND");
        assertThat(nodeValues(opened, "former protocol")).containsExactly(2);
    }

    @Test
    void refusesANodeTableThatDoesNotFit() {
        Path ties = write("t.csv", "from,to\na,b\n");
        assertThat(refusal(ties, DEFAULTS.withNodeTable(write("n.csv", "id,protocol\nx,OR\n"))))
                .contains("n.csv", "\"a\" and \"b\"");
        assertThat(refusal(ties, DEFAULTS.withNodeTable(write("n.csv", "id,protocol\na,OR\na,AND\n"))))
                .contains("line 3", "line 2");
        assertThat(refusal(ties, DEFAULTS.withNodeTable(write("n.csv", "a,OR\nb,AND\n"))))
                .contains("no header");
        assertThat(refusal(ties, DEFAULTS.withNodeTable(folder.resolve("none.csv"))))
                .contains("no such file");
    }
}
