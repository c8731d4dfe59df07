package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the samples, a slash ends a line. */
class MatrixTest extends ImportFixture {
    private static final ImportOptions AS_MATRIX = DEFAULTS.withFormat(FileFormat.MATRIX);

    private Path text(String lines) {
        return write("m.csv", lines.replace('/', '\n') + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Ada,Bo,Cy/Ada,0,2,0/Bo,0,0,0.5/Cy,1,0,0",
                "name,Ada,Bo,Cy/Ada,0,2,0/Bo,0,0,0.5/Cy,1,0,0",
                "from\\to\tAda\tBo\tCy/Ada\t-\t2\t0/Bo\t0\t-\t0.5/Cy\t1\t0\t-",
                "\"Ada\" \"Bo\" \"Cy\"/\"Ada\" 0 2 0/\"Bo\" 0 0 0.5/\"Cy\" 1 0 0",
                "Ada,Bo,Cy/Ada,0,2,0/Bo,0,0,0.5/Cy,1,0,0",
                "    Ada  Bo  Cy/Ada   0   2   0/Bo    0   0 0,5/Cy    1   0   0",
                ";Cy;Ada;Bo/Ada;0;0;2/Bo;0,5;0;0/Cy;0;1;0",
                "|ADA|bo|Cy/Ada|x|2|/Bo|NA|x|0.5/Cy|1||x",
                ",Ada,Bo,Cy/Ada,,2/Bo,,,0.5/Cy,1",
                "Ada,Bo,Cy/0,2,0/0,0,0.5/1,0,0",
                "Ada,0,2,0/Bo,0,0,0.5/Cy,1,0,0",
                ",Ada,Bo,Cy/0,0.0,2.0,0.0/1,0.0,0.0,0.5/2,1.0,0.0,0.0",
                "\"\",\"V1\",\"V2\",\"V3\"/\"Ada\",0,2,0/\"Bo\",0,0,0.5/\"Cy\",1,0,0",
                "Who asks whom,,,,/,,,,/,,Ada,Bo,Cy/,Ada,0,2,0/,Bo,0,0,0.5/,Cy,1,0,0/,,,,",
                "sep=;/# spring/;Ada;Bo;Cy;/Ada;0;2;0;/Bo;0;0;0,5;/Cy;1;0;0;",
                ",Ada,Bo,Cy,Total/Ada,0,2,0,2/Bo,0,0,0.5,0.5/Cy,1,0,0,1/Total,1,2,0.5,3.5"
            })
    void readsARowAsPointingToAColumnHoweverItIsNamed(String lines) throws Exception {
        OpenedNetwork opened = open(text(lines), DEFAULTS);
        assertThat(ties(opened)).containsExactly("Ada>Bo 2", "Bo>Cy 0.5", "Cy>Ada");
        assertThat(nodeValues(opened, "Id")).containsExactly("Ada", "Bo", "Cy");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                ",Ada,Bo,Cy/Ada,0,1,1/Bo,1,0,0/Cy,1,0,0 => Ada-Bo, Ada-Cy",
                "0,1,1,0,0/1,0,0,1,0/1,0,0,1,1/0,1,1,0,0/0,0,1,0,0 => 1-2, 1-3, 2-4, 3-4, 3-5",
                "0 1 0 0/0 0 3 0/0 0 0 0/1 0 0 0 => 1>2, 2>3 3, 4>1",
                ",1,1/1,,/1,, => 1-2, 1-3",
                ",1,,/,,,/1,,,/,1,1, => 1>2, 3>1, 4>2, 4>3",
                ",5,3,8/5,,0,0/3,0,,0/8,0,0, => 1-2 5, 1-3 3, 1-4 8",
                ",10,30,20/10,0,1,0/20,2,0,0/30,0,0,0 => 10>30, 20>10 2",
                ",1,2/1,,1/2,1, => 1-2",
                "0,1,2,3/1,0,1,0/2,0,0,1/3,0,0,0 => 1>2, 2>3",
                "1 2 3/1 0 1 0/2 0 0 1/3 0 0 0 => 1>2, 2>3",
                "id,7,8/7,0,1/8,0,0 => 7>8",
                "0,1,2,3/0,1,0,0/0,0,1,0/0,0,0,0/1,0,0,0 => 0>1, 1>2, 3>0",
                "\"V1\" \"V2\" \"V3\"/\"1\" 0 1 0/\"2\" 0 0 1/\"3\" 0 0 0 => 1>2, 2>3",
                ",X7,Ann.Lee/7,0,1/Ann Lee,0,0 => 7>Ann Lee",
                ",Actor1,Actor2/Actor1,0,1/Actor2,1,0 => Actor1-Actor2",
                ",x,y,n/x,FALSE,TRUE,FALSE/y,FALSE,FALSE,TRUE/n,FALSE,FALSE,FALSE => x>y, y>n",
                ",a,b,c/a,x,x,/b,,x,X/c,,,x => a>b, b>c",
                ",a,b/a,3,1/b,1,0 => a-a 3, a-b",
                ",a,b/a,0,1/b,2,0 => a>b, b>a 2",
                ",a,b,c/a,0/b,1,0/c,0,2,0 => b-a, c-b 2"
            })
    void tellsNamesFromCellsAndSymmetryFromDirection(String lines, String expected) throws Exception {
        assertThat(String.join(", ", ties(open(text(lines), DEFAULTS)))).isEqualTo(expected);
    }

    @Test
    void saysWhatItAssumedAndFollowsTheChosenDirection() throws Exception {
        Path symmetric = text(",a,b,c/a,0,1,NA/b,1,0,0/c,,0,0");
        assertThat(notes(open(symmetric, DEFAULTS))).contains("is symmetric", "--edge-type", "2 cells have no value");
        assertThat(ties(open(symmetric, DEFAULTS.withEdgeType(EdgeType.DIRECTED))))
                .containsExactly("a>b", "b>a");

        OpenedNetwork forced = open(text(",a,b,c/a,0,1,2/b,1,0,1/c,3,0,0"), DEFAULTS.withEdgeType(EdgeType.UNDIRECTED));
        assertThat(ties(forced)).containsExactly("a-b", "a-c 2", "b-c", "c-a 3");
        assertThat(notes(forced)).contains("1 pair has another weight each way");
    }

    @Test
    void keepsASquareEdgeListAndNamesTheOtherReading() throws Exception {
        Path square = text("0,1,2/1,0,3/2,3,0");
        OpenedNetwork list = open(square, DEFAULTS);
        assertThat(ties(list)).containsExactly("0>1 2", "1>0 3", "2>3 0");
        assertThat(notes(list)).contains("is square", "--format matrix");
        assertThat(ties(open(square, AS_MATRIX))).containsExactly("1-2", "1-3 2", "2-3 3");
        assertThat(notes(open(square, DEFAULTS.withFormat(FileFormat.TABLE)))).doesNotContain("square");

        assertThat(notes(open(text("source,target,weight/1,2,5/2,3,4/3,1,2"), DEFAULTS)))
                .doesNotContain("square");
        assertThat(notes(open("m.txt", "1 1 2 1 1\n".repeat(5)))).contains("--format matrix");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                ",a,b,c/a,0,1,0/b,1,0/c,0,0,0 => line 3: This row has 2 values",
                ",a,b,c/a,0,1,0/b,1,0,0,1/c,0,0,0 => line 3: This row has 4 values",
                ",a,b,c/a,0,1,0/b,1,0,many/c,0,0,0 => line 3: The weight \"many\"",
                ",a,b,c/a,0,2,0/b,1,0,x/c,0,0,0 => line 3: The weight \"x\"",
                ",a,b,c/a,0,1,0/b,1,0,0/see,0,0,0 => Only the rows have \"see\". Only the columns have \"c\"",
                ",a,b,c/a,0,1,0/b,1,0,0 => Only the columns have \"c\"",
                ",1,2,3/1,0,1,0/2,1,0,0/4,0,0,0 => Only the rows have \"4\"",
                ",a,b/a,0,1/b,1,0/a,0,1/b,0,0 => line 4: Two rows of the matrix are called \"a\"",
                ",tea,golf,chess/a,0,1,0/b,1,0,0/c,0,1,1 => two-mode",
                "0,1,0,0,1,0/1,0,0,0,0,0/0,0,0,1,0,0 => 3 rows and 6 columns",
                "1,1,2,1/1,2,3,1/2,1,2,1/2,1,3,1 => --format matrix",
                "caller,callee,minutes/1,2,5/2,3,4/3,1,2 => --source-column",
                ";a;b/a;0;1.234/b;1;0 => --decimal"
            })
    void refusesWhatIsFaultyOrInDoubt(String lines, String cause) {
        assertThat(refusal(text(lines), DEFAULTS)).contains(cause);
    }

    @Test
    void readsACrossTableOnceTheFormatIsChosen() throws Exception {
        OpenedNetwork opened = open(text("source,b,c,d/a,1,0,0/b,0,1,0/c,0,0,2"), AS_MATRIX);
        assertThat(ties(opened)).containsExactly("a>b", "b>c", "c>d 2");
        assertThat(notes(opened)).contains("Only the rows have \"a\"");
    }

    @Test
    void refusesAMatrixThatCannotFitByItsFirstRows() {
        String row = "0,".repeat(999_999) + "1\n";
        assertThat(refusal("m.csv", row + row)).contains("memory");
    }

    @Test
    void makesEachSheetALayer() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "About", "Collected in spring");
            sheet(book, "advice", "Who asks whom", "", ",,Ada,Bo,Cy", ",Ada,,1", ",Bo,,,0.5", ",Cy");
            sheet(book, "lunch", ",Di,Ada", "Ada,1,0", "Di,0,1");
            sheet(book, "Nodes", "Id,Protocol", "Ada,AND");
            sheet(book, "skills", "name,sql,java,r", "Ada,1,0,1", "Bo,0,0,1");
        });
        OpenedNetwork opened = open(file, DEFAULTS);
        assertThat(ties(opened)).containsExactly("Ada>Bo advice", "Bo>Cy advice 0.5", "Ada-Di lunch");
        assertThat(nodeValues(opened, "Protocol")).containsExactly("AND", null, null, null);
        assertThat(notes(opened)).contains("\"lunch\" is symmetric", "not read: \"About\" and \"skills\"");
        assertThat(ties(open(file, DEFAULTS.withSheets(List.of("lunch"))))).containsExactly("Ada-Di");
    }

    @Test
    void warnsOfASheetThatWasMeantAsALayer() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "advice", ",a,b,c,notes", "a,0,1,0,new", "b,0,0,1,left", "c,0,0,0,boss");
            sheet(book, "lunch", ",a,b,c", "a,0,1,0", "b,0,0,0", "c,1,0,0");
        });
        assertThat(notes(open(file, DEFAULTS))).contains("misread", "\"advice\" has nodes above its columns");
        assertThat(notes(open(file, DEFAULTS.withSheets(List.of("lunch"))))).doesNotContain("misread");
    }

    @Test
    void joinsSheetsWithoutNamesOnlyIfTheyHaveOneSize() throws Exception {
        String[] four = {"0,1,0,0", "0,0,0,0", "0,0,0,0", "0,0,1,0"};
        assertThat(ties(open(workbook(book -> List.of("x", "y").forEach(name -> sheet(book, name, four))), DEFAULTS)))
                .containsExactly("1>2 x", "4>3 x", "1>2 y", "4>3 y");
        Path unequal = workbook(book -> {
            sheet(book, "x", four);
            sheet(book, "y", "0,1,0", "0,0,0", "0,0,0");
        });
        assertThat(refusal(unequal, DEFAULTS)).contains("sheet \"y\"", "Name the rows and columns");
    }

    @Test
    void keepsReadingTheEdgeTableOfAWorkbookThatAlsoHasAMatrix() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "pivot", ",a,b", "a,0,5", "b,0,0");
            sheet(book, "ties", "Our ties", "Source,Target", "a,b");
        });
        assertThat(ties(open(file, DEFAULTS))).containsExactly("a>b");
        assertThat(ties(open(file, AS_MATRIX))).containsExactly("a>b 5");
    }
}
