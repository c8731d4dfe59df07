package org.multiplexcascade.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    /** A folder in the file's place stands in for a file that Excel holds on Windows. */
    @Test
    void aResultThatCannotTakeItsPlaceIsKeptBesideIt(@TempDir Path folder) {
        Path file = folder.resolve("out.csv");
        IOException refusal = catchThrowableOfType(
                IOException.class,
                () -> OutputFile.writeText(file, writer -> {
                    writer.write("hours of work");
                    Files.createDirectory(file);
                }));

        assertThat(refusal).hasMessageContaining("another program may have it open");
        assertThat(Path.of(refusal.getMessage().replaceAll(".*The new result is in (.*\\.csv)\\..*", "$1")))
                .hasParent(folder)
                .hasContent("hours of work");
    }

    @Test
    void knowsTheNamesOfWindowsDevices() {
        assertThat(Stream.of("con.csv", "data/AUX.gexf", "nul.old.png", "Com1.html")
                        .map(Path::of))
                .allMatch(OutputFile::isWindowsDevice);
        assertThat(Stream.of("contacts.csv", "con/a.csv", "com10.png", "my.con.csv")
                        .map(Path::of))
                .noneMatch(OutputFile::isWindowsDevice);
    }
}
