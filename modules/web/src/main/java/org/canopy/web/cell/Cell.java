package org.canopy.web.cell;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canopy.dto.history.MovedBits;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.jspecify.annotations.Nullable;

/** A value as a list or a record's page shows it. */
public sealed interface Cell extends Serializable {
    /** As a file holds it. */
    String text();

    /** The style is a CSS class. */
    record Text(String text, String style) implements Cell {}

    /** Spreadsheets get its value. */
    record Numeric(String text, BigDecimal value) implements Cell {}

    /** A text that is missing in the user's language, and shown in this one. */
    record Untranslated(String text, String language) implements Cell {}

    record Lines(List<String> lines) implements Cell {
        @Override
        public String text() {
            return String.join("\n", lines);
        }
    }

    record Links(List<Link> links) implements Cell {
        @Override
        public String text() {
            return links.stream().map(Link::text).collect(joining(", "));
        }
    }

    /** A link whose text the browser replaces with what it fetches from the source. */
    record Later(Link link, Address source) implements Cell {
        @Override
        public String text() {
            return link.text();
        }
    }

    /** A tick, or nothing. */
    record Flag(boolean on, String text) implements Cell {}

    /** The browser turns it into the user's time zone. */
    record Time(Instant instant) implements Cell {
        @Override
        public String text() {
            return instant.truncatedTo(ChronoUnit.SECONDS).toString();
        }
    }

    /** The bits are those of a signal that has moved. */
    record Differences(List<Difference> fields, @Nullable MovedBits bits) implements Cell {
        public Differences(List<Difference> fields) {
            this(fields, null);
        }

        @Override
        public String text() {
            return fields.stream()
                    .map(field -> field.title() + ": " + String.join(", ", field.before()) + " → "
                            + String.join(", ", field.after()))
                    .collect(joining("\n"));
        }
    }

    /** What one field lost and gained. Of a list, only the entries that differ. */
    record Difference(String title, List<String> before, List<String> after, boolean ofTimes) implements Serializable {
        public Difference(String title, List<String> before, List<String> after) {
            this(title, before, after, false);
        }
    }
}
