package org.canopy.web.cell;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.web.frame.Html;
import org.canopy.web.frame.Link;

/**
 * Turns cells into HTML.
 *
 * @param folding whether a long list shows only its start until it is clicked
 */
public record CellWriter(Html html, Locale locale, boolean folding) {
    private static final int OPEN_ENTRIES = 6;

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
        } else if (cell instanceof Cell.Lamp lamp) {
            html.element(
                    "span",
                    "",
                    "class",
                    lamp.on() ? "lamp on" : "lamp",
                    "role",
                    "img",
                    "aria-label",
                    lamp.text(),
                    "title",
                    lamp.text());
        } else if (cell instanceof Cell.Time time) {
            String utc = time.instant().truncatedTo(ChronoUnit.SECONDS).toString();
            html.element("time", utc, "datetime", utc);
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
        writeEach(difference.before(), line -> html.element("del", line));
        if (!difference.before().isEmpty() && !difference.after().isEmpty()) {
            html.text(" → ");
        }
        writeEach(difference.after(), line -> html.element("ins", line));
        html.end("div");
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
