package org.multiplexcascade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;

class WorkbookTest extends ImportFixture {
    @Test
    void readsStoredValuesNotWhatIsDisplayed() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "About", "Collected in spring");
            Sheet ties =
                    sheet(book, "Ties", "Our office", "", ",From,To,Layer,Weight", ",1,b,work,0.125", ",b,1,,=1/4");
            ties.addMergedRegion(CellRangeAddress.valueOf("D4:D5"));
            CellStyle rounded = book.createCellStyle();
            rounded.setDataFormat(book.createDataFormat().getFormat("0"));
            ties.getRow(3).getCell(4).setCellStyle(rounded);
            sheet(book, "Nodes", "Id,Protocol", "1,AND", "b,OR");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        OpenedNetwork opened = open(file, DEFAULTS);
        assertThat(ties(opened)).containsExactly("1>b work 0.125", "b>1 work 0.25");
        assertThat(nodeValues(opened, "Protocol")).containsExactly("AND", "OR");
        assertThat(notes(opened)).contains("\"Nodes\" was read as the node table", "not read: \"About\"");
    }

    @Test
    void readsTheSameNumbersWhateverMarkIsChosenForText() throws Exception {
        Path file = workbook(book -> sheet(book, "Ties", "From,To,Weight", "a,b,1.125"));
        assertThat(ties(open(file, DEFAULTS.withDecimalMark(',')))).containsExactly("a>b 1.125");
    }

    @Test
    void asksWhichSheetAndMakesSeveralTheLayers() throws Exception {
        Path file = workbook(book -> {
            sheet(book, "work", "Source,Target", "a,b");
            sheet(book, "lunch", "source,target", "a,b", "b,c");
        });
        assertThat(refusal(file, DEFAULTS)).contains("\"work\" and \"lunch\"", "--sheets");
        assertThat(refusal(file, DEFAULTS.withSheets(List.of("tea")))).contains("no sheet \"tea\"");
        assertThat(ties(open(file, DEFAULTS.withSheets(List.of("Lunch"))))).containsExactly("a>b", "b>c");
        assertThat(ties(open(file, DEFAULTS.withSheets(List.of("work", "lunch")))))
                .containsExactly("a>b work", "a>b lunch", "b>c lunch");
    }

    @Test
    void namesTheSheetAndRowOfAFault() throws Exception {
        assertThat(refusal(workbook(book -> sheet(book, "Ties", "From,To", "a,b", "c")), DEFAULTS))
                .contains("book.xlsx, sheet \"Ties\", row 3", "no target");
        assertThat(refusal(workbook(book -> sheet(book, "Ties", "From,To,Weight", "a,b,=1+1")), DEFAULTS))
                .contains("row 2", "formula");
    }
}
