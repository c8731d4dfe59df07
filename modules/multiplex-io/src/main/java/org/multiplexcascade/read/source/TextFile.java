package org.multiplexcascade.read.source;

import static org.multiplexcascade.read.ReadingSettings.ENCODING;
import static org.multiplexcascade.read.ReadingSettings.FORMAT;
import static org.multiplexcascade.read.source.Hints.hint;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.multiplexcascade.wording.InputException;

/** A file whose encoding has been settled and checked from end to end. All text is read through this class. */
public final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char UNDECODABLE = '\uffff';
    private static final int SAMPLE_LENGTH = 1 << 16;
    private static final double SHARE_OF_SCAN = 0.1;
    private static final double SHARE_OF_PARSING = 0.55;

    /** Set below what the shortest row takes, so that no file which fits is refused. */
    private static final long BYTES_PER_LINE = 24;

    public final InputFile file;
    public final Place place;

    private final Reading reading;
    private final Charset charset;
    private long length;
    private long lineCount = 1;
    private long firstUndecodableLine;
    private long firstAccentedLine;

    /** The content, if only a part of the file is data. */
    private @Nullable String fenced;

    /** Takes the lines of a file, numbered from 1. */
    public interface LineHandler {
        /** Takes one line that is not blank, without the blanks around it. */
        void accept(long number, String line) throws InputException;
    }

    private TextFile(InputFile file, Reading reading, Charset charset) {
        this.file = file;
        this.place = file.place;
        this.reading = reading;
        this.charset = charset;
    }

    /** Settles the encoding: by the file's mark, the user's word, the file's declaration, and last by trying. */
    public static TextFile of(InputFile file, Reading reading) throws InputException {
        refuseUnreadKinds(file, reading);
        Optional<Charset> stated = statedCharset(file, reading);
        TextFile text = new TextFile(file, reading, stated.orElse(StandardCharsets.UTF_8)).scan();
        if (text.firstUndecodableLine > 0 && stated.isEmpty() && text.firstAccentedLine == 0) {
            text = new TextFile(file, reading, WESTERN).scan();
            reading.note(file.name() + " is not in UTF-8, so it was read as Western European (windows-1252). If the"
                    + " letters on line " + text.firstAccentedLine
                    + " come out wrong, name its encoding" + hint(ENCODING));
        }
        if (text.firstUndecodableLine > 0) {
            throw file.place.problem(
                    text.firstUndecodableLine,
                    "This line is not valid " + stated.orElse(StandardCharsets.UTF_8)
                            + ". Save the file as UTF-8, or name its encoding"
                            + hint(ENCODING.option() + ", such as windows-1250 or Shift_JIS"));
        }
        if (MarkdownFence.opensIn(text.firstLines())) {
            text.keepToFence();
        }
        return text;
    }

    private static void refuseUnreadKinds(InputFile file, Reading reading) throws InputException {
        try (InputStream in = file.open()) {
            byte[] head = in.readNBytes(UnreadKinds.HEAD_LENGTH);
            UnreadKinds.refuseByBytes(file, head);
            if (reading.get(FORMAT).isEmpty()) {
                UnreadKinds.refuseByText(
                        file, new String(head, Encodings.marked(head).orElse(StandardCharsets.UTF_8)));
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private void keepToFence() throws InputException {
        requireRoomForLines();
        try (BufferedReader in = new BufferedReader(open())) {
            fenced = MarkdownFence.inside(in.lines().collect(Collectors.toList()), place);
        } catch (IOException | UncheckedIOException e) {
            throw file.unreadable(e);
        }
        reading.note("Only what stands inside the Markdown fence of " + file.name() + " was read.");
    }

    /** Returns the first lines of a file without reading the rest, which is enough to tell its format. */
    public static List<String> peek(InputFile file, Reading reading) throws InputException {
        return new TextFile(file, reading, statedCharset(file, reading).orElse(StandardCharsets.UTF_8)).firstLines();
    }

    private static Optional<Charset> statedCharset(InputFile file, Reading reading) throws InputException {
        try (InputStream in = file.open()) {
            byte[] head = in.readNBytes(Encodings.HEAD_LENGTH);
            return Encodings.marked(head).or(() -> reading.get(ENCODING)).or(() -> Encodings.declared(head));
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private TextFile scan() throws InputException {
        char[] buffer = new char[SAMPLE_LENGTH];
        char previous = ' ';
        long lineLength = 0;
        try (Reader in = open(SHARE_OF_SCAN, file.size)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                long linesBefore = lineCount;
                for (int i = 0; i < read; i++) {
                    inspect(buffer[i], previous);
                    previous = buffer[i];
                }
                length += read;
                lineLength = lineCount == linesBefore ? lineLength + read : 0;
                ReadingLimits.requireRoom(place, lineLength);
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return this;
    }

    private void inspect(char c, char previous) throws InputException {
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            lineCount++;
        } else if (c == 0) {
            throw place.problem(lineCount, "This is not text. The file is damaged, or is not a network file.");
        } else if (c == UNDECODABLE) {
            firstUndecodableLine = firstUndecodableLine == 0 ? lineCount : firstUndecodableLine;
        } else if (c > Byte.MAX_VALUE && firstAccentedLine == 0) {
            firstAccentedLine = lineCount;
        }
    }

    /** Refuses a file with one tie a line if that many ties cannot fit in memory. */
    public void requireRoomForLines() throws InputException {
        ReadingLimits.requireRoom(place, Math.max(length, BYTES_PER_LINE * lineCount));
    }

    /** Returns the lines at the start of the file as they stand, blank ones too. */
    public List<String> firstLines() throws InputException {
        try (Reader in = open(0, 1)) {
            char[] buffer = new char[SAMPLE_LENGTH];
            int filled = 0;
            while (filled < buffer.length && in.ready()) {
                filled += in.read(buffer, filled, buffer.length - filled);
            }
            List<String> lines = new ArrayList<>();
            new String(buffer, 0, filled).lines().forEach(lines::add);
            return in.ready() && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** Hands over each line that is not blank. */
    public void forEachLine(LineHandler handler) throws InputException {
        requireRoomForLines();
        try (BufferedReader in = new BufferedReader(open())) {
            long number = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                number++;
                String cleaned = Fields.clean(line);
                if (!cleaned.isEmpty()) {
                    handler.accept(number, cleaned);
                }
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** Opens the text after any byte-order mark. Reading it shows progress, and ends once the user cancels. */
    public Reader open() throws IOException, InputException {
        return open(SHARE_OF_PARSING, length);
    }

    private Reader open(double shareOfProgress, long expectedLength) throws IOException, InputException {
        reading.beginPass(shareOfProgress, file.size);
        if (fenced != null) {
            return new WatchedReader(new StringReader(fenced), expectedLength);
        }
        WatchedReader reader = new WatchedReader(
                new InputStreamReader(
                        file.open(),
                        charset.newDecoder()
                                .onMalformedInput(CodingErrorAction.REPLACE)
                                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                                .replaceWith(String.valueOf(UNDECODABLE))),
                expectedLength);
        try {
            while (reader.peek() == '\ufeff') {
                reader.read();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    private final class WatchedReader extends PushbackReader {
        private final long expectedLength;
        private long position;

        WatchedReader(Reader decoded, long expectedLength) {
            super(decoded);
            this.expectedLength = expectedLength;
        }

        @Override
        public int read(char[] buffer, int offset, int count) throws IOException {
            int read = super.read(buffer, offset, count);
            position += Math.max(0, read);
            reading.reached(position / (expectedLength + 1.0));
            return read;
        }

        /** Gephi's importers take "not ready" for the end of the file. */
        @Override
        public boolean ready() throws IOException {
            return peek() >= 0;
        }

        int peek() throws IOException {
            int next = read();
            if (next >= 0) {
                unread(next);
            }
            return next;
        }
    }
}
