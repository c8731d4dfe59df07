package org.multiplexcascade.read.source;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.multiplexcascade.wording.InputException;

/** A file that exists and can be read, with any compression undone. */
public final class InputFile {
    private static final int MAGIC_LENGTH = 10;

    /** As the user gave it. */
    public final Path path;

    public final Place place;

    /** The names in a zip file, such as a workbook or a project. Other files have none. */
    public final List<String> zipEntries;

    /** The bytes on disk. */
    public final long size;

    private final String magic;

    private InputFile(Path path, Place place, String magic, List<String> zipEntries) {
        this.path = path;
        this.place = place;
        this.magic = magic;
        this.zipEntries = zipEntries;
        this.size = path.toFile().length();
    }

    /** Checks a path and looks at how the file starts. */
    public static InputFile of(Path path) throws InputException {
        Place place = Place.file(path.toString());
        if (!Files.exists(path)) {
            throw place.problem("There is no such file.");
        }
        if (!Files.isRegularFile(path)) {
            throw place.problem(
                    Files.isDirectory(path)
                            ? "This is a folder. Choose the network's file in it."
                            : "This is not an ordinary file. Save the data to a file first.");
        }
        if (!Files.isReadable(path)) {
            throw place.problem("You do not have permission to read this file.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            String magic = new String(in.readNBytes(MAGIC_LENGTH), StandardCharsets.ISO_8859_1);
            if (magic.isEmpty()) {
                throw place.problem("The file is empty.");
            }
            if (magic.startsWith("\u00d0\u00cf\u0011\u00e0")) {
                throw place.problem("This is an old Excel workbook, or one with a password. Save it as .xlsx or CSV,"
                        + " without a password.");
            }
            return new InputFile(path, place, magic, magic.startsWith("PK\3\4") ? entriesOf(path) : List.of());
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(place, e);
        }
    }

    private static List<String> entriesOf(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX/"))
                    .collect(Collectors.toList());
        }
    }

    private static InputException unreadable(Place place, Exception failure) {
        return place.problem("The file cannot be read, and may be damaged: " + failure.getMessage(), failure);
    }

    public InputException unreadable(Exception failure) {
        return unreadable(place, failure);
    }

    /** Says whether the file is a Gephi project, or is named as one. */
    public boolean isProject() {
        return zipEntries.contains("Project_xml") || extension().equals("gephi");
    }

    /** Returns the name of the content, without folders or the ending that compression added. */
    public String name() {
        if (zipEntries.size() == 1) {
            return zipEntries.get(0).replaceFirst(".*/", "");
        }
        return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.(gz|bz2)$", "");
    }

    /** Returns the content's extension in lower case, or an empty string. */
    public String extension() {
        String name = name();
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Finds a file by its path from this one's folder. */
    public Optional<Path> sibling(String relative) {
        try {
            return Optional.of(path.resolveSibling(relative)).filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    public ZipFile openZip() throws IOException {
        return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
    }

    InputStream open() throws IOException, InputException {
        UnreadKinds.refuseByParts(this);
        if (zipEntries.size() > 1) {
            throw place.problem("This archive holds several files. Unpack it, and open the network's file.");
        }
        return zipEntries.isEmpty() ? openStream() : openOnlyEntry();
    }

    private InputStream openStream() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path));
        try {
            if (magic.startsWith("\u001f\u008b")) {
                return new GZIPInputStream(in);
            }
            return magic.matches("BZh\\d1AY&SY") ? new BZip2CompressorInputStream(in, true) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private InputStream openOnlyEntry() throws IOException {
        ZipFile zip = openZip();
        return new FilterInputStream(zip.getInputStream(zip.getEntry(zipEntries.get(0)))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }
}
