package org.multiplexcascade.settings;

import java.io.IOError;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.multiplexcascade.wording.Words;

/** A file's name as a user typed it, which Windows above all may refuse. */
public final class TypedPath {
    private TypedPath() {}

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    @SuppressWarnings("ReturnValueIgnored")
    public static Path parse(String text) {
        try {
            Path path = Path.of(text);
            // Windows takes "a:b.csv" for a file on drive A, and misses that drive only here.
            path.toAbsolutePath();
            return path;
        } catch (InvalidPathException | IOError e) {
            throw new IllegalArgumentException(
                    Words.quote(text) + " cannot name a file here. On Windows, a name holds none of < > : \" | ? *", e);
        }
    }
}
