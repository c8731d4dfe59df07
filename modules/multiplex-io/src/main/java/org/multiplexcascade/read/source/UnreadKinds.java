package org.multiplexcascade.read.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.multiplexcascade.wording.InputException;

/** Names the kinds of file that people take for networks and that we do not read, so that none passes for a table. */
final class UnreadKinds {
    static final int HEAD_LENGTH = 1024;

    private static final String EXPORT = "Export its ties as CSV, GraphML or GEXF.";
    private static final String FIND = "Open the data file that it shows or links to.";
    private static final String UNPACK = "Unpack it, and open the network's file.";

    /** By their first bytes. The first that fits counts. */
    private static final List<Kind> BINARY = List.of(
            new Kind("a PDF document", "%PDF-\\d", FIND),
            new Kind("a picture", "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", FIND),
            new Kind(
                    "R data",
                    "RD[ABX]\\d\n|[XB]\n[\\x00\2\3]{4}|A\r?\n[23]\r?\n\\d{6}\r?\n",
                    "In R, save its ties with write.csv."),
            new Kind(
                    "a Python pickle",
                    "\\x80[\2-\5][\\x95c}\\](]|c(copy_?reg|networkx[\\w.]*|igraph)\r?\n\\w+\r?\n|\\([dl]p\\d\r?\n",
                    "In Python, save its network as GraphML or CSV."),
            new Kind("NumPy data", "\\x93NUMPY", EXPORT),
            new Kind("MATLAB data", "MATLAB \\d\\.\\d MAT-file", EXPORT),
            new Kind("HDF5 data", "\\x89HDF", EXPORT),
            new Kind("Parquet or Arrow data", "PAR1\\x15|ARROW1\\x00|FEA1\\x00", EXPORT),
            new Kind("an SQLite database", "SQLite format 3", EXPORT),
            new Kind("SPSS data", "\\$FL[23]", EXPORT),
            new Kind("Stata data", "<stata_dta>|[n-s][\1\2]\1\\x00", EXPORT),
            new Kind("a graph-tool file", "\\xe2\\x9b\\xbe gt", EXPORT),
            new Kind("an xz file, such as compressed R data", "\\xfd7zXZ", UNPACK),
            new Kind(
                    "a 7z, RAR, tar or zstd archive",
                    "7z\\xbc\\xaf|Rar!\\x1a|\\(\\xb5/\\xfd|.{257}ustar[\\x00 ]",
                    UNPACK));

    /** By their first characters. A table could start so by chance, and then the user's choice of format wins. */
    private static final List<Kind> TEXT = List.of(
            new Kind(
                    "JSON",
                    "\\{\\s*(\"[^\"]*\"\\s*:|}\\s*$)|\\[\\s*([\\[{]|]\\s*$|\"[^\"]*\"\\s*,|-?\\d+\\s*,[^\n]*]\\s*(\n|$))",
                    EXPORT),
            new Kind(
                    "a web page (HTML)",
                    "(?i)(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype\\s+html|html|head|body|meta|table|div)[\\s>]",
                    FIND),
            new Kind("an RTF document", "\\{\\\\rtf", "Save it as plain text."),
            new Kind("a Matrix Market file", "(?i)%+\\s*MatrixMarket", EXPORT),
            new Kind("R code", "([\\w.]+\\s*<-\\s*)?structure\\(", "In R, save its ties with write.csv."),
            new Kind("YAML", "%YAML|(---\\s+)?!!python/", EXPORT),
            new Kind("RDF", "@(prefix|base)\\s", EXPORT),
            new Kind("a graph6 file", ">>(graph|sparse|digraph)6<<", EXPORT),
            new Kind(
                    "an adjacency list from NetworkX",
                    "#[^\n]*\n# GMT [^\n]*\n#",
                    "Save the network with write_graphml."),
            new Kind("a Git LFS pointer", "version https://git-lfs", "Download the file that it stands for."));

    private static final Map<String, Kind> BY_EXTENSION = Map.of(
            "adjlist", new Kind("an adjacency list", "", EXPORT),
            "lgl", new Kind("an LGL adjacency list", "", EXPORT),
            "yaml", new Kind("YAML", "", EXPORT),
            "yml", new Kind("YAML", "", EXPORT),
            "sas7bdat", new Kind("SAS data", "", EXPORT),
            "##h", new Kind("a binary UCINET file", "", "In UCINET, export it as a DL file."),
            "##d", new Kind("a binary UCINET file", "", "In UCINET, export it as a DL file."));

    /** By the name of a part, as these are zip files. */
    private static final List<Kind> ZIPPED = List.of(
            new Kind("an OpenDocument file", "mimetype$", "Save it as .xlsx or CSV."),
            new Kind("a binary Excel workbook", "xl/workbook\\.bin", "Save it as .xlsx or CSV."),
            new Kind("a Word or PowerPoint document", "word/document|ppt/presentation", FIND),
            new Kind("NumPy data", ".*\\.npy$", EXPORT));

    private UnreadKinds() {}

    static void refuseByParts(InputFile file) throws InputException {
        for (String part : file.zipEntries) {
            refuse(ZIPPED, part, file);
        }
    }

    static void refuseByBytes(InputFile file, byte[] head) throws InputException {
        refuse(BINARY, new String(head, StandardCharsets.ISO_8859_1), file);
    }

    static void refuseByText(InputFile file, String head) throws InputException {
        refuse(TEXT, Fields.clean(head), file);
        Kind named = BY_EXTENSION.get(file.extension());
        if (named != null) {
            throw file.place.problem(named.refusal);
        }
    }

    private static void refuse(List<Kind> kinds, String start, InputFile file) throws InputException {
        for (Kind kind : kinds) {
            if (kind.start.matcher(start).lookingAt()) {
                throw file.place.problem(kind.refusal);
            }
        }
    }

    private static final class Kind {
        final Pattern start;
        final String refusal;

        Kind(String name, String start, String advice) {
            this.start = Pattern.compile(start, Pattern.DOTALL);
            refusal = "This is " + name + ", which Multiplex Cascade does not read. " + advice;
        }
    }
}
