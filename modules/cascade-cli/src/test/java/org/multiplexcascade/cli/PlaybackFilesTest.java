package org.multiplexcascade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multiplexcascade.core.Cascades;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.core.RunOptions;
import org.multiplexcascade.findings.LayerColours;
import org.multiplexcascade.gephi.graph.Workspaces;
import org.multiplexcascade.layers.Figure;
import org.multiplexcascade.layers.Snapshot;
import org.multiplexcascade.panel.Activation;

class PlaybackFilesTest {
    private static final Color SEED = Activation.SEED_COLOUR;
    private static final Color NEW = Activation.colour(0.4);
    private static final Color OLD = Activation.colour(1);

    @TempDir
    Path folder;

    /** Nodes n0, n1 and so on from left to right. Each listens to the one before, in two layers by turns. */
    private Path chain(int length, String moreEdges) throws IOException {
        StringBuilder gexf = new StringBuilder("""
            <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
            <graph defaultedgetype="directed">
            <attributes class="node"><attribute id="0" title="age" type="integer"/></attributes><nodes>""");
        for (int i = 0; i < length; i++) {
            gexf.append("""
                <node id="n%d"><attvalues><attvalue for="0" value="%d"/></attvalues><viz:position x="%d" y="0"/></node>
                """.formatted(i, 20 + i, 100 * i));
        }
        gexf.append("</nodes><edges>");
        for (int i = 1; i < length; i++) {
            gexf.append(edge(i, i - 1, i % 2 == 1 ? "work" : "lunch"));
        }
        return Files.writeString(folder.resolve("chain.gexf"), gexf + moreEdges + "</edges></graph></gexf>");
    }

    private static String edge(int listener, int speaker, String layer) {
        return "<edge id=\"%1$d-%2$d-%3$s\" source=\"n%1$d\" target=\"n%2$d\" kind=\"%3$s\"/>"
                .formatted(listener, speaker, layer);
    }

    @Test
    void oneCascadeGainsANodeAndItsTieInEachFrame() throws IOException {
        Path gif = folder.resolve("out.gif");
        Cli.ok("trace", chain(4, ""), "--seeds", "n0", "-o", gif);
        List<BufferedImage> frames = frames(gif);
        assertThat(frames)
                .extracting(frame -> along(frame, 4))
                .containsExactly(
                        List.of(SEED, Color.WHITE, Color.WHITE, Color.WHITE),
                        List.of(SEED, NEW, Color.WHITE, Color.WHITE),
                        List.of(SEED, OLD, NEW, Color.WHITE),
                        List.of(SEED, OLD, OLD, NEW));
        // Half way between two nodes. The layers take their colours in order of name.
        assertThat(along(frames.get(1), 7).get(1)).isEqualTo(LayerColours.at(1));
        assertThat(along(frames.get(1), 7).get(3)).isNotEqualTo(LayerColours.at(0));
        assertThat(along(frames.get(2), 7).get(3)).isEqualTo(LayerColours.at(0));
    }

    @Test
    void theChancesEndOnTheExactOnes() throws IOException {
        Path gif = folder.resolve("out.gif");
        // n2 listens to n3 as much as to n1.
        Cli.ok("spread", chain(4, edge(2, 3, "lunch")), "--seeds", "n0", "-o", gif);
        List<BufferedImage> frames = frames(gif);
        assertThat(frames).hasSize(4);
        assertThat(along(frames.get(1), 4)).containsExactly(SEED, OLD, Color.WHITE, Color.WHITE);
        assertThat(along(frames.get(3), 4)).containsExactly(SEED, OLD, Activation.colour(0.5), Activation.colour(0.5));
    }

    @Test
    void aLongCascadeGetsSixtyFramesAndStillEnds() throws IOException {
        Path gif = folder.resolve("out.gif");
        Cli.ok("trace", chain(90, ""), "--seeds", "n0", "-o", gif);
        List<BufferedImage> frames = frames(gif);
        assertThat(frames).hasSize(60);
        assertThat(along(frames.get(59), 2)).containsExactly(SEED, NEW);
        assertThat(along(frames.get(58), 2)).containsExactly(SEED, Color.WHITE);
    }

