package org.canopy.managers.history;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Meaning;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Labels;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Wording;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.routing.VehicleState;
import org.jspecify.annotations.Nullable;

/** Compares the own tables of two states of one vehicle. Records are the same by their ids, or else by their keys. */
record VehicleDiff(VehicleState from, VehicleState to, LanguageChoice texts, Locale locale) {

    List<DifferenceDto> differences() {
        return Stream.concat(Stream.of(VehicleDto.class), VehicleState.PARTS.stream())
                .flatMap(table -> differences(RecordType.of(table)))
                .toList();
    }

    private <D extends Dto> Stream<DifferenceDto> differences(RecordType<D> type) {
        Function<D, Object> key =
                record -> type.valuesOf(record).only(name -> type.field(name).isInNaturalKey());
        Map<Object, D> added = new LinkedHashMap<>();
        to.own().all(type).stream()
                .filter(after -> from.find(type, after.id()).isEmpty())
                .forEach(after -> added.put(key.apply(after), after));
        List<DifferenceDto> lines = new ArrayList<>();
        for (D before : from.own().all(type)) {
            D after = to.find(type, before.id()).orElseGet(() -> added.remove(key.apply(before)));
            if (after == null) {
                lines.add(whole(Meaning.REMOVED, from, type, before));
            } else {
                type.changes(before, after)
                        .forEach(change -> changed(type, after, change).ifPresent(lines::add));
            }
        }
        added.values().forEach(after -> lines.add(whole(Meaning.ADDED, to, type, after)));
        return lines.stream();
    }

    /** A reference that has only followed its end to a new id reads the same, and is no difference. */
    private <D extends Dto> Optional<DifferenceDto> changed(RecordType<D> type, D after, Change change) {
        Field field = type.field(change.field());
        String was = textOf(from, field, change.before());
        String is = textOf(to, field, change.after());
        String name = nameOf(to, type, after);
        Phrase message = Phrase.of(
                "compare.changed", type.singular(), name, field.title(), Difference.said(was), Difference.said(is));
        return was.equals(is)
                ? Optional.empty()
                : Optional.of(
                        DifferenceDto.of(Meaning.CHANGED, after, name, field.name(), was, is, message.in(locale)));
    }

    private <D extends Dto> DifferenceDto whole(Meaning meaning, VehicleState state, RecordType<D> type, D record) {
        String name = nameOf(state, type, record);
        return DifferenceDto.of(
                meaning,
                record,
                name,
                "",
                "",
                "",
                Phrase.of("compare." + Notation.code(meaning), type.singular(), name)
                        .in(locale));
    }

    private <D extends Dto> String nameOf(VehicleState state, RecordType<D> type, D record) {
        String where = type.references().stream()
                .filter(field -> field.isLoose() && field.refersTo(BusDto.class))
                .map(bus -> Stream.concat(
                                Stream.of(bus),
                                type.references().stream()
                                        .filter(end -> end.isInNaturalKey()
                                                && end.scope().equals(Optional.of(bus))))
                        .filter(field -> field.valueIn(record) != null)
                        .map(field -> textOf(state, field, field.valueIn(record)))
                        .collect(joining(" ")))
                .collect(joining(" → "));
        return type.labelOf(record) + (where.isEmpty() ? "" : " (" + where + ")");
    }

    private String textOf(VehicleState state, Field field, @Nullable Object value) {
        return field.reference().isEmpty()
                ? new Wording(
                                texts.preferring(value instanceof Texts ? texts.preferred() : locale.toLanguageTag()),
                                Labels.NONE)
                        .text(field, value)
                : new FieldValue(field, value)
                        .referencedIds().stream()
                                .map(id -> labelOf(state, field.target(), id))
                                .collect(joining(", "));
    }

    private static <D extends Dto> String labelOf(VehicleState state, RecordType<D> type, long id) {
        return state.find(type, id)
                .map(record -> (record instanceof SignalDto signal
                                ? state.get(MessageDto.class, signal.messageId())
                                                .name() + "."
                                : "")
                        + type.labelOf(record))
                .orElse("–");
    }
}
