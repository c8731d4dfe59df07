package org.multiplexcascade.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.ChartUtilities;
import org.jfree.chart.JFreeChart;
import org.multiplexcascade.wording.Words;

/** A report in the little HTML that Swing renders well. All text given to it stays text. */
public final class Page {
    private static final Logger LOG = Logger.getLogger(Page.class.getName());
    private static final String STYLE =
            "body{font-family:sans-serif;line-height:1.45;max-width:46em;margin:2em auto;padding:0 1em;color:#222}"
                    + "table{border-collapse:collapse;font-size:92%}td,th{border-bottom:1px solid #ddd}"
                    + "img{max-width:100%;height:auto}h2{margin-top:1.6em}code{overflow-wrap:anywhere}";

    private static final String GEPHI_START = "<HTML><BODY>";
    private static final String GEPHI_END = "</BODY></HTML>";

    private final String title;
    private String gephiTail = "";

    /** Each part is given the way to refer to an image. */
    private final List<Function<Function<byte[], String>, String>> parts = new ArrayList<>();

    public Page(String title) {
        this.title = title;
        element("h1", title);
    }

    public Page heading(String text) {
        return element("h2", text);
    }

    public Page subheading(String text) {
        return element("h3", text);
    }

    public Page paragraph(String text) {
        return element("p", text);
    }

    /** A finding that the reader should not miss. */
    public Page finding(String text) {
        return html("<p><b>" + escape(text) + "</b></p>");
    }

    public Page warning(String text) {
        return html("<p style=\"background-color:#fff3cd;color:#4d3800;padding:6px\">" + escape(text) + "</p>");
    }

    /** A warning straight under the title. */
    public Page leadingWarning(String text) {
        warning(text);
        parts.add(1, parts.remove(parts.size() - 1));
        return this;
    }

    public Page code(String text) {
        return html("<p><code>" + escape(text) + "</code></p>");
    }

    public Page bullets(List<String> items) {
        return html(items.stream()
                .map(item -> "<li>" + escape(item) + "</li>")
                .collect(Collectors.joining("", "<ul>", "</ul>")));
    }

    /** The alignment has one letter for each column, l or r. */
    public Page table(String alignment, List<String> header, List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<table cellspacing=\"0\" style=\"margin-top:8px\">")
                .append(row("th", alignment, header));
        rows.forEach(cells -> table.append(row("td", alignment, cells)));
        return html(table.append("</table>").toString());
    }

    /** Shares from 0 to 1 for each pair of things, as coloured percentages. It is a table, so it can be copied and read aloud. */
    public Page heatMap(List<String> names, double[][] shares) {
        StringBuilder table = new StringBuilder("<table cellspacing=\"1\" cellpadding=\"3\"><tr><th></th>");
        IntStream.rangeClosed(1, names.size()).forEach(number -> table.append("<th width=\"22\">" + number + "</th>"));
        for (int row = 0; row < names.size(); row++) {
            table.append("</tr><tr><th align=\"left\">" + (row + 1) + "&nbsp;" + escape(names.get(row)) + "</th>");
            for (int column = 0; column < names.size(); column++) {
                table.append(row == column ? "<td></td>" : heatCell(shares[row][column]));
            }
        }
        return html(table.append("</tr></table>").toString());
    }

    /** The description stands in for the chart where it cannot be seen or drawn. */
    public Page chart(Supplier<JFreeChart> chart, int width, int height, String description) {
        parts.add(images -> {
            try {
                String source =
                        images.apply(ChartUtilities.encodeAsPNG(chart.get().createBufferedImage(width, height)));
                // Gephi embeds an image in a saved project only if it is written just so.
                return "<IMG SRC=\"" + source + "\" ALT=\"" + escape(description) + "\" WIDTH=\"" + width
                        + "\" HEIGHT=\"" + height + "\"></IMG>";
            } catch (IOException | RuntimeException | LinkageError | InternalError e) {
                // A server without fonts, or a full disk, should cost the chart and not the report.
                LOG.log(Level.INFO, "A chart could not be drawn", e);
                return "<p>[" + escape(description + " It could not be drawn: " + e) + "]</p>";
            }
        });
        return this;
    }

    /** Gephi's viewer wraps this in a page of its own: it would print a style sheet, and make each line end a break. */
    public String forGephi() {
        return GEPHI_START + body(Page::temporaryFile) + gephiTail + GEPHI_END;
    }

    /** What lies inside a page that {@link #forGephi} wrote. */
    static String bodyOf(String forGephi) {
        return forGephi.replace(GEPHI_START, "").replace(GEPHI_END, "");
    }

    /** Ends the page with HTML whose charts are temporary files, which a standalone page cannot show. */
    Page inGephiOnly(String html) {
        gephiTail = html;
        return this;
    }

    public String standalone() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\"><title>"
                + escape(title) + "</title><style>" + STYLE + "</style></head><body>\n"
                + body(png -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png))
                        .replace("</IMG>", "")
                + "\n</body></html>\n";
    }

    private String body(Function<byte[], String> images) {
        return parts.stream().map(part -> part.apply(images)).collect(Collectors.joining());
    }

    private Page element(String tag, String text) {
        return html("<" + tag + ">" + escape(text) + "</" + tag + ">");
    }

    private Page html(String html) {
        parts.add(images -> html);
        return this;
    }

    private static String row(String tag, String alignment, List<String> cells) {
        StringBuilder row = new StringBuilder("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String side = alignment.charAt(i) == 'r' ? "right" : "left";
            row.append("<" + tag + " style=\"padding:3px 7px\" valign=\"top\" align=\"" + side + "\">"
                    + escape(cells.get(i)) + "</" + tag + ">");
        }
        return row.append("</tr>").toString();
    }

    /** Only none reads 0, and only all 100. The colour follows the root, as most shares are small. */
    private static String heatCell(double share) {
        double depth = Math.sqrt(share);
        String colour = IntStream.of(Charts.INK.getRed(), Charts.INK.getGreen(), Charts.INK.getBlue())
                .mapToObj(ink -> String.format(Locale.ROOT, "%02x", Math.round(255 + depth * (ink - 255))))
                .collect(Collectors.joining());
        long percent = share < 1 ? Math.min(99, Math.round(100 * share)) : 100;
        return "<td align=\"center\" bgcolor=\"#" + colour + "\" style=\"color:" + (depth > 0.8 ? "#ffffff" : "#000000")
                + "\">" + (percent == 0 && share > 0 ? "&lt;1" : percent) + "</td>";
    }

    /** Also hides the two markers at which Gephi cuts a report apart when it saves and opens a project. */
    private static String escape(String text) {
        return Words.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("file:", "file&#58;")
                .replace("data:", "data&#58;");
    }

    private static String temporaryFile(byte[] png) {
        try {
            Path file = Files.write(Files.createTempFile("multiplex-cascade", ".png"), png);
            file.toFile().deleteOnExit();
            return "file:" + file.toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
