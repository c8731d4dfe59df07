package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import org.junit.jupiter.api.Test;

class PajekTest extends ImportFixture {
    @Test
    void readsAProjectsNetworksAsLayersAndItsValuesAsColumns() throws Exception {
        OpenedNetwork opened = open("project.txt", """
                % by hand
                *Partition C:\\data\\rank.clu (3)
                *Vertices 3
                1
                2
                9999998
                *Network C:\\data\\advice.net (3)
                *Vertices 3
                1 "Ada"
                2 "Bo"
                3 "Cy"
                *Arcs
                1 2
                *Edges
                *Network lunch
                *Vertices 2
                1 "Di"
                2 "Ada"
                *Edges :1 "monday"
                1 2 3
                *Vector age
                *Vertices 2
                30.5
                41
                *Permutation order
                *Vertices 3
                3
                2
                1
                *Network elsewhere
                *Vertices 1
                1 "Zed"
                """);
        assertThat(tiesByLabel(opened)).containsExactly("Ada>Bo advice", "Di-Ada lunch: monday 3");
        assertThat(nodeValues(opened, "rank")).containsExactly(1, 2, null, null);
        assertThat(nodeValues(opened, "age")).containsExactly(41.0, null, null, 30.5);
        assertThat(notes(opened)).contains("2 parts of the project were left out", "order", "elsewhere");
    }

    @Test
    void readsLabelsAndAttributesAsNetworkxWritesThem() throws Exception {
        OpenedNetwork opened = open("n.net", """
                *vertices 3
                1 Ada 0.0 0.0 ellipse protocol AND team "front desk"
                2 "Bo Li" 0.0 0.0 ellipse
                3 0 0.0 0.0 ellipse protocol OR
                *edges
                1 2 2 layer advice
                1 2 1.0 since 2019 layer "long lunch"
                2 3 layer advice c Blue
                """);
        assertThat(tiesByLabel(opened)).containsExactly("Ada-Bo Li advice 2", "Ada-Bo Li long lunch", "Bo Li-0 advice");
        assertThat(nodeValues(opened, "protocol")).containsExactly("AND", null, "OR");
        assertThat(nodeValues(opened, "team")).containsExactly("front desk", null, null);
        assertThat(edgeValues(opened, "since")).containsExactly(null, 2019, null);
    }

    @Test
    void keepsIdsPositionsColoursAndTimes() throws Exception {
        OpenedNetwork opened = open("n.net", """
                *Vertices 4
                1 "Ann Lee"" 0.25 0.5 0.5 box x_fact 2 ic Red bc Black
                2 0.75 0.125
                3 Cy de Vries 1 0.5 [1-3]
                *Arcs
                1 2 c Blue l "asks"
                2 3 2 [2,3]
                """);
        assertThat(ties(opened)).containsExactly("1>2", "2>3 2");
        assertThat(graph(opened).getNodes().toArray())
                .extracting(node -> node.getLabel() + " " + node.x() + " " + node.y())
                .containsExactly("Ann Lee 0.25 0.5", "2 0.75 0.125", "Cy de Vries 1.0 0.5", "4 0.0 0.0");
        assertThat(graph(opened).getNode("1").getColor()).isEqualTo(Color.RED);
        assertThat(edgeValues(opened, "Label")).containsExactly("asks", null);
        assertThat(edgeValues(opened, "time")).containsExactly(null, "2,3");
        assertThat(notes(opened)).contains("whatever their time");
    }

    @Test
    void readsTheMatrixOfTwoModes() throws Exception {
        assertThat(ties(open("n.net", "*Vertices 5 2\n*Matrix\n1 0\n1\n0 2 0\n")))
                .containsExactly("1>3", "1>5", "2>4 2");
    }

    @Test
    void keepsRelationsOfOneNameApart() throws Exception {
        assertThat(ties(open("n.net", "*Vertices 2\n*Arcs :1 \"x\"\n1 2\n*Arcs :2 \"x\"\n1 2\n*Arcs :1\n2 1\n")))
                .containsExactly("1>2 x 1", "1>2 x 2", "2>1 x 1");
    }

    @Test
    void refusesTiesThatLackTheirHeading() {
        assertThat(refusal("n.net", "*Vertices 2\n1 a\n2 b\n1 2\n")).contains("line 4", "*Arcs");
    }

    @Test
    void refusesWhatIsCutShortOrTooLarge() {
        assertThat(refusal("n.paj", "*Vertices 2\n*Matrix\n0 1\n*Arcs\n")).contains("line 4", "2 rows of 2 numbers");
        assertThat(refusal("n.paj", "*Vertices 2\n*Vector age\n*Vertices 2\n30\n"))
                .contains("line 4", "\"age\"");
        assertThat(refusal("n.paj", "*Vertices 2\n*Events\n")).contains("line 2", "*Events");
        assertThat(refusal("n.paj", "*Partition rank\n*Vertices 1\n1\n")).contains("needs a network");
        assertThat(refusal("n.paj", "*Vertices 99999999999\n")).contains("memory");
    }
}
