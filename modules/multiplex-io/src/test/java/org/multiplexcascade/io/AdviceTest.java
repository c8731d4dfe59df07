package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Snapshot;

/** Nothing is flattened in silence, and whatever a warning or a refusal advises is safe to do. */
class AdviceTest extends DialogFixture {
    @Test
    void namesTheColumnThatWouldTellParallelEdgesApart() throws Exception {
        Path file = write(
                "t.csv",
                "Source,Target,Weight,wave\nAda,Bo,2,1\nBo,Cy,1,1\nAda,Bo,3,2\nCy,Ada,1,2\nBo,Cy,1,2\nCy,Di,1,1\n");
        assertThat(warnings(byDialog(file))).contains("2 edges were added", "\"wave\"", "--layer-from wave");
        assertThat(layers(byDialog(file, DEFAULTS, LayerSource.column("wave")))).containsExactly("1 3", "2 3");
    }

    @Test
    void doubtsThreeColumnsOfNumbersThatStartWithALayer() throws Exception {
        Path file = write("t.txt", "1 10 11\n1 11 12\n1 12 13\n2 10 12\n2 11 13\n2 13 14\n");
        Snapshot asWeights = byDialog(file);
        assertThat(warnings(asWeights))
                .contains("5 nodes in 2 layers", "--source-column 2 --target-column 3 --layer-from column1");
        assertThat(asWeights.warnings().get(0).inGephi())
                .contains("Source column 2, Target column 3 and Layers from column1")
                .doesNotContain("--");
        Snapshot advised =
                byDialog(file, DEFAULTS.withSourceColumn("2").withTargetColumn("3"), LayerSource.column("column1"));
        assertThat(advised.nodeCount()).isEqualTo(5);
        assertThat(layers(advised)).containsExactly("1 3", "2 3");
        assertThat(warnings(advised)).doesNotContain("misread");
    }

    @ParameterizedTest
    @CsvSource({
        "1 1 2;1 1 3;2 1 2;2 2 3;3 3 1;4 2 1;5 2 3;5 2 1;6 3 2, 3 nodes in 6 layers",
        "1 2 1;1 2 2;2 3 1;3 4 2;4 5 1, 5 nodes in 2 layers",
        "1 2 3;2 3 1;3 4 1;4 5 2;5 1 1;2 4 1,",
        "1 2 0.5;1 3 2;1 4 3;1 5 4;2 5 3,",
        "0 1 40;0 2 17;0 3 25;0 4 9;1 4 33,"
    })
    void tellsLayersFromWeightsAmongThreeNumbers(String rows, String otherReading) throws Exception {
        String notes = notes(open("t.txt", rows.replace(';', '\n')));
        if (otherReading == null) {
            assertThat(notes).doesNotContain("misread");
        } else {
            assertThat(notes).contains("misread", otherReading);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "'# advice;a b;b c;# lunch;a b;c a' => If each block is a layer",
                "'# a;b 2;c 1;# b;c 2' => LGL",
                "1 1 2;2 2 3;3 1 2;4 3 4 => may only number the rows",
                "0 1 1;0 0 1;0 0 0;;0 1 0;0 0 0;1 0 0 => several matrices",
                "*Vertices 2;*Arcs;1 2 1 c Red;1 2 1 c Blue => --layer-from c",
                "*Vertices 2;*Arcs;1 2 1 advice;1 2 1 lunch => --layer-from remark",
                "*Vertices 3;*Arcs;1 2;2 3;*Arcs;1 2 => --layer-from section",
                "*Vertices 2;*Matrix;0 1;0 0;*Matrix;0 0;1 0 => --layer-from section",
                "dl nr=2 nc=2;row labels: a b;data:;1 1;0 1 => two-mode",
                "dl n=2 format=edgelist1 labels embedded;data:;Ann Lee;Lee Bo => the data name 3"
            })
    void warnsOfWhatMayBeAnotherNetwork(String lines, String warning) throws Exception {
        assertThat(warnings(byDialog(write("n.txt", lines.replace(';', '\n'))))).contains(warning);
    }

