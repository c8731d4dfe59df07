package org.multiplexcascade.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Ranks;
import org.multiplexcascade.mapping.Layer;
import org.multiplexcascade.mapping.MappedNetwork;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.wording.Words;

/** The layers side by side, each in a frame under its name, at one scale and with the same positions. */
final class LayerGrid implements Body {
    private static final int MOST_LAYERS = 16;
    private static final int MOST_NAMED_AS_LEFT_OUT = 12;
    private static final int NARROWEST = 300;
    private static final int GAP = 10;
    private static final int HEADING = 38;
    private static final int PADDING = 8;
    private static final Font NAME = Line.font(Font.BOLD, 14);
    private static final Font COUNTS = Line.font(Font.PLAIN, 11);
    private static final Color FRAME = new Color(0xC8CCD1);

    private final MappedNetwork network;
    /** From the most edges down. */
    private final int[] bySize;

    private final int[] shown;
    private final List<Rectangle2D> frames = new ArrayList<>();
    private final List<GraphDrawing> graphs = new ArrayList<>();

    /** It takes the left side, top and width of the room. */
    LayerGrid(Picture picture, Positions positions, Arrows arrows, Rectangle2D room, Monitor monitor) {
        network = picture.network;
        bySize = Ranks.bySize(network.layers());
        shown = Arrays.stream(bySize).limit(MOST_LAYERS).sorted().toArray();
        int columns = columns(network);
        double width = (room.getWidth() + GAP) / columns - GAP;
        double height = GraphDrawing.heightFor(width, positions);
        for (int place = 0; place < shown.length; place++) {
            Runner.checkpoint(monitor, place, shown.length);
            double x = room.getX() + (place % columns) * (width + GAP);
            double y = room.getY() + Math.floorDiv(place, columns) * (HEADING + height + GAP);
            frames.add(new Rectangle2D.Double(x, y, width, HEADING + height));
            Rectangle2D area = new Rectangle2D.Double(x, y + HEADING, width, height);
            graphs.add(new GraphDrawing(picture, positions, arrows, area, OptionalInt.of(shown[place])));
        }
    }

    /** The least width at which each layer can be read. */
    static int widthFor(MappedNetwork network) {
        return columns(network) * (NARROWEST + GAP) - GAP;
    }

    private static int columns(MappedNetwork network) {
        int count = Math.min(MOST_LAYERS, network.layers().size());
        return count <= 3 ? count : (int) Math.ceil(Math.sqrt(count));
    }

    @Override
    public double bottom() {
        return frames.get(frames.size() - 1).getMaxY();
    }

    @Override
    public List<String> omissions() {
        List<String> notes = new ArrayList<>();
        notes.add("A node has the same place in every layer, and is drawn only where it has a tie.");
        if (shown.length < bySize.length) {
            List<String> leftOut = Arrays.stream(bySize)
                    .skip(shown.length)
                    .mapToObj(layer -> network.layers().get(layer).name)
                    .collect(Collectors.toList());
            notes.add("Drawn are the " + shown.length + " layers with most edges, of " + Words.number(bySize.length)
                    + ". Left out, with at most "
                    + Words.count(network.layers().get(bySize[shown.length]).edges, "edge") + ": "
                    + Words.quotedList(leftOut, MOST_NAMED_AS_LEFT_OUT) + ".");
        }
        List<String> unused = network.allLayers().stream()
                .filter(layer -> !layer.isUsed)
                .map(layer -> layer.name)
                .collect(Collectors.toList());
        if (!unused.isEmpty()) {
            notes.add("Not in use: " + Words.quotedList(unused, MOST_NAMED_AS_LEFT_OUT) + ".");
        }
        graphs.forEach(graph -> notes.addAll(graph.omissions()));
        return notes;
    }

    @Override
    public void drawGround(Sheet sheet, Monitor monitor) throws IOException {
        for (int place = 0; place < shown.length; place++) {
            Rectangle2D frame = frames.get(place);
            Layer layer = network.layers().get(shown[place]);
            double left = frame.getX() + PADDING;
            double width = frame.getWidth() - 2 * PADDING;
            sheet.stroke(frame, FRAME, 0.8);
            sheet.write(new Line(layer.name, NAME).shortenedTo(width), left, frame.getY() + 19, Sheet.INK);
            sheet.write(
                    new Line(Words.count(layer.nodes, "node") + ", " + Words.count(layer.edges, "edge"), COUNTS),
                    left,
                    frame.getY() + HEADING - 4,
                    Sheet.SOFT_INK);
            graphs.get(place).drawGround(sheet, share(monitor, place));
        }
    }

    @Override
    public void drawState(Sheet sheet, Picture state, Monitor monitor) throws IOException {
        for (int place = 0; place < shown.length; place++) {
            graphs.get(place).drawState(sheet, state, share(monitor, place));
        }
    }

    private Monitor share(Monitor whole, int place) {
        return Runner.part(whole, (double) place / shown.length, (place + 1.0) / shown.length);
    }
}
