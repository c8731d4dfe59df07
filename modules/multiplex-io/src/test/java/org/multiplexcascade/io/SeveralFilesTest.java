package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralFilesTest extends ImportFixture {
    private static final String TIE = "from,to\na,b\n";

    /** Takes each file's name, and then its text. */
    private List<Path> files(String... namesAndTexts) {
        return IntStream.range(0, namesAndTexts.length / 2)
                .mapToObj(i -> write(namesAndTexts[2 * i], namesAndTexts[2 * i + 1]))
                .toList();
    }

    private OpenedNetwork openAll(String... namesAndTexts) throws ImportException {
        return open(files(namesAndTexts), DEFAULTS);
    }

    @ParameterizedTest
    @CsvSource({
        "advice.csv, lunch.txt, advice, lunch",
        "office_advice_2020.csv, office_long_lunch_2020.csv, advice, long_lunch",
        "KrackAdvice.csv, KrackAlly.csv, Advice, Ally",
        "wave1.csv, wave12.csv, wave1, wave12",
        "office.csv, office-lunch.csv, office, office-lunch",
        "x/advice/edges.csv, x/lunch/edges.csv, advice, lunch",
        "x/advice.csv, y/lunch.csv, advice, lunch",
        "ties.csv, ties.txt, ties.csv, ties.txt"
    })
    void namesLayersAfterWhatDiffers(String first, String second, String one, String other) throws Exception {
        assertThat(ties(openAll(first, TIE, second, TIE))).containsExactly("a>b " + one, "a>b " + other);
    }

    @Test
    void readsAShortFileByTheNodesOfTheOthersInEitherOrder() throws Exception {
        List<Path> files = files("lunch.tsv", "Ada\tCy\n", "advice.tsv", "Ada\tBo\nBo\tCy\n");
        assertThat(ties(open(files, DEFAULTS))).containsExactly("Ada>Cy lunch", "Ada>Bo advice", "Bo>Cy advice");
        assertThat(ties(open(List.of(files.get(1), files.get(0)), DEFAULTS)))
                .containsExactly("Ada>Bo advice", "Bo>Cy advice", "Ada>Cy lunch");
    }

    @Test
    void matchesColumnsByTitle() throws Exception {
        OpenedNetwork opened = openAll(
                "x.csv", "source,target,weight,since,room\na,b,2,2019,7\n",
                "y.csv", "Room;Since;Weight;To;From\nhall;2020,5;0,5;a;b\n");
        assertThat(ties(opened)).containsExactly("a>b x 2", "b>a y 0.5");
        assertThat(edgeValues(opened, "since")).containsExactly(2019.0, 2020.5);
        assertThat(edgeValues(opened, "room")).containsExactly("7", "hall");
        assertThat(notes(opened)).containsOnlyOnce("Each file: The file does not say");
    }

    @Test
    void matchesNodesByLabelWhereEachFileNumbersItsOwn() throws Exception {
        OpenedNetwork opened = openAll(
                "w.net", "*Vertices 2\n1 Ada 0.25 0.5 ic Red\n2 Bo\n*Arcs\n1 2\n",
                "x.gml",
                        "graph [ directed 1 node [ id 1 label \"Bo\" graphics [ x 3.0 y 4.0 fill \"#0000ff\" ] ] node [ id 2 label \"Cy\" ] edge [ source 1 target 2 ] ]",
                "y.csv", "from,to\nCy,Ada\n",
                "z.csv", ",Ada,Cy\nAda,0,1\nCy,1,0\n");
        assertThat(ties(opened)).containsExactly("Ada>Bo w", "Bo>Cy x", "Cy>Ada y", "Ada-Cy z");
        assertThat(notes(opened)).contains("matched by label", "\"z\" are undirected, and others are directed");
        assertThat(graph(opened).getNodes().toArray()).extracting(Node::x).containsExactly(0.25f, 3f, 0f);
        assertThat(graph(opened).getNode("Bo").getColor()).isEqualTo(Color.BLUE);

        String named = "*Vertices 2\n1 Ada\n2 Bo\n*Arcs\n1 2\n";
        assertThat(tiesByLabel(openAll("w.net", named, "y.csv", "from,to\n2,1\n")))
                .containsExactly("Ada>Bo w", "Bo>Ada y");
        assertThat(ties(openAll("w.net", named, "y.csv", "from,to\nBo,Ada\n"))).containsExactly("Ada>Bo w", "Bo>Ada y");
        assertThatThrownBy(() -> openAll("w.net", named, "x.net", "*Vertices 2\n1 Bo\n2 Bo\n"))
                .hasMessageContaining("x.net: The files' nodes cannot be matched");
    }

    @Test
    void keepsAFilesOwnLayersUnlessTheFilesAreChosen() throws Exception {
        List<Path> files = files(
                "spring.csv", "from,to,relation,via\na,b,work,mail\nb,c,,desk\n",
                "autumn.mpx", "#LAYERS\nwork,DIRECTED\n#EDGES\nc,a,work\n",
                "tea.csv", TIE);
        OpenedNetwork opened = open(files, DEFAULTS);
        assertThat(ties(opened)).containsExactly("a>b work", "b>c spring", "c>a work", "a>b tea");
        assertThat(notes(opened)).contains("several files add to \"work\"", "--layer-from file");
        assertThat(ties(open(files, DEFAULTS.withLayerColumn("file"))))
                .containsExactly("a>b spring", "b>c spring", "c>a autumn", "a>b tea");
        assertThat(edgeValues(open(files, DEFAULTS.withLayerColumn("via")), "via"))
                .containsExactly("mail", "desk", "work", "tea");
        assertThatThrownBy(() -> open(files, DEFAULTS.withLayerColumn("vai")))
                .hasMessageContaining("no column \"vai\"");
    }

    @Test
    void asksForANodeTableToBeNamedAndThenPassesOverIt() throws Exception {
        List<Path> files = files("x.csv", TIE, "people.csv", "id,protocol\na,AND\nb,OR\n", "y.csv", TIE);
        assertThatThrownBy(() -> open(files, DEFAULTS)).hasMessageContainingAll("people.csv", "--nodes");
        OpenedNetwork opened = open(files, DEFAULTS.withNodeTable(files.get(1)));
        assertThat(ties(opened)).containsExactly("a>b x", "a>b y");
        assertThat(nodeValues(opened, "protocol")).containsExactly("AND", "OR");
    }

    @Test
    void tellsOfFilesThatAddNothingOrShareNoNode() throws Exception {
        assertThat(notes(openAll("w.csv", TIE, "x.csv", TIE, "y.csv", "from,to\n", "z.csv", "from,to\nA,B\n")))
                .contains("1 file has no ties: \"y\"", "1 file shares no node with any other: \"z.csv\"");
    }

    @Test
    void refusesARepeatAProjectAndAFaultByItsFile() {
        Path file = write("x.csv", TIE);
        assertThatThrownBy(() -> open(List.of(file, folder.resolve("./x.csv")), DEFAULTS))
                .hasMessageContaining("given twice");
        assertThatThrownBy(() -> openAll("x.csv", TIE, "y.gephi", TIE)).hasMessageContaining("opens only alone");
        assertThatThrownBy(() -> openAll("y.csv", TIE + "c\n", "x.csv", TIE)).hasMessageContaining("y.csv, line 3");
        assertThatThrownBy(() -> open(List.of(), DEFAULTS)).hasMessageContaining("No file");
        assertThat(workspaceCount()).isZero();
    }
}
