package org.multiplexcascade.read.ucinet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.read.source.Fields;
import org.multiplexcascade.read.source.Place;
import org.multiplexcascade.read.source.ReadingLimits;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Words;

/** What a DL file says before its data. Keywords come in any case, order and spacing. */
final class DlHeader {
    private static final Pattern KEYWORD = Pattern.compile("(?i)\"[^\"]*\"|(?<![^\\s,;])(?:"
            + "(?<size>n[rcm]?)(?:\\s*=\\s*|(?<loose>\\s+))(?<number>\\d+)"
            + "|format\\s*(?:[=:]\\s*|\\s(?=\\w* ?(?:matrix|half|list)))"
            + "(?<format>(?:(?:full|upper|lower|edge|node)[ _-](?=matrix|half|list))?\\w+)"
            + "|diag(?:onal)?\\s*[=:]?\\s*(?<diagonal>present|absent|yes|no)"
            + "|(?:(?<side>row|col|mat|lev)[a-z]*\\s*)?lab(?:els?)?\\s*(?:(?<embedded>[=:]?\\s*embed(?:ded)?\\s*:?)|[=:]|$)"
            + "|(?<data>data\\s*(?::|$))"
            + "|(?<elsewhere>datafile))");

    private static final Map<String, String> FORMATS = Map.of(
            "fm", "fullmatrix",
            "full", "fullmatrix",
            "uh", "upperhalf",
            "lh", "lowerhalf",
            "el1", "edgelist1",
            "edgelist", "edgelist1",
            "nl1", "nodelist1",
            "nl1b", "nodelist1b",
            "nodelist", "nodelist1");

    /** One of fullmatrix, upperhalf, lowerhalf, edgelist1, nodelist1 and nodelist1b. */
    String format = "fullmatrix";

    boolean hasDiagonal = true;

    private final Place place;
    private final Map<String, Long> sizes = new HashMap<>();

    /** The lines of labels for "row", "col", "mat", and "" for rows and columns alike. */
    private final Map<String, List<String>> labels = new HashMap<>();

    private final Set<String> embedded = new HashSet<>();
    private final Map<String, Long> lineOfLabels = new HashMap<>();

    /** The side whose labels are being listed. */
    private @Nullable String openList;

    private long formatLine;
    private long sizeLine;

    DlHeader(Place place) {
        this.place = place;
    }

    /** Takes a line. If the data start on it, returns what is left of it. */
    Optional<String> read(long number, String line) throws InputException {
        Matcher keyword = KEYWORD.matcher(line);
        int end = 0;
        while (keyword.find()) {
            if (keyword.group().startsWith("\"") || isLabel(keyword, line.substring(end, keyword.start()))) {
                continue;
            }
            readLabels(number, line.substring(end, keyword.start()));
            end = keyword.end();
            openList = null;
            if (keyword.group("data") != null) {
                check(number);
                return Optional.of(line.substring(end));
            }
            readKeyword(number, keyword);
        }
        readLabels(number, line.substring(end));
        return Optional.empty();
    }

    /** While labels are still due, such words as "lab", "data" and "N 2" are labels, unless a colon or equals sign follows. */
    private boolean isLabel(Matcher keyword, String before) {
        if (openList == null || keyword.group().matches("(?is).*([=:]|embed).*")) {
            return false;
        }
        int listed = DlWords.split(String.join("\n", listOf(openList)) + "\n" + before)
                .size();
        return keyword.group("loose") != null || listed < (openList.equals("mat") ? matrixCount() : nodeCount());
    }

    private List<String> listOf(String side) {
        return labels.computeIfAbsent(side, any -> new ArrayList<>());
    }

    private void readLabels(long number, String text) throws InputException {
        if (DlWords.split(text).isEmpty()) {
            return;
        }
        if (openList == null) {
            throw place.problem(
                    number,
                    Words.quote(text.strip()) + " is not understood in the header of a DL file, which ends with"
                            + " \"data:\".");
        }
        listOf(openList).add(text);
    }