    @Test
    void saysWhichLayerCountedWhereItChanges() throws Exception {
        Snapshot flat = byDialog(write("n.gexf", """
                <gexf xmlns="http://gexf.net/1.3" version="1.3"><graph mode="dynamic" timeformat="double">
                <attributes class="edge" mode="dynamic"><attribute id="layer" title="layer" type="string"/></attributes>
                <nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges>
                <edge source="a" target="b" start="2000" end="2010"><attvalues><attvalue for="layer" value="work" start="2000" end="2001"/>
                <attvalue for="layer" value="friend" start="2002" end="2010"/></attvalues></edge>
                <edge source="b" target="c" start="1990" end="1991"><attvalues><attvalue for="layer" value="work" start="1990" end="1991"/></attvalues></edge>
                </edges></graph></gexf>
                """));
        assertThat(layers(flat)).containsExactly("work 2");
        assertThat(warnings(flat))
                .contains("\"layer\" changes over time for 1 edge", "first value", "has \"work\"", "times of 2 edges");
    }

    static Stream<Arguments> otherKinds() {
        return Stream.of(
                Arguments.of("JSON", "{\n \"nodes\": [1, 2],\n \"links\": []\n}"),
                Arguments.of("JSON", "{\"source\":\"a\",\"target\":\"b\"}\n{\"source\":\"b\",\"target\":\"c\"}\n"),
                Arguments.of("JSON", "\u00ef\u00bb\u00bf[[1, 2],\n[2, 3]]"),
                Arguments.of("HTML", "\n<!DOCTYPE html>\n<html><body>a,b</body></html>"),
                Arguments.of("HTML", "<table><tr><td>Source</td></tr></table>"),
                Arguments.of("PDF", "%PDF-1.7\n1 0 obj\n"),
                Arguments.of("R data", "RDX3\nX\n\0\0\0\3"),
                Arguments.of("R data", "X\n\0\0\0\3\0\4"),
                Arguments.of("pickle", "\u0080\4\u0095\1\0\0"),
                Arguments.of("pickle", "ccopy_reg\n_reconstructor\np0\n"),
                Arguments.of("Matrix Market", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 1\n"),
                Arguments.of("adjacency list", "#make.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n1 2 3\n2 3\n"));
    }

    @ParameterizedTest
    @MethodSource("otherKinds")
    void callsAFileOfAnotherKindThatWhateverItsName(String kind, String content) throws Exception {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        for (Path file : List.of(write("n.csv", bytes), write("n.gml", bytes), write("n.rds", packed.toByteArray()))) {
            assertThat(refusal(file, DEFAULTS)).contains(kind, "does not read").doesNotContain("--");
            assertThat(refusal(write("t.csv", "from,to\na,b\n"), DEFAULTS.withNodeTable(file)))
                    .contains(kind);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Dear Ann,\nhere are the ties that we\nspoke of last week. They are\nnot all in yet.\nYours\n",
                "a b c\nb c d e f\nc a\nd\n",
                "name,chess,choir,film\nAnn,1,0,1\nBo,0,1,1\n",
                ",,a,b,c\nx,a,0,1,0\nx,b,0,0,1\nx,c,0,0,0\nz,a,0,2,0\nz,b,0,0,0\nz,c,1,0,0\n",
                "from,to\na\nb\nc,d\n",
                "a,b\nb,c\nc,a\nd\n"
            })
    void advisesNoOptionWhereTheFormatIsInDoubt(String text) {
        assertThat(refusal("t.txt", text)).doesNotContain("--source-column", "--skip-unreadable");
    }

    @Test
    void advisesTheColumnsOfATableWithUnknownTitles() throws Exception {
        Path file = write("r.txt", "\"asks\" \"asked\"\n\"1\" 5 6\n\"2\" 6 7\n\"3\" 5 7\n");
        assertThat(refusal(file, DEFAULTS)).contains("\"asks\"", "--source-column");
        assertThat(ties(open(file, DEFAULTS.withSourceColumn("asks").withTargetColumn("asked"))))
                .containsExactly("5>6", "6>7", "5>7");
    }
}
