package org.canopy.dto.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;

/** What a search for a text asks of a table. Each answer is a list of alternatives. */
public final class Searches {
    /** Such as {@code PGN 65265} or {@code source:0x20}. */
    private static final Pattern TERM = Pattern.compile("(\\p{L}+)[\\s:=]+(\\w+)");

    private static final Map<String, String> FIELDS_BY_TERM = Map.of(
            "pgn",
            "pgn",
            "spn",
            "spn",
            "priority",
            "priority",
            "priorität",
            "priority",
            "source",
            "sourceAddress",
            "quelle",
            "sourceAddress",
            "sa",
            "sourceAddress",
            "destination",
            "destinationAddress",
            "ziel",
            "destinationAddress",
            "da",
            "destinationAddress");

    private Searches() {}

    /** By what a record says itself. */
    public static List<Filter> own(RecordType<?> type, String text) {
        List<Filter> filters = new ArrayList<>();
        type.searchedFields().forEach(field -> filters.add(new Filter.Contains(field.shownPath(), text)));
        Matcher term = TERM.matcher(text);
        if (term.matches()) {
            Optional.ofNullable(FIELDS_BY_TERM.get(term.group(1).toLowerCase(Locale.ROOT)))
                    .ifPresent(field -> filters.addAll(byNumber(type, field, term.group(2))));
        }
        filters.addAll(byNumber(type, "pgn", text));
        return filters;
    }

    /** In its table's list, also by the record that it is a part of, and by a bare SPN, for which there is no index. */
    public static List<Filter> inList(RecordType<?> type, String text) {
        List<Filter> filters = new ArrayList<>(own(type, text));
        filters.addAll(byNumber(type, "spn", text));
        type.owner().filter(owner -> owner.target().has("canId")).ifPresent(message -> {
            filters.add(new Filter.Contains(message.shownPath(), text));
            Stream.of("canId", "pgn")
                    .forEach(field -> filters.addAll(byNumber(type, message.attribute() + "." + field, text)));
        });
        return filters;
    }

    private static List<Filter> byNumber(RecordType<?> type, String path, String text) {
        return type.path(path).isPresent() && Notation.wholeNumber(text).isPresent()
                ? List.of(new Filter.Contains(path, text))
                : List.of();
    }
}
