package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ImportController;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;

class GephiFormatsTest extends ImportFixture {
    private static final String WORK_AND_LUNCH = edge("a", "b", "work") + edge("a", "b", "lunch");

    static String gexf(String direction, String column, String edges) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
                <graph %s>
                <attributes class="edge"><attribute id="0" title="%s" type="string"/></attributes>
                <nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
                <edges>
                %s</edges></graph></gexf>
                """.formatted(direction.isEmpty() ? "" : "defaultedgetype=\"" + direction + "\"", column, edges);
    }

    static String edge(String source, String target, String layer) {
        return edge(source, target, layer, "");
    }

    static String edge(String source, String target, String layer, String attributes) {
        return "<edge source='%s' target='%s' %s><attvalues><attvalue for='0' value='%s'/></attvalues></edge>\n"
                .formatted(source, target, attributes, layer);
    }

    @Test
    void keepsTheTiesThatGephisOwnImportMerges() throws Exception {
        Path file = write("office.gexf", gexf("directed", "Relation", WORK_AND_LUNCH));
        ImportController gephi = Lookup.getDefault().lookup(ImportController.class);
        Container container = gephi.importFile(file.toFile());
        gephi.process(container);
        assertThat(ties(graph(PROJECTS.getCurrentWorkspace()))).containsExactly("a>b 2");

        OpenedNetwork opened = MultiplexFiles.open(file, DEFAULTS);

        assertThat(ties(opened)).containsExactly("a>b work", "a>b lunch");
        assertThat(edgeValues(opened, "Relation")).containsExactly("work", "lunch");
        assertThat(opened.notes()).isEmpty();
        assertThat(PROJECTS.getCurrentWorkspace()).isSameAs(opened.workspace());
        assertThat(workspaceCount()).isEqualTo(2);
    }

    @Test
    void keepsParallelEdgesWhoseLayerColumnIsNotYetKnown() throws Exception {
        String text = gexf("undirected", "channel", WORK_AND_LUNCH + edge("b", "a", "work"));
        OpenedNetwork opened = open("n.gexf", text);
        assertThat(ties(opened)).containsExactly("a-b", "a-b", "b-a");
        assertThat(edgeValues(opened, "channel")).containsExactly("work", "lunch", "work");
        assertThat(ties(open("n.gexf", text, DEFAULTS.withLayerColumn("CHANNEL"))))
                .containsExactly("a-b work", "a-b lunch", "b-a work");
        assertThat(refusal(write("n.gexf", text), DEFAULTS.withLayerColumn("chanel")))
                .contains("no column \"chanel\"", "\"channel\"");
    }

    @Test
    void takesKindsFromLabelsOnRequestAndNeverFromDirections() throws Exception {
        String text = gexf("directed", "Type", edge("a", "b", "Directed", "label='x'"));
        assertThat(ties(open("n.gexf", text))).containsExactly("a>b");
        assertThat(ties(open("n.gexf", text, DEFAULTS.withLayerColumn("label"))))
                .containsExactly("a>b x");
    }

    @Test
    void keepsEdgesWithRepeatedIdsOtherDirectionsAndUndeclaredNodes() throws Exception {
        OpenedNetwork opened = open(
                "n.gexf",
                gexf(
                        "undirected",
                        "layer",
                        edge("a", "b", "x", "id='7'")
                                + edge("b", "c", "x", "id='7' type='directed'")
                                + edge("c", "b", "x", "type='directed'")
                                + edge("c", "d", "x", "type='mutual'")));
        assertThat(ties(opened)).containsExactly("a-b x", "b>c x", "c>b x", "c-d x");
        assertThat(notes(opened)).contains("1 edge was given a new id", "does not list");
    }

    @Test
    void writesAnUndirectedEdgeBothWaysWhereGephiWouldDropIt() throws Exception {
        OpenedNetwork opened = open(
                "n.gexf",
                gexf(
                        "directed",
                        "channel",
                        edge("b", "a", "mail") + edge("a", "b", "desk", "type='undirected' weight='3'")));
        assertThat(ties(opened)).containsExactly("b>a", "a>b 3", "b>a 3");
        assertThat(edgeValues(opened, "channel")).containsExactly("mail", "desk", "desk");
        assertThat(notes(opened)).contains("1 undirected edge was replaced");
    }

    @Test
    void passesWeightsOnExactlyWhateverTheirValue() throws Exception {
        StringBuilder edges = new StringBuilder();
        for (String weight : new String[] {"0", "-2", "NaN", "INF", "0.1", "16777217", "1e-50"}) {
            edges.append(edge("a", "b", "x", "weight='" + weight + "'"));
        }
        assertThat(edgeValues(open("n.gexf", gexf("directed", "layer", edges.toString())), "Weight"))
                .containsExactly(0.0, -2.0, Double.NaN, Double.POSITIVE_INFINITY, 0.1, 16777217.0, 1e-50);
    }

    @Test
    void refusesAWeightThatIsNoNumberUnlessWeightsAreIgnored() throws Exception {
        String text = gexf("directed", "layer", edge("a", "b", "x") + edge("b", "c", "x", "weight='strong'"));
        assertThat(refusal("n.gexf", text)).contains("n.gexf, line 8", "\"strong\"", "--weights ignore");
        assertThat(ties(open("n.gexf", text, DEFAULTS.withWeightsIgnored(true))))
                .containsExactly("a>b x", "b>c x NaN");
    }

    @Test
    void readsWeightsAndLayersFromWhereOtherProgramsPutThem() throws Exception {
        String edges = edge("a", "b", "2.5", "type='advice'") + edge("a", "b", "4", "type='trade'");
        assertThat(ties(open("n.gexf", gexf("directed", "weight", edges))))
                .containsExactly("a>b advice 2.5", "a>b trade 4");
        String undeclared = gexf("directed", "note", WORK_AND_LUNCH.replace("for='0'", "for='layer'"));
        assertThat(ties(open("n.gexf", undeclared))).containsExactly("a>b work", "a>b lunch");
    }

    @Test
    void leavesTextAsItIsWritten() throws Exception {
        assertThat(ties(open("n.gexf", gexf("directed", "layer", edge("a", "b", "INFORMAL") + edge("a", "b", "null")))))
                .containsExactly("a>b INFORMAL", "a>b null");
    }

    @Test
    void refusesAValueThatGephiWouldDropUnlessToldToSkipIt() throws Exception {
        String text = gexf("directed", "work", edge("a", "b", "yes") + edge("b", "c", "perhaps"))
                .replace("type=\"string\"", "type=\"boolean\"");
        assertThat(refusal("n.gexf", text)).contains("b -> c", "work", "--skip-unreadable");
        OpenedNetwork opened = open("n.gexf", text, DEFAULTS.withUnreadableSkipped(true));
        assertThat(edgeValues(opened, "work")).containsExactly(true, null);
        assertThat(notes(opened)).contains("b -> c");
    }

    @Test
    void saysWhenTheDirectionIsAssumed() throws Exception {
        String text = gexf("", "layer", edge("a", "b", "x"));
        assertThat(notes(open("n.gexf", text))).contains("read as undirected", "release 1.0", "--edge-type");
        assertThat(ties(open("n.gexf", text))).containsExactly("a-b x");
        assertThat(ties(open("n.gexf", text, DEFAULTS.withEdgeType(EdgeType.DIRECTED))))
                .containsExactly("a>b x");
        ImportOptions undirected = DEFAULTS.withEdgeType(EdgeType.UNDIRECTED);
        OpenedNetwork stated = open("n.gexf", gexf("directed", "layer", edge("a", "b", "x")), undirected);
        assertThat(ties(stated)).containsExactly("a>b x");
        assertThat(notes(stated)).contains("was not used");
    }

    @Test
    void keepsPositionsSizesAndTheOrderOfNodes() throws Exception {
        String text = gexf("directed", "layer", WORK_AND_LUNCH)
                .replace(
                        "<node id=\"b\"/>",
                        "<node id='b'><viz:size value='300'/><viz:position x='7' y='-9000'/></node>");
        OpenedNetwork opened = open("n.gexf", text);
        Node b = graph(opened).getNode("b");
        assertThat(new float[] {b.x(), b.y(), b.size()}).containsExactly(7, -9000, 300);
        assertThat(nodeValues(opened, "Label")).containsExactly("a", "b", "c");
    }

    @Test
    void keepsWeightsThatChangeWithTime() throws Exception {
        OpenedNetwork opened = open("n.gexf", """
                <gexf version="1.3"><graph mode="dynamic" defaultedgetype="directed" timeformat="double">
                <attributes class="edge" mode="dynamic"><attribute id="weight" title="Weight" type="float"/></attributes>
                <nodes><node id="a"/><node id="b"/></nodes>
                <edges><edge source="a" target="b"><attvalues>
                <attvalue for="weight" value="2" start="1" end="2"/><attvalue for="weight" value="5" start="3" end="4"/>
                </attvalues></edge></edges></graph></gexf>
                """);
        Edge edge = graph(opened).getEdges().toArray()[0];
        assertThat(edge.getWeight(new Interval(3, 4))).isEqualTo(5);
    }

    @Test
    void keepsTimestampsInANewProjectAndInAnOpenOne() throws Exception {
        String text = """
                <gexf version="1.3"><graph mode="dynamic" timeformat="double" timerepresentation="timestamp">
                <attributes class="edge" mode="dynamic"><attribute id="weight" title="Weight" type="float"/></attributes>
                <nodes><node id="a"><spells><spell timestamp="3"/></spells></node><node id="b"/></nodes>
                <edges><edge source="a" target="b"><attvalues>
                <attvalue for="weight" value="2" timestamp="1"/><attvalue for="weight" value="5" timestamp="3"/>
                </attvalues></edge></edges></graph></gexf>
                """;
        for (String name : new String[] {"first.gexf", "second.gexf"}) {
            Edge edge = graph(open(name, text)).getEdges().toArray()[0];
            assertThat(edge.getWeight(3.0)).isEqualTo(5);
            assertThat(edge.getSource().getTimestamps()).containsExactly(3.0);
        }
    }

    @Test
    void namesTheLineOfMalformedXml() {
        String text = gexf("directed", "layer", WORK_AND_LUNCH);
        assertThat(refusal("n.gexf", text.replace("lunch", "R&D"))).contains("n.gexf, line 8", "malformed");
        assertThat(refusal("n.gexf", text.replace("</edges></graph></gexf>", "")))
                .contains("cut short");
        assertThat(refusal("n.gexf", text.replaceFirst("target='b'", ""))).contains("line 7", "no target");
        assertThat(refusal("n.gexf", "<svg></svg>")).contains("not GEXF or GraphML");
    }

    @Test
    void readsNoOtherFileOnTheWordOfADoctype() throws Exception {
        Path secret = write("secret.txt", "hidden");
        String text = gexf("directed", "layer", WORK_AND_LUNCH);
        String entity = text.replace("<gexf ", "<!DOCTYPE gexf [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><gexf ")
                .replace("<graph ", "<meta><description>&e;</description></meta><graph ");
        assertThat(refusal("n.gexf", entity)).contains("line 2", "DOCTYPE").doesNotContain("hidden");

        // A parser that followed this DOCTYPE would add the weight.
        Path rules = write("rules.dtd", "<!ATTLIST edge weight CDATA '9' kind CDATA 'fetched'>");
        String external = text.replace("<gexf ", "<!-- > --><!DOCTYPE gexf SYSTEM '" + rules.toUri() + "'>\n<gexf ");
        assertThat(ties(open("n.gexf", external))).containsExactly("a>b work", "a>b lunch");
    }

    @Test
    void followsTheDeclaredEncodingAndIgnoresTheExtension() throws Exception {
        String text = gexf("directed", "layer", edge("a", "b", "caf\u00e9"));
        Path latin = write("n.xml", text.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(ties(MultiplexFiles.open(latin, DEFAULTS))).containsExactly("a>b caf\u00e9");
        Path wide = write("n.txt", ("\n" + text).getBytes(StandardCharsets.UTF_16));
        assertThat(ties(MultiplexFiles.open(wide, DEFAULTS))).containsExactly("a>b caf\u00e9");
    }

    @Test
    void readsGraphmlWithDefaultsAndKeysThatHaveNoType() throws Exception {
        String text = """
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                <key id="d0" for="edge" attr.name="relation" attr.type="string"><default>work</default></key>
                <key id="d1" for="edge" attr.name="weight" attr.type="double"><default>0.3</default></key>
                <key id="d2" for="node" yfiles.type="nodegraphics"/>
                <graph edgedefault="undirected"><node id="a"/><node id="b"/>
                <edge source="a" target="b"/>
                <edge source="a" target="b" directed="true"><data key="d0">lunch</data><data key="d1">0.7</data></edge>
                </graph></graphml>
                """;
        OpenedNetwork opened = open("n.graphml", text);
        assertThat(ties(opened)).containsExactly("a-b work 0.3", "a>b lunch 0.7");
        assertThat(opened.notes()).isEmpty();
        String nested =
                text.replace("<node id=\"b\"/>", "<node id='b'><graph><edge source='a' target='b'/></graph></node>");
        assertThat(refusal("n.graphml", nested)).contains("line 5", "inside a node");
    }

    @Test
    void labelsNodesByTheirNameColumnWhereTheyHaveNoLabel() throws Exception {
        OpenedNetwork opened = open("n.graphml", """
        <graphml><key id="v_name" for="node" attr.name="name" attr.type="string"/>
        <graph edgedefault="directed"><node id="n0"><data key="v_name">Ann</data></node><node id="n1"/></graph></graphml>
        """);
        assertThat(nodeValues(opened, "Label")).containsExactly("Ann", "n1");
    }

    @Test
    void readsEveryRelationOfAPajekFile() throws Exception {
        OpenedNetwork opened = open("n.net", """
                *Network office
                *Vertices 3
                1 "Ann Lee"
                2 "Bo"
                3 "Cy"
                *Arcs :1 "asks advice"
                1 2 0.5
                *Edges :2 "lunch"
                1 2
                *Arcslist :3 "mail"
                3 1 2
                *Arcs
                1: 2 3 2
                *Matrix :4
                0 0 3
                0 0 0
                0 0 0
                """);
        assertThat(ties(opened))
                .containsExactly(
                        "1>2 asks advice 0.5", "1-2 lunch", "3>1 mail", "3>2 mail", "2>3 asks advice 2", "1>3 4 3");
        assertThat(nodeValues(opened, "Label")).containsExactly("Ann Lee", "Bo", "Cy");
        assertThat(refusal("n.net", "*Vertices 2\n*Arcs\n1 3\n")).contains("line 3", "from 1 to 2");
    }

    @Test
    void keepsParallelEdgesInGmlGdfAndTgf() throws Exception {
        assertThat(ties(open("n.gml", """
                        graph [ node [ id 1 ] node [ id 2 ]
                        edge [ source 1 target 2 layer "x" ] edge [ source 1 target 2 layer "y" ] ]
                        """))).containsExactly("1-2 x", "1-2 y");
        assertThat(ties(open("n.gdf", """
                        nodedef>name VARCHAR
                        a
                        b
                        edgedef>node1 VARCHAR,node2 VARCHAR,directed BOOLEAN,layer VARCHAR
                        a,b,true,x
                        a,b,true,y
                        """))).containsExactly("a>b x", "a>b y");
        assertThat(ties(open("n.tgf", "1 A\n2 B\n#\n1 2\n1 2\n"))).containsExactly("1>2", "1>2");
    }

    @Test
    void opensASavedProject() throws Exception {
        open("n.gexf", gexf("directed", "layer", WORK_AND_LUNCH));
        Path project = write("n.gephi", "");
        PROJECTS.saveProject(PROJECTS.getCurrentProject(), project.toFile());
        PROJECTS.closeCurrentProject();

        assertThat(ties(MultiplexFiles.open(project, DEFAULTS))).containsExactly("a>b work", "a>b lunch");
        assertThat(refusal("broken.gephi", "text")).contains("not a project");
    }
}
