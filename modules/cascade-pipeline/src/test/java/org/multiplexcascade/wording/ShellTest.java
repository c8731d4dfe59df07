package org.multiplexcascade.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ShellTest {
    private static final List<String> WORDS =
            List.of("-k", "60%", "my ties.csv", "a,b", ";", "O'Hara", "@ann", "R&D", "say \"hi\"", "C:\\my data\\", "");

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aUnixShellReadsTheWordsBack() throws Exception {
        Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + Shell.UNIX.line(WORDS)).start();

        assertThat(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactlyElementsOf(WORDS);
    }

    @Test
    void windowsGetsDoubleQuotes() {
        assertThat(Shell.WINDOWS.line(WORDS))
                .isEqualTo("-k 60% \"my ties.csv\" \"a,b\" \";\" \"O'Hara\" \"@ann\" \"R&D\" \"say \"\"hi\"\"\""
                        + " \"C:\\my data\\\\\" \"\"");
    }
}
