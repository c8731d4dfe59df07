package org.multiplexcascade.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The built packages, unpacked away from the checkout as a user would. */
final class Unpacked {
    static final String VERSION = System.getProperty("project.version");

    private Unpacked() {}

    /** Unpacks "plugin", "cli" or "workbench" into a folder with spaces in its name, and returns the package's own. */
    static Path unpack(String kind, Path scratch) throws IOException {
        return unpackInto(kind, scratch.resolve("My downloads"));
    }

    static Path unpackInto(String kind, Path downloads) throws IOException {
        String name = "multiplex-cascade-" + VERSION + "-" + kind;
        try (ZipFile zip = new ZipFile(Path.of("target", name + ".zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Path file = downloads.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, file);
                    }
                }
            }
        }
        return downloads.resolve(name);
    }

    /** The unpacked {@code cascade} script, with a home folder of its own and all output going to a file. */
    static ProcessBuilder cascade(Path cli, Path home, Path output, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", cli.resolve("cascade").toString());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("HOME", Files.createDirectories(home).toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder.directory(home.toFile()).redirectErrorStream(true).redirectOutput(output.toFile());
    }
}