    @Test
    void gephiReadsEachNodesStepAsItsTimeAndKnowsTheTiesThatFired() throws IOException {
        Path timeline = folder.resolve("times.gexf");
        Path chain = chain(5, edge(0, 1, "work"));
        Cli.ok("trace", chain, "--seeds", "n0", "--blocked", "n3", "--timeline", timeline);
        assertThat(Cli.ok("layers", chain).out())
                .isEqualTo(Cli.ok("layers", timeline).out());
        Graph graph = Workspaces.currentGraph().orElseThrow().getGraph();
        assertThat(times(graph)).containsExactly("[[0.0, 3.0]]", "[[1.0, 3.0]]", "[[2.0, 3.0]]", "[]", "[]");
        assertThat(graph.getModel().getTimeBounds().getHigh()).isEqualTo(3);
        assertThat(graph.getNode("n4").getAttribute("0")).isEqualTo(24);
        assertThat(graph.getEdges().toArray())
                .filteredOn(edge -> edge.getAttribute("cascade_fired").equals(true))
                .extracting(edge ->
                        edge.getSource().getId() + ">" + edge.getTarget().getId() + " " + edge.getTypeLabel())
                .containsExactlyInAnyOrder("n1>n0 work", "n2>n1 lunch");
    }

    @Test
    void amongManyCascadesANodeAppearsAtItsMedianStep() throws IOException {
        Path timeline = folder.resolve("times.gexf");
        // n3 listens to the seed in one cascade of three, and otherwise activates at step 3.
        Cli.ok(
                "spread",
                chain(4, edge(3, 0, "work") + edge(3, 2, "work").replace("id=\"", "id=\"x")),
                "--seeds",
                "n0",
                "--timeline",
                timeline);
        Cli.ok("layers", timeline);
        assertThat(times(Workspaces.currentGraph().orElseThrow().getGraph()))
                .containsExactly("[[0.0, 4.0]]", "[[1.0, 4.0]]", "[[2.0, 4.0]]", "[[3.0, 4.0]]");
    }

    @Test
    void aTimelineReplacesNeitherTheInputNorTheOtherOutput() throws IOException {
        Path chain = chain(3, "");
        Path out = folder.resolve("out.gexf");
        assertThat(Cli.run("trace", chain, "--seeds", "n0", "--timeline", chain).err())
                .contains("would replace the input");
        assertThat(Cli.run("trace", chain, "--seeds", "n0", "--timeline", out, "-o", out)
                        .err())
                .contains("would replace the other output");
        assertThat(Cli.run("centrality", chain, "-o", folder.resolve("out.gif")).err())
                .contains("have a playback");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "svg", "pdf", "gif", "gexf"})
    void javaWritesWhatTheCommandDoesAndACancelLeavesTheEarlierFile(String extension) throws Exception {
        Path file = folder.resolve("out." + extension);
        Cli.ok("spread", chain(4, ""), "--seeds", "n0", extension.equals("gexf") ? "--timeline" : "-o", file);
        byte[] written = Files.readAllBytes(file);
        Snapshot snapshot = Snapshot.take(Workspaces.currentGraph().orElseThrow());
        int[] seeds = {snapshot.findNode("n0")};
        RunOptions options = RunOptions.defaults();
        Figure figure = Figure.ofSpread(
                snapshot,
                seeds,
                Cascades.spread(snapshot.multiplex(), seeds, options, Monitor.NONE),
                Cascades.dynamics(snapshot.multiplex(), seeds, options, Monitor.NONE),
                options);
        Files.writeString(file, "earlier");
        Monitor halfWay = new Monitor() {
            private double done;

            @Override
            public void progress(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done >= 0.3;
            }
        };
        assertThatThrownBy(() -> figure.write(file, halfWay)).isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).hasSize(2);
        figure.write(file, Monitor.NONE);
        // A PDF holds an id made from the time.
        int compared = extension.equals("pdf") ? written.length / 2 : written.length;
        assertThat(Files.readAllBytes(file)).startsWith(Arrays.copyOf(written, compared));
    }

    private static List<String> times(Graph graph) {
        return Arrays.stream(graph.getNodes().toArray())
                .map(node -> Arrays.toString(node.getIntervals()))
                .toList();
    }

    /** As a viewer shows them, each over the one before. */
    private static List<BufferedImage> frames(Path gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        List<BufferedImage> frames = new ArrayList<>();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                BufferedImage shown =
                        new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
                shown.createGraphics().drawImage(i == 0 ? shown : frames.get(i - 1), 0, 0, null);
                shown.createGraphics().drawImage(reader.read(i), 0, 0, null);
                frames.add(shown);
            }
        }
        return frames;
    }

    /** The colours at evenly spaced points from the middle of the seed, on the left, to the point opposite. */
    private static List<Color> along(BufferedImage image, int points) {
        IntSummaryStatistics across = new IntSummaryStatistics();
        IntSummaryStatistics down = new IntSummaryStatistics();
        for (int y = 0; y < image.getHeight() * 2 / 3; y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRGB(x, y) == SEED.getRGB()) {
                    across.accept(x);
                    down.accept(y);
                }
            }
        }
        int left = (int) across.getAverage();
        return IntStream.range(0, points)
                .mapToObj(i -> new Color(image.getRGB(
                        left + i * (image.getWidth() - 2 * left - 1) / (points - 1), (int) down.getAverage())))
                .toList();
    }
}
