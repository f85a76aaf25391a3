package org.canopy.web.cell;

import jakarta.faces.component.FacesComponent;
import jakarta.faces.component.UIOutput;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.web.frame.Html;
import org.canopy.web.frame.Link;

/** Writes a {@link Cell}. A table has hundreds, so this is one component instead of a fragment for each kind. */
@FacesComponent("canopy.Cell")
public class CellOutput extends UIOutput {
    /** Longer lists are folded. */
    private static final int OPEN_ENTRIES = 6;

    public CellOutput() {
        setRendererType(null);
    }

    @Override
    public void encodeBegin(FacesContext faces) throws IOException {
        if (isRendered() && getValue() instanceof Cell cell) {
            write(new Html(faces, this), cell, faces.getViewRoot().getLocale());
        }
    }

    private static void write(Html html, Cell cell, Locale locale) throws IOException {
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
            writeLinks(html, links.links());
        } else if (cell instanceof Cell.Lines lines) {
            writeFolded(html, lines.lines(), locale, line -> html.element("div", line, "class", "text"));
        } else if (cell instanceof Cell.Differences differences) {
            writeFolded(html, differences.fields(), locale, difference -> writeDifference(html, difference, locale));
        }
    }

    private static void writeLinks(Html html, List<Link> links) throws IOException {
        String separator = "";
        for (Link link : links) {
            html.text(separator);
            html.element("a", link.text(), "href", link.address().toString());
            separator = ", ";
        }
    }

    private static void writeDifference(Html html, Cell.Difference difference, Locale locale) throws IOException {
        html.start("div", "class", "difference");
        html.element("span", difference.title(), "class", "title");
        html.start("div");
        writeFolded(html, difference.before(), locale, line -> html.element("del", line));
        if (!difference.before().isEmpty() && !difference.after().isEmpty()) {
            html.text(" → ");
        }
        writeFolded(html, difference.after(), locale, line -> html.element("ins", line));
        html.end("div");
        html.end("div");
    }

    private static <T> void writeFolded(Html html, List<T> entries, Locale locale, Part<T> part) throws IOException {
        int open = entries.size() > OPEN_ENTRIES + 1 ? OPEN_ENTRIES : entries.size();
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

    private interface Part<T> {
        void write(T entry) throws IOException;
    }
}
