package org.multiplexcascade.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.multiplexcascade.wording.InputException;

/** Writes a file whole or not at all: beside its place first, and into it by one rename. */
public final class OutputFile {
    /** Fills a draft of the file. */
    public interface Content<T> {
        void writeTo(T draft) throws IOException;
    }

    private OutputFile() {}

    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static void check(Path file, List<String> extensions) throws InputException {
        String cannot = "Cannot write " + file + ": ";
        if (Files.isDirectory(file)) {
            throw new InputException(cannot + "it is a folder.");
        }
        if (!extensions.contains(extension(file))) {
            throw new InputException(cannot + "its name must end in one of ." + String.join(", .", extensions) + ".");
        }
        if (!Files.isDirectory(folder(file))) {
            throw new InputException(cannot + "the folder " + folder(file) + " does not exist.");
        }
        if (Files.exists(file) && !(Files.isWritable(file) && Files.isRegularFile(file))) {
            throw new InputException(cannot + "it is read-only, or no ordinary file.");
        }
        try {
            Files.delete(draftOf(file));
        } catch (IOException e) {
            throw new InputException(cannot + "no file can be made in " + folder(file) + " (" + reason(e) + ").");
        }
    }

    public static void writeText(Path file, Content<Writer> content) throws IOException {
        write(file, draft -> {
            try (Writer writer = Files.newBufferedWriter(draft, StandardCharsets.UTF_8)) {
                content.writeTo(writer);
            }
        });
    }

    /** The draft exists, is empty, and has the file's extension. */
    public static void write(Path file, Content<Path> content) throws IOException {
        // Through a link, not over it.
        Path place = Files.exists(file) ? file.toRealPath() : file;
        Path draft = draftOf(place);
        draft.toFile().deleteOnExit();
        try {
            content.writeTo(draft);
            if (Files.exists(place) && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(place));
            }
            Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write " + file + ": " + reason(e) + ". Any earlier file there is unchanged.", e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Not a temporary file of Java's, which only its owner could read. */
    private static Path draftOf(Path file) throws IOException {
        return Files.createFile(
                folder(file).resolve("cascade-draft-" + Long.toHexString(System.nanoTime()) + "." + extension(file)));
    }

    private static Path folder(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private static String reason(IOException problem) {
        if (problem instanceof FileSystemException) {
            return Objects.requireNonNullElse(((FileSystemException) problem).getReason(), "access was refused");
        }
        return String.valueOf(problem.getMessage());
    }
}
