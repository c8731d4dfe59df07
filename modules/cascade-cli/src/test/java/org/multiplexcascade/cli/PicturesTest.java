package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.cli.Svg.elements;
import static org.multiplexcascade.cli.Svg.text;
import static org.multiplexcascade.cli.Svg.xml;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.panel.Activation;
import org.multiplexcascade.panel.session.CascadeSession;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class PicturesTest {
    private static final String MARKUP = "<script>&名😀";

    /** From a, b follows with chance 1/2, and c and d with 1/4. */
    private static final List<Color> FROM_A =
            List.of(Activation.SEED_COLOUR, Activation.colour(0.5), Activation.colour(0.25), Activation.colour(0.25));

    @TempDir
    Path folder;

    private Path path;

    /** Four green nodes in a row from left to right. */
    @BeforeEach
    void writePath() throws IOException {
        String nodes = "";
        for (int i = 0; i < 4; i++) {
            nodes += """
                <node id="%s" label="%s"><viz:color r="0" g="160" b="0"/><viz:position x="%d" y="0"/></node>
                """.formatted("abcd".charAt(i), i == 1 ? "&lt;script&gt;&amp;名😀" : "abcd".charAt(i), 100 * i);
        }
        path = Files.writeString(folder.resolve("path.gexf"), """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
            <graph defaultedgetype="undirected"><nodes>%s</nodes><edges>
            <edge id="1" source="a" target="b"/><edge id="2" source="b" target="c"/><edge id="3" source="c" target="d"/>
            </edges></graph></gexf>
            """.formatted(nodes));
    }

    private Path spread(String extension) {
        Path file = folder.resolve("out." + extension);
        Cli.ok("spread", path, "--seeds", "a", "-o", file);
        return file;
    }

    @Test
    void pngHasTheWindowsColours() throws IOException {
        assertThat(discs(ImageIO.read(spread("png").toFile()))).isEqualTo(FROM_A);
    }

    @Test
    void pdfHasTheWindowsColours() throws IOException {
        try (PDDocument pdf = PDDocument.load(spread("pdf").toFile())) {
            assertThat(discs(new PDFRenderer(pdf).renderImage(0, 2))).isEqualTo(FROM_A);
        }
    }

    @Test
    void svgHasALegendAndKeepsUsersTextAsText() throws Exception {
        Document svg = xml(spread("svg"));
        assertThat(svg.getDoctype()).isNull();
        assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(elements(svg, "script")).isEmpty();
        assertThat(elements(svg, "text"))
                .extracting(Element::getTextContent)
                .contains(MARKUP, "a", "c", "d", "Chance of ending up active", "0%", "100%", "Seed");
    }

    @Test
    void gexfHasTheColoursAndOneLegendInWords() throws Exception {
        path = spread("gexf");
        Document gexf = xml(spread("gexf"));
        assertThat(colours(gexf)).isEqualTo(FROM_A);
        assertThat(elements(gexf, "description").get(0).getTextContent()).containsOnlyOnce("Seeds are blue.");
    }

    @Test
    void aProjectOpensWithItsSeedsAndSomethingToRestore() {
        Path project = spread("gephi");
        Workspaces.controller().closeCurrentProject();
        Workspaces.controller().openProject(project.toFile());
        GraphModel model = Workspaces.currentGraph().orElseThrow();
        CascadeSession session = CascadeSession.of(model).orElseThrow();
        assertThat(session.seeds()).containsExactly(model.getGraph().getNode("a"));
        assertThat(session.canRestoreColours()).isTrue();
    }

    @Test
    void centralityIsDrawnFromOneToTheHighestButLeavesAGraphsColours() throws Exception {
        Cli.ok("centrality", path, "-o", folder.resolve("out.png"));
        Color end = Activation.colour(0.5);
        Color middle = Activation.colour(1);
        assertThat(discs(ImageIO.read(folder.resolve("out.png").toFile()))).containsExactly(end, middle, middle, end);
        Cli.ok("centrality", path, "-o", folder.resolve("out.gexf"));
        assertThat(colours(xml(folder.resolve("out.gexf")))).containsOnly(new Color(0, 160, 0));
    }

    @Test
    void bestSeedsAreDrawnWithTheirCascade() throws IOException {
        Cli.ok("best-seeds", path, "-k", 2, "-o", folder.resolve("out.png"));
        assertThat(discs(ImageIO.read(folder.resolve("out.png").toFile())))
                .containsExactlyInAnyOrder(
                        Activation.SEED_COLOUR, Activation.SEED_COLOUR, Activation.colour(1), Activation.colour(1));
    }

    @Test
    void aTableWithoutPositionsIsLaidOut() throws Exception {
        path = Files.writeString(folder.resolve("ties.csv"), "source,target\na,b\nb,c\nc,d\n");
        assertThat(elements(xml(spread("svg")), "text"))
                .extracting(Element::getTextContent)
                .contains("a", "b", "c", "d");
    }

    @Test
    void aCommandWithNothingToDrawRefusesBeforeReading() {
        Cli run = Cli.run("compare", folder.resolve("missing.gexf"), "-o", folder.resolve("out.png"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("draw a picture");
    }

    @Test
    void blockDrawsItsChoiceBesideThoseBlockedAlreadyInShapesOfTheirOwn() throws Exception {
        Path file = folder.resolve("out.svg");
        Cli.ok("block", path, "--seeds", "a", "--blocked", "d", "-k", 1, "-o", file);
        Document svg = xml(file);
        assertThat(text(svg))
                .contains(
                        "On average 1.00 of 4 nodes",
                        "Blocked: \"d\"",
                        "Chosen for blocking: \"" + MARKUP,
                        "Seed Blocked Not reached");
        // Only c, and its mark in the legend, each with a rim.
        assertThat(elements(svg, "circle")).hasSize(4);
    }

    @Test
    void smallChancesGetASquareRootScaleThatTheLegendNames() throws Exception {
        assertThat(text(xml(spread("svg")))).doesNotContain("square-root");
        // b follows with chance 0.08, and c and d with far less.
        Cli.ok("spread", path, "--seeds", "a", "--strength", 0.16, "-o", folder.resolve("out.png"));
        assertThat(discs(ImageIO.read(folder.resolve("out.png").toFile())).get(1))
                .isEqualTo(Activation.colour(Math.sqrt(0.08)));
        Cli.ok(
                "spread",
                path,
                "--seeds",
                "a",
                "--strength",
                0.16,
                "--value-from",
                "label=c",
                "-o",
                folder.resolve("out.svg"));
        assertThat(text(xml(folder.resolve("out.svg"))))
                .contains("(square-root scale) 0% 1% 10% 25% 50% 100%", "Totals are in \"label=c\".");
    }

    @Test
    void blockAndTraceLeaveAGraphsColours() throws Exception {
        Path file = folder.resolve("out.gexf");
        Cli.ok("block", path, "--seeds", "a", "-k", 1, "-o", file);
        Cli.ok("trace", file, "--seeds", "a", "-o", file);
        assertThat(colours(xml(file))).containsOnly(new Color(0, 160, 0));
    }

    /** The colours of the wide, coloured stretches along the line through the nodes, from the left. */
    private static List<Color> discs(BufferedImage image) {
        return IntStream.range(image.getHeight() / 4, image.getHeight() * 3 / 4)
                .mapToObj(y -> image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth()))
                .map(row -> IntStream.range(1, row.length - 40)
                        .filter(x -> row[x] != row[x - 1]
                                && Arrays.stream(row, x, x + 40).allMatch(rgb -> rgb == row[x]))
                        .mapToObj(x -> new Color(row[x]))
                        .filter(colour -> !colour.equals(Color.WHITE))
                        .toList())
                .filter(colours -> colours.size() == 4)
                .findFirst()
                .orElse(List.of());
    }

    private static List<Color> colours(Document gexf) {
        return elements(gexf, "color").stream()
                .filter(colour -> colour.getParentNode().getLocalName().equals("node"))
                .map(colour -> new Color(
                        Integer.parseInt(colour.getAttribute("r")),
                        Integer.parseInt(colour.getAttribute("g")),
                        Integer.parseInt(colour.getAttribute("b"))))
                .toList();
    }
}