    private void readKeyword(long number, Matcher keyword) throws InputException {
        if (keyword.group("size") != null) {
            sizes.put(lower(keyword.group("size")), (long) Double.parseDouble(keyword.group("number")));
            sizeLine = number;
        } else if (keyword.group("format") != null) {
            String written = Fields.key(keyword.group("format"));
            format = FORMATS.getOrDefault(written, written);
            formatLine = number;
        } else if (keyword.group("diagonal") != null) {
            hasDiagonal = keyword.group("diagonal").matches("(?i)present|yes");
        } else if (keyword.group("elsewhere") != null) {
            throw place.problem(number, "The data lie in another file. Paste them into this one, after \"data:\".");
        } else {
            String side = keyword.group("side") == null
                    ? ""
                    : lower(keyword.group("side")).replace("lev", "mat");
            if (keyword.group("embedded") == null) {
                openList = side;
                lineOfLabels.put(side, number);
            } else {
                embedded.add(side);
            }
        }
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    private void check(long dataLine) throws InputException {
        if (format.matches("(edgelist|nodelist|el|nl|ranklist)2")) {
            throw twoMode(formatLine);
        }
        if (size("nr") != size("nc")) {
            throw twoMode(sizeLine);
        }
        if (!FORMATS.containsValue(format)) {
            throw place.problem(
                    formatLine,
                    "The DL format " + Words.quote(format) + " is not read. Export the data from UCINET as"
                            + " fullmatrix, upperhalf, lowerhalf, edgelist1 or nodelist1.");
        }
        ReadingLimits.requireRoom(place, (long) ((double) size("nr") * ReadingLimits.BYTES_PER_ELEMENT));
        ReadingLimits.requireFewLayers(place, (int) Math.min(Integer.MAX_VALUE, sizes.getOrDefault("nm", 1L)));
        if (!isList()) {
            ReadingLimits.requireRoom(place, (long) ((double) nodeCount() * nodeCount() * matrixCount()));
        }
        if (matrixCount() == 0 || (nodeCount() == 0 && !isList())) {
            throw place.problem(dataLine, "The header needs the number of nodes, as in N=12, and at least one matrix.");
        }
    }

    /** Says whether rows and columns are counted apart, which UCINET does only for two-mode data. */
    boolean countsSidesApart() {
        return sizes.containsKey("nr") && !sizes.containsKey("n");
    }

    /** Returns the line on which the labels of "row", "col" or "mat" start, or else the one that counts them. */
    long lineOf(String side) {
        return lineOfLabels.getOrDefault(side, lineOfLabels.getOrDefault("", sizeLine));
    }

    InputException twoMode(long line) {
        return place.problem(
                line,
                "This DL file holds two-mode data: its rows and columns are different things. A multiplex"
                        + " network has the same nodes on both sides. Convert it to one mode in UCINET first.");
    }

    private long size(String side) {
        return sizes.getOrDefault(side, sizes.getOrDefault("n", 0L));
    }

    boolean isList() {
        return format.contains("list1");
    }

    /** Zero if the header does not say. */
    int nodeCount() {
        return (int) size("nr");
    }

    int matrixCount() {
        return sizes.getOrDefault("nm", 1L).intValue();
    }

    /** Says whether the data hold the labels of "row", "col" or "mat". */
    boolean embeds(String side) {
        return embedded.contains(side) || (!side.equals("mat") && embedded.contains(""));
    }

    /** Returns the labels of "row", "col" or "mat" that the header lists, which are all or none. */
    List<String> labels(String side) throws InputException {
        boolean ofNodes = !side.equals("mat");
        List<String> lines = labels.getOrDefault(side, ofNodes ? labels.getOrDefault("", List.of()) : List.of());
        int count = ofNodes ? nodeCount() : matrixCount();
        List<String> words = DlWords.split(String.join("\n", lines));
        List<String> parted = DlWords.split(String.join("\n", lines).replace('=', ' '));
        if (words.size() < count && parted.size() == count) {
            return parted;
        }
        if (words.isEmpty() || words.size() == count || count == 0) {
            return words;
        }
        // Labels with spaces should be quoted, but are as clear between commas or on lines of their own.
        List<String> wholeLines = lines.stream().map(Fields::clean).collect(Collectors.toList());
        List<String> phrases = lines.stream()
                .flatMap(line -> Fields.split(line, ',').stream())
                .filter(phrase -> !phrase.isEmpty())
                .collect(Collectors.toList());
        if (phrases.size() != count && wholeLines.size() != count) {
            throw place.problem(
                    lineOf(side),
                    "The header lists " + Words.count(words.size(), "label") + " where " + (ofNodes ? "N" : "NM")
                            + " is " + count + ". Put quotation marks around labels with spaces.");
        }
        return (phrases.size() == count ? phrases : wholeLines)
                .stream()
                        .map(label -> label.replaceFirst("^([\"'])(.*)\\1$", "$2"))
                        .collect(Collectors.toList());
    }
}
