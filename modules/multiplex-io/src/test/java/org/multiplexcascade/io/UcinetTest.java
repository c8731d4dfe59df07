package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the samples, a slash ends a line. */
class UcinetTest extends ImportFixture {
    private Path text(String lines) {
        return write("n.dat", lines.replace('/', '\n') + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DL/N=3 NM=2/FORMAT = FULLMATRIX DIAGONAL PRESENT/ROW LABELS:/Ada/Bo/Cy/COLUMN LABELS:/Ada/Bo/Cy/LEVEL LABELS:/advice/lunch/DATA:/ 0 1 0/ 0 0 1/ 0 0 0/ 0 1 0/ 0 0 0/ 1 0 0",
                "dl n = 3, nm = 2 labels: Ada,Bo,Cy matrix labels: \"advice\" \"lunch\" data: 0 1 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0",
                "Dl NR 3 NC 3 NM 2/diagonal=absent/Labels:/Ada Bo Cy/Matrix Labels:/advice,lunch/Data:/1 0/0 1/0 0/!/1 0/0 0/1 0",
                "dl n=3 nm=2/row labels:/Ada,Bo,Cy/col labels:/CY,ADA,BO/matrix labels:/advice lunch/data:/0,0,1/1,0,0/0,0,0//0,0,1/0,0,0/0,1,0",
                "dl n=3 nm=2/labels embedded/matrix labels embedded/data:/advice/Ada Bo Cy/Ada 0 1 0/Bo 0 0 1/Cy 0 0 0/lunch/Cy Bo Ada/Ada 0 1 0/Bo 0 0 0/Cy 0 0 1",
                "dl n=3 nm=2/labels embedded/level labels: advice lunch/data:/Ada Bo Cy/Ada 0 1 0/Bo 0 0 1/Cy 0 0 0/Cy 1 0 0/Ada 0 1 0/Bo 0 0 0",
                "dl n=3 nm=2/row labels embedded/level labels: advice lunch/data:/Ada 0 1 0/Bo 0 0 1/Cy 0 0 0/Ada 0 1 0/Bo 0 0 0/Cy 1 0 0",
                "dl n=3 nm=2/column labels embedded/level labels: advice lunch/data:/Ada Bo Cy/0 1 0/0 0 1/0 0 0/0 1 0/0 1E38 NA/1 0 0",
                "dl n=3 nm=2 format=edgelist1/labels:/Ada,Bo,Cy/matrix labels:/advice,lunch/data:/1 2 1/2 3/!/1,2,1/3 1 1/!",
                "dl n=3 nm=2 format=nodelist1b/labels:/Ada=Bo=Cy/matrix labels:/advice,lunch/data:/1 2/1 3/0/1 2/0/1 1",
                "dl n 3 nm 2 format edge list/labels/'Ada' 'Bo' 'Cy'/matrix labels/advice lunch/data/1 2/2 3/!/1 2/3 1",
                "dl nm=2 n=3/format = EL1/labels embedded:/matrix labels:/advice,lunch/data:/Ada Bo/BO \"Cy\"/|/Ada Bo 1/Cy Ada",
                "dl n=3 nm=2 format=nodelist1/labels:/Ada,Bo,Cy/labels embedded/matrix labels:/advice,lunch/data:/Ada Bo/Bo Cy/Cy/!/Ada Bo/Cy Ada"
            })
    void readsEachMatrixAsALayerInAnyForm(String lines) throws Exception {
        OpenedNetwork opened = open(text(lines), DEFAULTS);
        assertThat(tiesByLabel(opened))
                .containsExactlyInAnyOrder("Ada>Bo advice", "Bo>Cy advice", "Ada>Bo lunch", "Cy>Ada lunch");
        assertThat(nodeValues(opened, "Label")).containsExactly("Ada", "Bo", "Cy");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "dl n=3 nm=2 format=edgelist1/labels:/Ada,Bo,Cy/data:/1 2 1/2 3 1/!/1 3 1 => Ada>Bo 1, Bo>Cy 1, Ada>Cy 2",
                "dl n=3/data:/0 1 0/1 0 0,5/0 0,5 0 => 1-2, 2-3 0.5",
                "dl n=3 format=lowerhalf/data:/0/1 0/0 2 0 => 2-1, 3-2 2",
                "dl n=3 format=lowerhalf diagonal absent/data:/1/0 2 => 2-1, 3-2 2",
                "dl n=3 format=upperhalf/data:/0 1 0/0 2/0 => 1-2, 2-3 2",
                "dl n=3 format=uh diagonal=absent/labels embedded/data:/a b c/a 1 0/b 2/c => a-b, b-c 2",
                "dl n=3 format=nodelist1/data:/1 2 3/3 2 => 1>2, 1>3, 3>2",
                "dl n=2 format=edgelist1/labels:/Ann Lee,Bo/data:/1 2 0,5 => Ann Lee>Bo 0.5",
                "dl n=2 format=edgelist1/labels:/Ann Lee/N 2/data:/2 1 => N 2>Ann Lee",
                "dl n=2 format=edgelist1/labels embedded/data:/70 0 => 70>0",
                "dl n=3 format = lower half/labels:/office/lab/data/data:/0/1 0/0 1 0 => lab-office, data-lab",
                "DL a/a b/b DL => DL>a, a>b, b>DL"
            })
    void readsHalvesListsAndLooseLabels(String lines, String expected) throws Exception {
        assertThat(String.join(", ", tiesByLabel(open(text(lines), DEFAULTS)))).isEqualTo(expected);
    }

    @Test
    void keepsNumbersAsIdsAndNodesWithoutTies() throws Exception {
        assertThat(nodeValues(open("n.dl", "dl n=3 format=edgelist1\nlabels:\na,b,c\ndata:\n2 1\n"), "Id"))
                .containsExactly("1", "2", "3");
        assertThat(nodeValues(open("n.csv", "dl n=3 format=edgelist1\ndata:\n3 1\n"), "Id"))
                .containsExactly("3", "1", "2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "dl nr=2 nc=3/data:/0 1 0/1 0 0 => two-mode",
                "dl nr=2 nc=2 format=edgelist2/data:/1 2 => two-mode",
                "dl n=2/row labels: a b/column labels: tea golf/data:/0 1/1 0 => two-mode",
                "dl n=2/labels embedded/data:/tea golf/a 0 1/b 1 0 => line 5: A row starts with \"a\"",
                "dl nr=2 nc=2 format=edgelist1 labels embedded/data:/a tea/b golf => two-mode",
                "dl n=2 format=edgelist1/data:/1 2 advice => line 3: A line of an edge list",
                "dl n=2 format=nodelist1b/data:/2 2/0 => line 3: A line of nodelist1b",
                "dl n=2 format=blockmatrix/data: => \"blockmatrix\" is not read",
                "dl n=2/datafile=other.txt => another file",
                "dl n=2 colour=red/data: => line 1: \"colour=red\" is not understood",
                "dl n=2/labels: a b c/data:/0 1/1 0 => 3 labels where N is 2",
                "dl n=2 nm=2/data:/0 1/1 0 => line 4: The data end here",
                "dl n=2/data:/0 1/1 0/0 1/1 0 => line 5: The data go on here",
                "dl n=3/data:/0 1 0/1 0/0 0 0 1 => line 5: This row or the one above",
                "dl n=2 nm=2 format=edgelist1/data:/1 2/2 1 => A line with ! parts",
                "dl n=2 format=edgelist1/data:/1 2/!/2 1 => line 5: The data go on here",
                "dl n=2 format=edgelist1/data:/1 3 => line 3: \"3\" is not the number of a node",
                "dl n=2 format=edgelist1/labels embedded/data:/Ann Lee Bo 1 => line 4: A line of an edge list",
                "dl n=2 nm=2/matrix labels: a a/data:/0 1 1 0 0 1 1 0 => Two matrices are called",
                "dl n=99999999999999999999 format=edgelist1/data:/1 2 => memory",
                "dl n=400000/data:/0 1 => memory",
                "dl n=2 nm=2000000000/data:/0 1 => 10,000 layers"
            })
    void refusesByCause(String lines, String cause) {
        assertThat(refusal(text(lines), DEFAULTS)).contains(cause);
    }
}
