package org.canopy.formats.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warning;
import org.canopy.formats.Warnings;

/** Streams a log of candump or a Vector ASC file, plain or gzipped. A line that cannot be read is reported and skipped. */
public final class LogReader {
    /** After so many lines without a frame, the file is something else. */
    private static final int PATIENCE = 200;

    /** Later than any measurement lasts, so the log has the time of day. */
    private static final long DATED = 100_000_000L * 1_000_000;

    private static final int QUOTED = 80;

    /** Events are remote and error frames, and whatever else a logger notes. */
    public record Rest(long events, long unreadable, List<Warning> warnings) {}

    private final AscLines asc = new AscLines();
    private final Warnings warnings = new Warnings();
    private final Consumer<LoggedFrame> sink;
    private long frames;
    private long events;
    private long unreadable;
    private long start;
    private long previous;
    private boolean doubted;

    private LogReader(Consumer<LoggedFrame> sink) {
        this.sink = sink;
    }

    /** Times of day count from the first frame. */
    public static Rest read(InputStream content, Consumer<LoggedFrame> sink) {
        try {
            return new LogReader(sink).read(new BoundedLines(open(content)));
        } catch (ZipException | EOFException e) {
            throw new FormatException(0, Phrase.of("log.damaged"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Rest read(BoundedLines lines) throws IOException {
        for (String line = lines.next(); line != null && (frames > 0 || unreadable < PATIENCE); line = lines.next()) {
            try {
                read(new Words(line, lines.number()));
            } catch (Words.Unreadable e) {
                unreadable++;
                warnings.add(
                        lines.number(),
                        "log.unreadable",
                        line.substring(0, Math.min(line.length(), QUOTED))
                                .strip()
                                .replaceAll("\\p{Cc}", " "));
            }
        }
        if (frames == 0) {
            throw new FormatException(Stream.concat(
                            Stream.of(new Warning(0, Phrase.of("log.no-frames"))),
                            warnings.inLineOrder().stream().limit(1))
                    .toList());
        }
        return new Rest(events, unreadable, warnings.inLineOrder());
    }

    private void read(Words words) {
        if (words.isEmpty() || asc.isHeader(words)) {
            return;
        }
        LoggedFrame frame = Character.isDigit(words.peek().charAt(0)) ? asc.frame(words) : CandumpLines.frame(words);
        if (frame == null) {
            events++;
        } else {
            sink.accept(new LoggedFrame(frame.line(), timeOf(frame), frame.channel(), frame.id(), frame.data()));
        }
    }

    private long timeOf(LoggedFrame frame) {
        if (frame.time() == CandumpLines.UNTIMED) {
            frames++;
            doubt(frame, "log.untimed");
            return frame.line() * 1_000_000L;
        }
        if (frames++ == 0 && frame.time() > DATED) {
            start = frame.time();
        }
        if (frame.time() < previous) {
            doubt(frame, "log.backwards");
        }
        previous = frame.time();
        return frame.time() - start;
    }

    private void doubt(LoggedFrame frame, String key) {
        if (!doubted) {
            warnings.add(frame.line(), key);
        }
        doubted = true;
    }

    /** All that matters in a log is ASCII, so only UTF-16 needs telling apart. */
    private static Reader open(InputStream content) throws IOException {
        InputStream plain = new BufferedInputStream(content);
        if (startOf(plain).startsWith("\37\213")) {
            plain = new BufferedInputStream(new GZIPInputStream(plain));
        }
        String start = startOf(plain);
        if (start.equals("LOGG") || start.startsWith("MDF") || start.equals("PK\3\4")) {
            throw new FormatException(0, Phrase.of("log.binary"));
        } else if (start.startsWith("\357\273\277")) {
            plain.skipNBytes(3);
        }
        boolean marked = start.startsWith("\377\376") || start.startsWith("\376\377");
        return new InputStreamReader(
                plain,
                marked || start.matches("(?s)\0.\0.")
                        ? UTF_16
                        : start.matches("(?s).\0.\0") ? StandardCharsets.UTF_16LE : ISO_8859_1);
    }

    private static String startOf(InputStream content) throws IOException {
        content.mark(4);
        String start = new String(content.readNBytes(4), ISO_8859_1);
        content.reset();
        return start;
    }
}
