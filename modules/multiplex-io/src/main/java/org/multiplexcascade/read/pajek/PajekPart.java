package org.multiplexcascade.read.pajek;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** One object of a Pajek file: a network, a partition, a vector, or something that is not read. */
abstract class PajekPart {
    private static final Pattern VERTICES = Pattern.compile("(?i)\\*\\s*vertices\\s+(\\d+)(?:\\s+(\\d{1,9}))?.*");

    /** Pajek names an object by its file's path, and adds its size. */
    private static final Pattern AROUND_NAME =
            Pattern.compile("(?i)^.*\\\\|(\\.(net|mat|paj|clu|vec))?(\\s*\\(\\d+\\))?$");

    final String name;
    final Place place;

    /** The number of vertices, or -1 until the file gives it. */
    int size = -1;

    /** In a two-mode network, the number of vertices in the first mode, and else 0. */
    int firstMode;

    PajekPart(String written, Place place) {
        this.name =
                AROUND_NAME.matcher(written.replace("\"", "")).replaceAll("").strip();
        this.place = place;
    }

    static boolean countsVertices(String line) {
        return line.startsWith("*") && VERTICES.matcher(line).matches();
    }

    /** Takes a line that starts with an asterisk, and starts no other part. */
    void startSection(long number, String line) throws InputException {
        Matcher vertices = VERTICES.matcher(line);
        if (size >= 0 || !vertices.matches()) {
            throw place.problem(number, "The section " + Words.quote(line) + " cannot be read here.");
        }
        size = (int) Double.parseDouble(vertices.group(1));
        ReadingLimits.requireRoomForElements(place, size);
        int first = vertices.group(2) == null ? 0 : Integer.parseInt(vertices.group(2));
        firstMode = first < size ? first : 0;
    }

    abstract void readLine(long number, String line) throws InputException;

    /** Checks that the section is whole, which ends before this line. */
    abstract void endSection(long number) throws InputException;
}
