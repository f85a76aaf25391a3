package org.canopy.web.cell;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.canopy.web.frame.Link;

/** A value as a list or a record's page shows it. */
public sealed interface Cell extends Serializable {

    /** The style is a CSS class. */
    record Text(String text, String style) implements Cell {}

    /** A text that is missing in the user's language, and shown in this one. */
    record Untranslated(String text, String language) implements Cell {}

    record Lines(List<String> lines) implements Cell {}

    record Links(List<Link> links) implements Cell {}

    record Lamp(boolean on, String text) implements Cell {}

    /** The browser turns it into the user's time zone. */
    record Time(Instant instant) implements Cell {}

    record Differences(List<Difference> fields) implements Cell {}

    /** What one field lost and gained. Of a list, only the entries that differ. */
    record Difference(String title, List<String> before, List<String> after) implements Serializable {}
}
