package org.canopy.managers.requests;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.canopy.can.diff.Meaning;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.merge.BusContent;

/** Says what the new records of a request hold. Once the draft is gone, nothing else does. */
final class Additions {

    private final Snapshot proposed;
    private final Tables tables;
    private final Wording wording;
    private final Locale locale;
    private final Map<RecordKey, List<Dto>> parts;

    Additions(Snapshot proposed, Tables tables, LanguageChoice languages, Locale locale) {
        this.proposed = proposed;
        this.tables = tables;
        this.locale = locale;
        wording = proposed.wording(languages);
        parts = BusContent.of(proposed).parts();
    }

    /** A line for the record, and one for each of its parts. */
    DifferenceDto detailed(DifferenceDto line) {
        Long id = line.recordId();
        if (line.change() != Meaning.ADDED || !line.field().isEmpty() || id == null) {
            return line;
        }
        Stream<String> details = tables.all().stream()
                .filter(table -> table.name().equals(line.table()))
                .flatMap(table -> proposed.find(table, id).stream())
                .flatMap(record -> Stream.concat(
                        Stream.of(valuesOf(record)),
                        parts.getOrDefault(RecordKey.of(record), List.of()).stream()
                                .map(this::ofPart)));
        return RecordType.of(DifferenceDto.class)
                .with(line, "details", details.filter(text -> !text.isEmpty()).toList());
    }

    private String ofPart(Dto part) {
        RecordType<? extends Dto> type = RecordType.of(part.getClass());
        return type.singular().in(locale) + " " + type.labelField().valueIn(part) + " – " + valuesOf(part);
    }

    /** Without its name and place, and without what every record starts with. */
    private String valuesOf(Dto record) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        return type.fields().stream()
                .filter(field -> !field.isIdentity()
                        && !field.isBookkeeping()
                        && !field.goesWithTarget()
                        && !field.equals(type.labelField())
                        && !Objects.equals(field.valueIn(record), field.initial()))
                .map(field -> field.title().in(locale) + ": "
                        + String.join(", ", wording.lines(field, field.valueIn(record))))
                .collect(joining("; "));
    }
}
