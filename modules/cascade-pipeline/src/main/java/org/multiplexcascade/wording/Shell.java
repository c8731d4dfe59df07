package org.multiplexcascade.wording;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the words of a command so that they can be pasted into a terminal. */
public enum Shell {
    UNIX("[\\w.,=%+/:@-]+") {
        @Override
        String enclose(String word) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
    },

    /** The command prompt knows no single quotes, and PowerShell takes a bare comma or @ as its own. */
    WINDOWS("[\\w.=%+/:\\\\-]+") {
        @Override
        String enclose(String word) {
            // A backslash before a quote would escape it.
            return '"' + word.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"';
        }
    };

    private final String plainWord;

    Shell(String plainWord) {
        this.plainWord = plainWord;
    }

    /** That of the system on which this runs. */
    public static Shell here() {
        return File.separatorChar == '\\' ? WINDOWS : UNIX;
    }

    public String line(List<String> words) {
        return words.stream()
                .map(word -> Pattern.matches(plainWord, word) ? word : enclose(word))
                .collect(Collectors.joining(" "));
    }

    abstract String enclose(String word);
}
