package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multiplexcascade.cli.Svg.elements;
import static org.multiplexcascade.cli.Svg.number;
import static org.multiplexcascade.cli.Svg.text;
import static org.multiplexcascade.cli.Svg.xml;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.Figure;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.Activation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class LayerPicturesTest {
    @TempDir
    Path folder;

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder edges = new StringBuilder();

    private void node(int id, String label, double x, double y) {
        nodes.append("<node id='%d' label='%s'><viz:position x='%s' y='%s'/></node>".formatted(id, label, x, y));
    }

    private void edge(int source, int target, String layer) {
        edges.append(
                "<edge id='%d' source='%d' target='%d' kind='%s'/>".formatted(edges.length(), source, target, layer));
    }

    private Document draw(String command, Object... options) throws Exception {
        List<Object> arguments = new ArrayList<>(List.of(command, network(), "-o", folder.resolve("out.svg")));
        arguments.addAll(List.of(options));
        Cli.ok(arguments.toArray());
        return xml(folder.resolve("out.svg"));
    }

    private Path network() throws IOException {
        return Files.writeString(folder.resolve("network.gexf"), """
            <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
            <graph defaultedgetype="undirected"><nodes>%s</nodes><edges>%s</edges></graph></gexf>
            """.formatted(nodes, edges));
    }

    /** The chain a-b-c-d at work, and b-d at lunch. */
    private void colleagues() {
        IntStream.range(0, 4).forEach(i -> node(i, "abcd".substring(i, i + 1), 100 * i, 30 * i * i));
        IntStream.range(0, 3).forEach(i -> edge(i, i + 1, "work"));
        edge(1, 3, "lunch");
    }

    /** From left to right, without their rims and the legend's, which are the only ones of radius 6. */
    private static List<Element> discs(Document svg) {
        return elements(svg, "circle").stream()
                .filter(disc -> !disc.getAttribute("style").contains("none") && number(disc, "r") != 6)
                .sorted(Comparator.comparingDouble(disc -> number(disc, "cx")))
                .toList();
    }

    private static Color colour(Element disc) {
        return Color.decode(disc.getAttribute("style").substring("fill:".length()));
    }

    @Test
    void eachLayerShowsItsOwnNodesAtTheSamePlaces() throws Exception {
        colleagues();
        Document svg = draw("layers");
        assertThat(text(svg)).containsSubsequence("lunch 2 nodes, 1 edge", "work 4 nodes, 3 edges");
        List<Element> discs = discs(svg);
        assertThat(discs).hasSize(6);
        List<Element> headings = elements(svg, "text").stream()
                .filter(line -> line.getTextContent().matches("lunch|work"))
                .toList();
        double shift = number(headings.get(1), "x") - number(headings.get(0), "x");
        for (int[] same : new int[][] {{0, 3}, {1, 5}}) {
            Element atLunch = discs.get(same[0]);
            Element atWork = discs.get(same[1]);
            assertThat(number(atWork, "cx") - number(atLunch, "cx")).isBetween(shift - 0.02, shift + 0.02);
            assertThat(atWork.getAttribute("cy")).isEqualTo(atLunch.getAttribute("cy"));
            assertThat(colour(atWork)).isNotEqualTo(colour(atLunch));
        }
        assertThat(text(draw("layers", "--layers", "work"))).contains("Not in use: \"lunch\".");
    }

    @Test
    void aResultColoursEveryLayerAlike() throws Exception {
        colleagues();
        // b hears the seed with chance 1/2, and c hears b with chance 1/2.
        Document svg = draw("spread", "--seeds", "a", "--blocked", "d", "--by-layer");
        assertThat(discs(svg))
                .extracting(LayerPicturesTest::colour)
                .containsExactly(Activation.colour(0.5), Activation.colour(0.5), Activation.colour(0.25));
    }

    @Test
    void javaDrawsWhatTheCommandsDo() throws Exception {
        colleagues();
        Path fromJava = folder.resolve("java.svg");
        draw("layers");
        Snapshot snapshot = Snapshot.take(Workspaces.currentGraph().orElseThrow());
        Figure.ofLayers(snapshot).write(fromJava, Monitor.NONE);
        assertThat(fromJava).hasSameTextualContentAs(folder.resolve("out.svg"));

        RunOptions options = RunOptions.defaults();
        Figure.ofCentrality(snapshot, Cascades.centrality(snapshot.multiplex(), options, Monitor.NONE), options)
                .byLayer()
                .write(fromJava, Monitor.NONE);
        assertThat(text(draw("centrality", "--by-layer"))).contains("lunch 2 nodes");
        assertThat(fromJava).hasSameTextualContentAs(folder.resolve("out.svg"));
    }

    @Test
    void ofManyLayersTheSmallestAreLeftOutAndNamed() throws Exception {
        IntStream.range(0, 19).forEach(i -> node(i, "n" + i, i, i * i));
        // Layer k has k edges.
        IntStream.rangeClosed(1, 18).forEach(k -> IntStream.rangeClosed(1, k).forEach(i -> edge(0, i, "L" + k)));
        Document svg = draw("layers");
        assertThat(elements(svg, "text").stream().map(Element::getTextContent).filter(line -> line.matches("L\\d+")))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(3, 18).mapToObj(k -> "L" + k).toList());
        assertThat(text(svg)).contains("of 18. Left out, with at most 2 edges: \"L2\" and \"L1\".");
    }

    @Test
    void byLayerWithoutAPictureIsRefused() {
        Cli run = Cli.run("centrality", Cli.FLORENTINE, "--by-layer", "-o", folder.resolve("out.csv"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("needs a picture");
    }

    /** On crowded networks whose nodes and layers have long names. */
    @ParameterizedTest
    @CsvSource({"1, 8, 1", "2, 18, 13", "3, 28, 2", "4, 110, 5", "5, 200, 30"})
    void noTwoTextsOverlapOrLeaveThePage(long randomSeed, int nodeCount, int layerCount) throws Exception {
        Random random = new Random(randomSeed);
        for (int i = 0; i < nodeCount; i++) {
            double x = Math.pow(random.nextGaussian(), 3);
            node(i, "Wg".repeat(random.nextInt(1 + i % 20)) + i, 100 * x, 100 * random.nextGaussian());
            for (int tie = 0; tie < 3; tie++) {
                int layer = random.nextInt(layerCount);
                edge(i, (i + 1 + random.nextInt(nodeCount - 1)) % nodeCount, "Layer Wg ".repeat(layer % 7) + layer);
            }
        }
        List<Document> pictures = List.of(
                draw("layers"),
                draw("centrality", "--samples", 20),
                draw("centrality", "--samples", 20, "--by-layer"),
                draw("spread", "--seeds", "0,1,2,3", "--blocked", "4,5", "--strength", 0.1, "--samples", 200),
                draw("trace", "--seeds", "0,1,2,3", "--blocked", "4,5"),
                draw("trace", "--seeds", "0,1,2,3", "--blocked", "4,5", "--by-layer"));
        for (Document svg : pictures) {
            Element root = svg.getDocumentElement();
            Rectangle2D page = new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
            List<Element> texts = elements(svg, "text");
            List<Rectangle2D> boxes = texts.stream().map(Svg::box).toList();
            assertThat(boxes).hasSizeGreaterThan(8).allMatch(page::contains);
            for (int i = 0; i < boxes.size(); i++) {
                assertThat(boxes.subList(0, i))
                        .as("texts under \"%s\"", texts.get(i).getTextContent())
                        .noneMatch(boxes.get(i)::intersects);
            }
        }
    }
}
