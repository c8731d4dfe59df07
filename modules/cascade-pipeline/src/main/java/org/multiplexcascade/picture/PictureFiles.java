package org.multiplexcascade.picture;

import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.multiplexcascade.core.Monitor;
import org.multiplexcascade.findings.Picture;
import org.multiplexcascade.findings.Playback;
import org.multiplexcascade.output.OutputFile;
import org.multiplexcascade.run.Runner;
import org.multiplexcascade.wording.InputException;
import org.multiplexcascade.wording.Message;

/** Writes pictures and playbacks in the format that a file's name asks for: whole, or on a failure or a cancel not at all. */
public final class PictureFiles {
    public static final List<String> STILLS = List.of("png", "svg", "pdf");
    public static final String ANIMATION = "gif";
    public static final String TIMELINE = "gexf";
    public static final List<String> DRAWN = List.of("png", "svg", "pdf", ANIMATION);
    public static final List<String> ALL = List.of("png", "svg", "pdf", ANIMATION, TIMELINE);

    private static final int PIXELS_PER_POINT = 2;

    private PictureFiles() {}

    /** Refuses on a machine with no fonts, such as a bare server, where Java fails in several ways. */
    public static void requireFonts(Path file) throws InputException {
        try {
            new Line("text", Line.font(Font.PLAIN, 10)).width();
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new InputException(
                    new Message(
                            "Cannot write " + file
                                    + ": Java finds no fonts on this machine. Install fontconfig, a font, and a Java that is not headless."),
                    e);
        }
    }

    public static void write(Picture picture, Positions positions, Arrangement arrangement, Path file, Monitor monitor)
            throws InputException, IOException {
        check(file, STILLS, positions);
        Drawing drawing = new Drawing(picture, positions, arrangement, Runner.part(monitor, 0, 0));
        String extension = OutputFile.extension(file);
        write(file, monitor, out -> {
            if (extension.equals("png")) {
                png(drawing, out, monitor);
            } else if (extension.equals("svg")) {
                XmlOutput xml = new XmlOutput(out);
                drawing.drawOn(new SvgSheet(xml, drawing.width, drawing.height), monitor);
                xml.finish();
            } else {
                pdf(drawing, out, monitor);
            }
        });
    }

    public static void write(
            Playback playback, Positions positions, Arrangement arrangement, Path file, Monitor monitor)
            throws InputException, IOException {
        check(file, List.of(ANIMATION, TIMELINE), positions);
        write(file, monitor, out -> {
            if (OutputFile.extension(file).equals(ANIMATION)) {
                Animation.write(playback, positions, arrangement, out, monitor);
            } else {
                new TimelineFile(playback, positions, new XmlOutput(out)).write(monitor);
            }
        });
    }

    private static void check(Path file, List<String> extensions, Positions positions) throws InputException {
        OutputFile.check(file, extensions);
        if (!OutputFile.extension(file).equals(TIMELINE)) {
            requireFonts(file);
        }
        requireSpread(positions, "Cannot write " + file);
    }

    private static void requireSpread(Positions positions, String refusal) throws InputException {
        if (positions.width + positions.height == 0) {
            throw new InputException(refusal + ": all nodes lie on one spot. Run a layout first.");
        }
    }

    /** What a PNG file would hold. */
    public static BufferedImage image(Picture picture, Positions positions, Arrangement arrangement, Monitor monitor)
            throws InputException {
        requireSpread(positions, "Cannot draw the picture");
        try {
            return image(new Drawing(picture, positions, arrangement, Runner.part(monitor, 0, 0)), monitor);
        } catch (IOException e) {
            throw new UncheckedIOException("Drawing in memory writes no file", e);
        }
    }

    private static BufferedImage image(Drawing drawing, Monitor monitor) throws IOException {
        BufferedImage image = drawing.newImage(PIXELS_PER_POINT);
        drawing.drawOn(new GraphicsSheet(image, PIXELS_PER_POINT), monitor);
        return image;
    }

    private static void write(Path file, Monitor monitor, OutputFile.Content<OutputStream> content) throws IOException {
        OutputFile.write(file, draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            Runner.checkpoint(monitor, 1);
        });
    }

    private static void png(Drawing drawing, OutputStream out, Monitor monitor) throws IOException {
        try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image(drawing, monitor), "png", png);
        }
    }

    private static void pdf(Drawing drawing, OutputStream out, Monitor monitor) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(drawing.width, drawing.height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                drawing.drawOn(new PdfSheet(content, drawing.height), monitor);
            }
            document.save(out);
        }
    }
}
