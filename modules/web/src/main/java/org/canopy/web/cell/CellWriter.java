package org.canopy.web.cell;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.MovedBits;
import org.canopy.web.frame.Html;
import org.canopy.web.frame.Link;

/**
 * Turns cells into HTML.
 *
 * @param folding whether a long list shows only its start until it is clicked
 */
public record CellWriter(Html html, Locale locale, boolean folding) {
    private static final int OPEN_ENTRIES = 6;
    private static final int DRAWN_BYTES = 8;

    private interface Part<T> {
        void write(T entry) throws IOException;
    }

    public void write(Cell cell) throws IOException {
        if (cell instanceof Cell.Text text) {
            html.element("span", text.text(), "class", text.style());
        } else if (cell instanceof Cell.Untranslated text) {
            html.element(
                    "abbr",
                    text.language(),
                    "class",
                    "language",
                    "title",
                    Phrase.of("cell.untranslated").in(locale));
            html.element("span", text.text(), "class", "text", "lang", text.language());
        } else if (cell instanceof Cell.Numeric number) {
            html.element("span", number.text(), "class", "number");
        } else if (cell instanceof Cell.Flag flag) {
            html.element(
                    "span",
                    flag.on() ? "✓" : "",
                    "class",
                    flag.on() ? "flag on" : "flag",
                    "role",
                    "img",
                    "aria-label",
                    flag.text());
        } else if (cell instanceof Cell.Time time) {
            writeTime(time.instant());
        } else if (cell instanceof Cell.Links links) {
            writeLinks(links.links());
        } else if (cell instanceof Cell.Later later) {
            html.element(
                    "a",
                    later.text(),
                    "href",
                    later.link().address().toString(),
                    "data-later",
                    later.source().toString());
        } else if (cell instanceof Cell.Lines lines) {
            writeEach(lines.lines(), line -> html.element("div", line, "class", "text"));
        } else if (cell instanceof Cell.Differences differences) {
            writeEach(differences.fields(), this::writeDifference);
            if (differences.bits() != null) {
                writeBits(differences.bits());
            }
        }
    }

    private void writeLinks(List<Link> links) throws IOException {
        // A comma does not tell apart names that have several words.
        if (links.size() > 1 && links.stream().anyMatch(link -> link.text().contains(" "))) {
            writeEach(
                    links,
                    link -> html.element(
                            "a", link.text(), "href", link.address().toString(), "class", "alone"));
            return;
        }
        String separator = "";
        for (Link link : links) {
            html.text(separator);
            html.element("a", link.text(), "href", link.address().toString());
            separator = ", ";
        }
    }

    private void writeDifference(Cell.Difference difference) throws IOException {
        html.start("div", "class", "difference");
        html.element("span", difference.title(), "class", "title");
        html.start("div");
        writeEach(difference.before(), line -> writeSide("del", line, difference.ofTimes()));
        html.end("div");
        html.element(
                "span", difference.before().isEmpty() || difference.after().isEmpty() ? "" : " → ", "class", "arrow");
        html.start("div");
        writeEach(difference.after(), line -> writeSide("ins", line, difference.ofTimes()));
        html.end("div");
        html.end("div");
    }

    private void writeSide(String element, String line, boolean isTime) throws IOException {
        html.start(element);
        if (isTime) {
            writeTime(Instant.parse(line));
        } else {
            html.text(line);
        }
        html.end(element);
    }

    private void writeTime(Instant time) throws IOException {
        String utc = time.truncatedTo(ChronoUnit.SECONDS).toString();
        html.element("time", utc, "datetime", utc);
    }

    /** Both pictures have the bytes in which either side has a bit. */
    private void writeBits(MovedBits moved) throws IOException {
        List<Integer> bytes = Stream.of(moved.before(), moved.after())
                .flatMap(bits -> IntStream.rangeClosed(Math.max(0, bits.firstByte()), bits.lastByte())
                        .limit(DRAWN_BYTES)
                        .boxed())
                .distinct()
                .sorted()
                .toList();
        html.start("div", "class", "difference moved", "aria-hidden", "true");
        html.element("span", "");
        writeBits(moved.before(), bytes, "was");
        html.element("span", "");
        writeBits(moved.after(), bytes, "is");
        html.end("div");
    }

    private void writeBits(BitRange bits, List<Integer> bytes, String style) throws IOException {
        html.start("div", "class", "small-bits " + style);
        for (int index : bytes) {
            int mask = index < bits.firstByte() || index > bits.lastByte() ? 0 : bits.mask(index);
            html.element("span", Phrase.of("layout.byte").in(locale) + " " + index);
            for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
                html.element(
                        "i",
                        Integer.toString(Byte.SIZE * index + bit),
                        "class",
                        ((mask >> bit) & 1) == 1 ? "used" : "");
            }
        }
        html.end("div");
    }

    private <T> void writeEach(List<T> entries, Part<T> part) throws IOException {
        int open = folding && entries.size() > OPEN_ENTRIES + 1 ? OPEN_ENTRIES : entries.size();
        for (T entry : entries.subList(0, open)) {
            part.write(entry);
        }
        if (open < entries.size()) {
            html.start("details");
            html.element(
                    "summary", Phrase.of("cell.more", entries.size() - open).in(locale));
            for (T entry : entries.subList(open, entries.size())) {
                part.write(entry);
            }
            html.end("details");
        }
    }
}
