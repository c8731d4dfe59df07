package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.Protocol;
import org.multiplexcascade.gephi.run.GephiRunner;
import org.multiplexcascade.io.desktop.Preview;
import org.multiplexcascade.layers.LayerSource;
import org.multiplexcascade.layers.Mapping;
import org.multiplexcascade.layers.Snapshot;

/** Networks small enough to work out, from the Open dialog to their centralities. In the samples, a slash ends a line. */
class KnownReadingsTest extends DialogFixture {
    private Path text(String name, String lines) {
        return write(name, lines.replace('/', '\n') + "\n");
    }

    /** Work is a to b to c, and lunch c to a to b. Under AND, only b sets off another node. */
    private static void assertOffice(Snapshot read, Mapping mapping, String... ids) throws Exception {
        Snapshot either = Snapshot.take(read.graphModel(), mapping);
        assertThat(layers(either)).containsExactlyInAnyOrder("work 2", "lunch 2");
        assertThat(centralities(either, ids)).containsExactly(3, 3, 3);
        assertThat(centralities(Snapshot.take(read.graphModel(), mapping.withDefaultProtocol(Protocol.AND)), ids))
                .containsExactly(1, 2, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Source,Target,Layer/1,2,work/1,2,lunch/2,3,work/3,1,lunch",
                "Source,Target,Type/1,2,work/1,2,lunch/2,3,work/3,1,lunch",
                "from,to,layer/1,2,work/1,2,lunch/2,3,work/3,1,lunch",
                "\ufeffTies, spring//SOURCE ;Target;Layer;Weight/1;2;work;0,5/1;2;lunch;1,5/2;3;work;2/;;;/3;1;lunch;1",
                "DL/N=3 NM=2/FORMAT = FULLMATRIX DIAGONAL PRESENT/ROW LABELS:/a/b/c/COLUMN LABELS:/a/b/c/LEVEL LABELS:/work/lunch/DATA:/0 1 0/0 0 1/0 0 0/0 1 0/0 0 0/1 0 0",
                "*Network Office/*Vertices 3/1 \"a\"/2 \"b\"/3 \"c\"/*Arcs :1 \"work\"/1 2/2 3/*Arcs :2 \"lunch\"/1 2/3 1"
            })
    void theOfficeNeedsNoOption(String lines) throws Exception {
        assertOffice(byDialog(text("office.csv", lines)), Mapping.defaults(), "1", "2", "3");
    }

    @Test
    void theOfficeWithItsLayersInColumnsOrInOneCell() throws Exception {
        LayerSource columns = LayerSource.columnPerLayer(List.of("work", "lunch"));
        Path wide = text("wide.csv", "Source,Target,work,lunch/a,b,1,1/b,c,1,0/c,a,0,1");
        assertOffice(byDialog(wide, DEFAULTS, columns), Mapping.defaults().withLayerSource(columns), "a", "b", "c");
        Snapshot unsplit = byDialog(text("cell.csv", "Source,Target,Layer/a,b,work;lunch/b,c,work/c,a,lunch"));
        assertThat(warnings(unsplit)).contains("--split-layers");
        assertOffice(unsplit, Mapping.defaults().withLayerSeparators(";"), "a", "b", "c");
    }

    @Test
    void twoListsGiveTheSameInOneFileAsInTwo() throws Exception {
        Snapshot dl =
                byDialog(text("n.dl", "dl n=3 nm=2 format=edgelist1/labels:/Ada,Bo,Cy/data:/1 2 1/2 3 1/!/1 3 1"));
        assertThat(layers(dl)).containsExactly("1 2", "2 1");
        assertThat(centralities(dl, "1", "2", "3")).containsExactly(1, 2, 3);

        List<Path> files = List.of(text("advice.tsv", "Ada\tBo/Bo\tCy"), text("lunch.tsv", "Ada\tCy"));
        Preview both = Preview.read(files, DEFAULTS.settings(), LayerSource.AUTO, Monitor.NONE);
        Snapshot two = Snapshot.take(graph(both.open(new GephiRunner())).getModel());
        assertThat(layers(two)).containsExactly("advice 2", "lunch 1");
        assertThat(centralities(two, "Ada", "Bo", "Cy")).containsExactly(1, 2, 3);
    }

    @Test
    void pajekFromNetworkXKeepsItsLayers() throws Exception {
        Snapshot read = byDialog(
                text(
                        "n.net",
                        "*vertices 4/1 Ada 0.0 0.0 ellipse/2 Bo 0.0 0.0 ellipse/3 Cy 0.0 0.0 ellipse/4 Di 0.0 0.0 ellipse/*edges"
                                + "/1 2 2 layer advice/1 2 1 layer lunch/1 3 1 layer lunch/2 3 1 layer advice/3 4 3 layer lunch"));
        assertThat(layers(read)).containsExactly("advice 2", "lunch 3");
        assertThat(centralities(read, "1", "2", "3", "4"))
                .containsExactly(new double[] {4, 4, 10 / 3.0, 2.75}, within(1e-9));
    }

    @Test
    void symmetricMatricesAreUndirected() throws Exception {
        assertThat(ties(byDialog(text("bare.csv", "0,1,1,0,0/1,0,0,1,0/1,0,0,1,1/0,1,1,0,0/0,0,1,0,0"))
                        .graphModel()
                        .getGraph()))
                .containsExactly("1-2", "1-3", "2-4", "3-4", "3-5");
        assertThat(centralities(
                        byDialog(text("named.csv", ",Ada,Bo,Cy/Ada,0,1,1/Bo,1,0,0/Cy,1,0,0")), "Ada", "Bo", "Cy"))
                .containsExactly(3, 2, 2);
    }
}
