package org.canopy.managers.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Difference;
import org.canopy.can.diff.Meaning;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.DifferenceDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Wording;
import org.jspecify.annotations.Nullable;

/** Compares what two snapshots have beyond their networks. Records are matched by id, or else by natural key, so any two buses will do. */
final class EquipmentDiff {

    /** What the network model does not know of these tables. */
    private static final Map<String, Set<String>> BEYOND_THE_NETWORK = Map.of(
            "nodes",
            Set.of("number", "options"),
            "signals",
            Set.of("signalTypeId"),
            "messages",
            Set.of("deadlineMs", "options"),
            "buses",
            Set.of(),
            "sites",
            Set.of(),
            "languages",
            Set.of());

    private final Side from;
    private final Side to;
    private final Locale locale;

    private record Side(Snapshot snapshot, Wording wording) {

        <D extends Dto> Map<Object, D> byKey(RecordType<D> type) {
            return snapshot.all(type).stream()
                    .collect(toMap(
                            record -> keyOf(type, record),
                            Function.identity(),
                            (first, second) -> first,
                            LinkedHashMap::new));
        }

        /** With the keys of referenced records in place of their ids. */
        @Nullable
        Object meaningOf(Field field, Dto record) {
            Object value = field.valueIn(record);
            return field.reference().isEmpty()
                    ? (value instanceof Texts texts ? texts.in(wording.languages()) : value)
                    : new FieldValue(field, value)
                            .referencedIds().stream()
                                    .map(id -> keyOf(
                                            field.target(),
                                            snapshot.get(field.target().javaType(), id)))
                                    .toList();
        }

        <D extends Dto> String nameOf(RecordType<D> type, D record) {
            return type.owner()
                            .map(owner -> wording.text(owner, owner.valueIn(record)) + " › ")
                            .orElse("")
                    + type.labelOf(record);
        }

        private Object keyOf(RecordType<?> type, Dto record) {
            return type.uniqueKeys().get(0).stream()
                    .filter(field -> !field.name().equals("busId"))
                    .map(field -> meaningOf(field, record))
                    .toList();
        }
    }

    EquipmentDiff(Snapshot from, Snapshot to, LanguageChoice texts, Locale locale) {
        this.from = new Side(from, from.wording(texts));
        this.to = new Side(to, to.wording(texts));
        this.locale = locale;
    }

    Stream<DifferenceDto> differences() {
        return Stream.concat(from.snapshot().tables().stream(), to.snapshot().tables().stream())
                .distinct()
                .sorted(Comparator.comparingInt(RecordType::depth))
                .flatMap(this::differences);
    }

    private <D extends Dto> Stream<DifferenceDto> differences(RecordType<D> type) {
        Set<String> only = BEYOND_THE_NETWORK.get(type.name());
        List<Field> fields = type.fields().stream()
                .filter(field -> only == null ? field.access() == Access.Mode.READ_WRITE : only.contains(field.name()))
                .toList();
        if (fields.isEmpty()) {
            return Stream.empty();
        }
        // A catalog row that one side lacks is only unused there.
        boolean comesAndGoes = only == null && type.isBusContent();
        Map<Object, D> added = to.byKey(type);
        added.values().removeIf(after -> from.snapshot().find(type, after.id()).isPresent());
        List<DifferenceDto> lines = new ArrayList<>();
        from.snapshot().all(type).forEach(before -> {
            D after = to.snapshot().find(type, before.id()).orElseGet(() -> added.remove(from.keyOf(type, before)));
            if (after != null) {
                fields.stream()
                        .filter(field -> !Objects.equals(from.meaningOf(field, before), to.meaningOf(field, after)))
                        .filter(field -> !isSameReference(field, before, after))
                        .forEach(field -> lines.add(changed(type, field, before, after)));
            } else if (comesAndGoes && hasOwnerOn(to, from, type, before)) {
                lines.add(whole(Meaning.REMOVED, before, from.nameOf(type, before)));
            }
        });
        added.values().stream()
                .filter(after -> comesAndGoes && hasOwnerOn(from, to, type, after))
                .forEach(after -> lines.add(whole(Meaning.ADDED, after, to.nameOf(type, after))));
        return lines.stream();
    }

    /** A record that was renamed or moved has another key, and is still the one that is referred to. */
    private static boolean isSameReference(Field field, Dto before, Dto after) {
        return field.reference().isPresent() && Objects.equals(field.valueIn(before), field.valueIn(after));
    }

    /** A module that comes or goes stands for its pins. */
    private static boolean hasOwnerOn(Side other, Side own, RecordType<?> type, Dto record) {
        return type.owner()
                .map(owner -> other.snapshot()
                                .find(owner.target(), owner.idsIn(record).get(0))
                                .isPresent()
                        || other.byKey(owner.target()).keySet().containsAll((List<?>)
                                requireNonNull(own.meaningOf(owner, record))))
                .orElse(true);
    }

    private <D extends Dto> DifferenceDto changed(RecordType<D> type, Field field, D before, D after) {
        String name = from.nameOf(type, before);
        String was = from.wording().text(field, field.valueIn(before));
        String is = to.wording().text(field, field.valueIn(after));
        Phrase message = Phrase.of(
                "compare.changed", type.singular(), name, field.title(), Difference.said(was), Difference.said(is));
        return DifferenceDto.of(Meaning.CHANGED, before, name, field.name(), was, is, message.in(locale));
    }

    private DifferenceDto whole(Meaning meaning, Dto record, String name) {
        return DifferenceDto.of(
                meaning,
                record,
                name,
                "",
                "",
                "",
                Phrase.of(
                                "compare." + Notation.code(meaning),
                                RecordType.of(record.getClass()).singular(),
                                name)
                        .in(locale));
    }
}
