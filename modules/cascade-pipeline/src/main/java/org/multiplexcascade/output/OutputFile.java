package org.multiplexcascade.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Shell;

/** Writes a file whole or not at all: beside its place first, and into it by one rename. */
public final class OutputFile {
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9]) *\\..*");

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
        if (Shell.here() == Shell.WINDOWS && isWindowsDevice(file)) {
            throw new InputException(cannot + "Windows keeps that name for a device. Choose another.");
        }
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
        if (Files.exists(file) && isHeld(file)) {
            throw new InputException(cannot + "another program has it open. Close it there, or choose another name.");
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
            replace(place, draft);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write " + file + ": " + reason(e) + ". Any earlier file there is unchanged.", e);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Windows replaces no file that a program has open, as one may have since the run began. */
    private static void replace(Path place, Path draft) throws IOException {
        try {
            Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // Under another name, which is not deleted on exit.
            Path kept = Files.move(
                    draft,
                    draft.resolveSibling(String.valueOf(draft.getFileName()).replace("draft", "result")));
            throw new IOException(
                    "another program may have it open (" + reason(e) + "). The new result is in " + kept, e);
        }
    }

    static boolean isWindowsDevice(Path file) {
        return WINDOWS_DEVICE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** As Excel holds a table on Windows. Opening a file to write changes nothing in it. */
    private static boolean isHeld(Path file) {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
            return false;
        } catch (IOException e) {
            return true;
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
