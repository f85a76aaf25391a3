package org.canopy.dto.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.canopy.can.network.Names;
import org.canopy.can.text.Phrase;

/** The text of a field of {@link Tags}. */
public final class TagList {
    private static final int MOST = 50;
    private static final int LONGEST = 64;
    private static final Pattern SEPARATORS = Pattern.compile("[,;\\r\\n]");

    private TagList() {}

    public static List<String> read(String text) {
        return SEPARATORS
                .splitAsStream(Names.composed(text))
                .map(tag -> tag.replaceAll("\\h+", " ").strip())
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
    }

    public static String text(List<?> tags) {
        return tags.stream().map(Object::toString).collect(joining(", "));
    }

    /** Each tag has to come back from its text as it is. */
    public static Optional<Phrase> faultOf(List<?> tags) {
        if (tags.size() > MOST) {
            return Optional.of(Phrase.of("invalid.tooMany", MOST));
        }
        return tags.stream()
                .map(Object::toString)
                .filter(tag -> tag.length() > LONGEST
                        || tag.contains("\"")
                        || !read(tag).equals(List.of(tag)))
                .findFirst()
                .map(tag -> Phrase.of("invalid.tag", LONGEST));
    }
}
