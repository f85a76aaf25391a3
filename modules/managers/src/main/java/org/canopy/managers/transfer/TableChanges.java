package org.canopy.managers.transfer;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.jspecify.annotations.Nullable;

/** Puts the incoming records of one table into the change set, and notes what that does beyond the list of items. */
final class TableChanges<D extends Dto> {
    private record Put<D extends Dto>(
            IncomingRecord record, @Nullable D match, Values values) {}

    private final BusMatcher bus;
    private final RecordType<D> type;
    private final TransferNotes notes;
    private final List<D> present;
    private final Set<String> presentLabels;
    private final List<Put<D>> puts = new ArrayList<>();

    TableChanges(BusMatcher bus, RecordType<D> type, List<D> present) {
        this.bus = bus;
        this.type = type;
        this.notes = bus.notes();
        this.present = present;
        presentLabels = present.stream().map(type::labelOf).collect(toSet());
    }

    /** Over the target's record, or as a new one. One that lacks what it cannot do without is left out. */
    void put(TargetLinks.Linked linked, @Nullable D match) {
        IncomingRecord record = linked.record();
        for (TargetLinks.Loss loss : linked.losses()) {
            boolean needed = loss.field().isRequired();
            say(
                    needed,
                    Phrase.of(
                            needed ? "copy.needs" : "copy.loses",
                            type.singular(),
                            record.label(),
                            loss.field().target().singular(),
                            loss.label()));
        }
        if (linked.losses().stream().anyMatch(loss -> loss.field().isRequired())) {
            return;
        }
        if (match != null) {
            noteOverwriting(record, match, linked.values());
        } else if (type.owner().isEmpty() && !type.isKey(type.labelField()) && presentLabels.contains(record.label())) {
            notes.lose("copy.namesake", type.singular(), record.label());
        }
        Values carried = bus.links().withAttributes(type, linked.values());
        puts.add(new Put<>(record, match, match != null && bus.incoming().partial() ? added(match, carried) : carried));
    }

    /** Comes after all are put, since only then is it known which second keys stay taken. */
    void apply() {
        ChangeSet changes = bus.tools().changes();
        List<Field> secondKey = type.uniqueKeys().size() > 1 ? type.uniqueKeys().get(1) : List.of();
        Set<Long> rewritten = puts.stream()
                .filter(put -> secondKey.stream().allMatch(field -> put.values().has(field.name())))
                .flatMap(put -> Stream.ofNullable(put.match()))
                .map(Dto::id)
                .collect(toSet());
        Map<List<@Nullable Object>, D> holders = new HashMap<>();
        present.stream()
                .filter(record -> !secondKey.isEmpty()
                        && !rewritten.contains(record.id())
                        && changes.find(type, record.id()).isPresent())
                .forEach(record -> holders.put(
                        secondKey.stream()
                                .<@Nullable Object>map(field -> field.valueIn(record))
                                .toList(),
                        record));
        for (Put<D> put : puts) {
            D record = bus.tools().drafts().of(type, put.match(), withFreeKey(put, secondKey, holders));
            changes.put(record);
            bus.links().tie(put.record(), record);
        }
    }

    /** A node gives up a number that another one has. A pin cannot do without its software pin. */
    private Values withFreeKey(Put<D> put, List<Field> key, Map<List<@Nullable Object>, D> holders) {
        List<@Nullable Object> wanted = key.stream()
                .<@Nullable Object>map(field -> put.values().get(field.name()))
                .toList();
        D holder = wanted.stream().anyMatch(Objects::isNull) ? null : holders.get(wanted);
        if (holder == null) {
            return put.values();
        }
        Field last = key.get(key.size() - 1);
        say(
                !last.isNullable(),
                Phrase.of(
                        last.isNullable() ? "copy.goesWithout" : "copy.keyTaken",
                        type.singular(),
                        put.record().label(),
                        last.title(),
                        type.labelOf(holder)));
        return put.values().only(name -> !last.isNullable() || !name.equals(last.name()));
    }

    /** A message is matched by its id, so it may meet one of another name. */
    private void noteOverwriting(IncomingRecord record, D match, Values values) {
        Values stored = type.valuesOf(match);
        if (stored.get("reservedBy") instanceof String holder) {
            notes.lose("copy.endsReservation", type.labelOf(match), holder);
        }
        if (type.owner().isPresent()
                || ChangeSet.isTemporary(match.id())
                || type.labelOf(match)
                        .equals(String.valueOf(values.get(type.labelField().name())))) {
            return;
        }
        // A file adds its node to the senders, which would make one message out of those of two nodes.
        if (bus.incoming().partial()
                && stored.get("senderIds") instanceof List<?> own
                && values.get("senderIds") instanceof List<?> added
                && !own.isEmpty()
                && !added.isEmpty()
                && Collections.disjoint(own, added)) {
            notes.obstruct(Phrase.of("copy.otherSender", record.label(), type.labelOf(match)));
        } else {
            notes.lose("copy.replaces", type.singular(), record.label(), type.labelOf(match));
        }
    }

    /** A file knows neither the other languages of a text, nor the other senders and receivers. */
    private Values added(D match, Values values) {
        Values merged = values;
        for (String name : values.fields()) {
            Field field = type.field(name);
            if (values.get(name) instanceof Texts added && field.valueIn(match) instanceof Texts stored) {
                merged = merged.with(name, stored.with(added));
            } else if (values.get(name) instanceof List<?> added
                    && field.valueIn(match) instanceof List<?> stored
                    && field.refersTo(NodeDto.class)) {
                merged = merged.with(
                        name,
                        Stream.concat(stored.stream(), added.stream())
                                .distinct()
                                .toList());
            }
        }
        return merged;
    }

    private void say(boolean obstacle, Phrase note) {
        if (obstacle) {
            notes.obstruct(note);
        } else {
            notes.lose(note);
        }
    }
}
