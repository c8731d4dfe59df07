package org.multiplexcascade.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.multiplexcascade.settings.Setting;
import org.multiplexcascade.settings.SettingGroup;
import org.multiplexcascade.settings.Syntax;
import org.multiplexcascade.settings.TypedPath;
import org.multiplexcascade.wording.Words;

/** What settles whatever a file leaves open. Most files need none of these; a refusal names the one to use. */
public final class ReadingSettings {
    public static final SettingGroup GROUP = new SettingGroup();

    private static final Map<String, Character> MARKS =
            Map.of("point", '.', "comma", ',', "semicolon", ';', "tab", '\t', "space", ' ', "bar", '|');

    /** A command that repeats a run names its files without their folders. */
    public static final Setting<Optional<Path>> NODE_TABLE = optional(
                    "nodeTable", Syntax.of(TypedPath::parse, path -> String.valueOf(path.getFileName())))
            .option("--nodes", "FILE", "A node table, for labels and protocols.");

    public static final Setting<Optional<TieDirection>> EDGE_TYPE = optional(
                    "edgeType", Syntax.choice(TieDirection.class))
            .option("--edge-type", "TYPE", "directed or undirected, for files that do not say.");
    public static final Setting<Optional<TextFormat>> FORMAT = optional("format", Syntax.choice(TextFormat.class))
            .option(
                    "--format",
                    "FORMAT",
                    "table, matrix, dl, pajek, mpx, comune, muxviz-config or muxviz-extended, if the content leaves doubt.");
    public static final Setting<Optional<Charset>> ENCODING = optional(
                    "encoding", Syntax.of(ReadingSettings::charset, Charset::name))
            .option("--encoding", "NAME", "The encoding of a file that is not in Unicode, such as windows-1250.");
    public static final Setting<Optional<Character>> SEPARATOR = optional(
                    "separator",
                    mark("[^\"\r\n]", "comma, semicolon, tab, space, bar or one character other than a quote"))
            .option(
                    "--separator",
                    "MARK",
                    "What parts a table's cells: comma, semicolon, tab, space, bar or any one character.");
    public static final Setting<Optional<Character>> DECIMAL_MARK = optional(
                    "decimalMark", mark("[.,]", "point or comma"))
            .option("--decimal", "MARK", "The decimal mark: point or comma.");
    public static final Setting<List<String>> SHEETS = GROUP.declare("sheets", Syntax.NAMES, List.of())
            .option("--sheets --sheet", "A,B", "The sheets of a workbook that hold ties. Of several, each is a layer.");
    public static final Setting<Optional<String>> SOURCE_COLUMN = optional("sourceColumn", Syntax.TEXT)
            .option(
                    "--source-column",
                    "COLUMN",
                    "The table column with each tie's first node, by number if there is no header.");
    public static final Setting<Optional<String>> TARGET_COLUMN =
            optional("targetColumn", Syntax.TEXT).option("--target-column", "COLUMN", "The same for the second node.");
    public static final Setting<Boolean> SKIP_UNREADABLE = GROUP.declare("skipUnreadable", Syntax.FLAG, false)
            .option(
                    "--skip-unreadable",
                    "",
                    "Leave out and count rows and values that cannot be read, instead of stopping.");

    private ReadingSettings() {}

    private static <T> Setting<Optional<T>> optional(String key, Syntax<T> syntax) {
        return GROUP.declare(key, syntax.optional(), Optional.empty());
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    Words.quote(name) + " is not an encoding, such as UTF-8, windows-1250, MacRoman or Shift_JIS", e);
        }
    }

    private static Syntax<Character> mark(String allowed, String forms) {
        return Syntax.of(
                text -> Optional.ofNullable(
                                MARKS.get(text.toLowerCase(Locale.ROOT).replace("\\t", "tab")))
                        .or(() -> text.length() == 1 ? Optional.of(text.charAt(0)) : Optional.empty())
                        .filter(mark -> mark.toString().matches(allowed))
                        .orElseThrow(() -> new IllegalArgumentException(Words.quote(text) + " is not " + forms)),
                mark -> MARKS.keySet().stream()
                        .filter(word -> mark.equals(MARKS.get(word)))
                        .findFirst()
                        .orElse(mark.toString()));
    }
}
