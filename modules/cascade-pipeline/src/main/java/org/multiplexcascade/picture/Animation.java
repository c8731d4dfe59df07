package org.multiplexcascade.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.run.Runner;

/** Writes a playback as a GIF that loops. It holds one frame at a time, and writes only the pixels that change. */
final class Animation {
    private static final int MOST_FRAMES = 60;
    private static final double PIXELS_PER_POINT = 1.25;
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    // In hundredths of a second.
    private static final int SLOWEST_FRAME = 90;
    private static final int LAST_FRAME = 300;
    private static final int WHOLE_PLAYBACK = 1500;

    private Animation() {}

    static void write(
            Playback playback, Positions positions, Arrangement arrangement, OutputStream out, Monitor monitor)
            throws IOException {
        Drawing drawing =
                new Drawing(playback.frame(0, playback.lastStep), positions, arrangement, Runner.part(monitor, 0, 0));
        BufferedImage ground = drawing.newImage(PIXELS_PER_POINT);
        drawing.drawGround(new GraphicsSheet(ground, PIXELS_PER_POINT), Runner.part(monitor, 0, 0.1));
        BufferedImage frame = drawing.newImage(PIXELS_PER_POINT);
        int[] pixels = ((DataBufferInt) frame.getRaster().getDataBuffer()).getData();
        GifPalette palette = new GifPalette(drawing.arrows.meanings().values());
        BufferedImage changes = new BufferedImage(
                frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
        byte[] indices = ((DataBufferByte) changes.getRaster().getDataBuffer()).getData();
        int[] before = new int[pixels.length];
        int[] steps = steps(playback.lastStep);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream gif = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(gif);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < steps.length; i++) {
                ground.copyData(frame.getRaster());
                drawing.drawState(
                        new GraphicsSheet(frame, PIXELS_PER_POINT),
                        playback.frame(steps[Math.max(0, i - 1)], steps[i]),
                        Runner.part(monitor, 0.1 + 0.9 * i / steps.length, 0.1 + 0.9 * (i + 1) / steps.length));
                for (int pixel = 0; pixel < pixels.length; pixel++) {
                    indices[pixel] = i > 0 && pixels[pixel] == before[pixel]
                            ? GifPalette.UNCHANGED
                            : palette.indexOf(pixels[pixel]);
                    before[pixel] = pixels[pixel];
                }
                append(
                        writer,
                        changes,
                        i == 0,
                        i == steps.length - 1 ? LAST_FRAME : Math.min(SLOWEST_FRAME, WHOLE_PLAYBACK / steps.length));
                gif.flush();
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** The steps that get a frame. A long cascade keeps its first steps, where most happens, and skips more and more. */
    private static int[] steps(int last) {
        int count = Math.min(MOST_FRAMES, last + 1);
        double skipped = last + 1 - count;
        return IntStream.range(0, count)
                .map(i -> i + (int) (skipped * Math.pow(i / (MOST_FRAMES - 1.0), 3)))
                .toArray();
    }

    private static void append(ImageWriter writer, BufferedImage image, boolean isFirst, int delay) throws IOException {
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "GraphicControlExtension",
                "disposalMethod",
                "doNotDispose",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "TRUE",
                "transparentColorIndex",
                GifPalette.UNCHANGED,
                "delayTime",
                delay));
        if (isFirst) {
            // Netscape's extension, with a count of 0, loops for ever.
            IIOMetadataNode loop =
                    node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions")).appendChild(loop);
        }
        IIOMetadata about = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
        about.mergeTree(FORMAT, root);
        writer.writeToSequence(new IIOImage(image, null, about), plain);
    }

    private static IIOMetadataNode node(String name, Object... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
        return node;
    }
}
