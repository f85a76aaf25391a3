package org.canopy.managers.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.transfer.CopyItem;
import org.canopy.dto.transfer.Resolution;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.jspecify.annotations.Nullable;

/** Matches one table's incoming records with the target's by natural key, and decides what becomes of each. */
final class TableMatcher<D extends Dto> {
    private final BusMatcher bus;
    private final RecordType<D> type;
    private final ChangeSet changes;
    private final TransferNotes notes;
    private final List<IncomingRecord> incoming;
    private final List<D> present;
    private final FreeKeys keys;
    private final Map<Values, D> unmatched = new LinkedHashMap<>();
    private final Map<Values, String> claimed = new HashMap<>();
    private final TableChanges<D> writes;

    TableMatcher(BusMatcher bus, RecordType<D> type) {
        this.bus = bus;
        this.type = type;
        changes = bus.tools().changes();
        notes = bus.notes();
        incoming = bus.incoming().of(type);
        // Of a table of parts, only those count whose owners are matched.
        present = type.owner()
                .map(owner -> changes.all(
                        type, Filter.in(owner.name(), ownersOf(owner).keySet())))
                .orElseGet(() ->
                        incoming.isEmpty() ? List.of() : changes.all(type, Filter.in("busId", Set.of(bus.busId()))));
        keys = new FreeKeys(
                type,
                type.owner().isPresent()
                        ? Stream.empty()
                        : Stream.concat(
                                present.stream().map(type::valuesOf),
                                incoming.stream().map(record -> record.values().with("busId", bus.busId()))),
                bus.tools().fieldRules());
        present.forEach(record -> unmatched.put(keys.keyOf(type.keysOf(record)), record));
        writes = new TableChanges<>(bus, type, present);
    }

    void match() {
        incoming.forEach(type.owner().isPresent() ? this::addPart : this::addItem);
        type.owner().filter(owner -> !bus.incoming().partial()).ifPresent(this::dropLeftOverParts);
        writes.apply();
    }

    private void addItem(IncomingRecord record) {
        TargetLinks.Linked linked = bus.ownSlots().applyTo(bus.links().link(record));
        D match = unmatched.get(keys.keyOf(linked.values()));
        // One that has only just followed from a node or slot is nothing that the target had.
        boolean conflict = match != null && !ChangeSet.isTemporary(match.id());
        Resolution resolution = bus.decisions()
                .resolve(record.key(), conflict, match != null && bus.ownSlots().isVacant(record, match));
        String rival = resolution == Resolution.RENAME || resolution == Resolution.LEAVE_OUT
                ? null
                : claimed.putIfAbsent(keys.keyOf(linked.values()), record.label());
        if (rival != null) {
            notes.obstruct(
                    Phrase.of("copy.sameKey", type.title(), rival, record.label(), keys.shownKeyOf(linked.values())));
        }
        String newKey = "";
        switch (resolution) {
            case RENAME ->
                newKey = rename(
                        linked, bus.decisions().on(record.key()).orElseThrow().key());
            case SKIP -> bus.links().tie(record, requireNonNull(match));
            case COPY, OVERWRITE -> writes.put(linked, match);
            case LEAVE_OUT -> {}
        }
        boolean compared = resolution == Resolution.SKIP || resolution == Resolution.OVERWRITE;
        notes.add(
                record.key(),
                new CopyItem(
                        type.name(),
                        record.id(),
                        record.label(),
                        conflict ? type.labelOf(requireNonNull(match)) : "",
                        bus.decisions().chosen().test(record.key()),
                        !conflict
                                ? CopyItem.Standing.NEW
                                : compared ? CopyItem.Standing.IDENTICAL : CopyItem.Standing.PRESENT,
                        resolution,
                        newKey,
                        List.of()));
        if (compared
                && compare(linked, requireNonNull(match), "")
                && resolution == Resolution.SKIP
                && type.javaType() == SignalTypeDto.class) {
            notes.lose("copy.otherType", record.label());
        }
    }

    private void addPart(IncomingRecord record) {
        Resolution ofOwner = notes.itemOf(record.itemKey()).resolution();
        if (ofOwner == Resolution.LEAVE_OUT) {
            return;
        }
        TargetLinks.Linked linked = bus.links().link(record);
        D match = unmatched.remove(keys.keyOf(linked.values()));
        if (match == null) {
            notes.markDifferent(
                    record.itemKey(), () -> List.of(new CopyItem.Contrast("", type.singular(), record.label(), "")));
        } else {
            compare(linked, match, record.label());
        }
        if (ofOwner != Resolution.SKIP) {
            writes.put(linked, match);
        } else if (match != null) {
            bus.links().tie(record, match);
        }
    }

    /** Notes the fields in which the two differ, and says whether there are any. */
    private boolean compare(TargetLinks.Linked linked, D match, String part) {
        Set<String> fields = new LinkedHashSet<>(
                linked.values().differingFrom(type.valuesOf(match)).fields());
        linked.losses().forEach(loss -> fields.add(loss.field().name()));
        if (!fields.isEmpty()) {
            notes.markDifferent(
                    linked.record().itemKey(),
                    () -> fields.stream()
                            .map(type::field)
                            .map(field -> contrast(part, field, linked, field.valueIn(match)))
                            .toList());
        }
        return !fields.isEmpty();
    }

    private CopyItem.Contrast contrast(String part, Field field, TargetLinks.Linked linked, @Nullable Object there) {
        Captions captions = bus.tools().captions();
        Object here = linked.values().get(field.name());
        String source = Stream.concat(
                        Stream.of(captions.textBeside(field, here, there)),
                        linked.losses().stream()
                                .filter(loss -> loss.field().equals(field))
                                .map(TargetLinks.Loss::label))
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
        return new CopyItem.Contrast(part, field.title(), source, captions.textBeside(field, there, here));
    }

    private String rename(TargetLinks.Linked linked, @Nullable String wanted) {
        try {
            Values renamed = keys.apply(linked.values(), wanted);
            writes.put(linked.with(renamed), null);
            return keys.shownKeyOf(renamed);
        } catch (InvalidException e) {
            notes.obstruct(Phrase.of(
                    "copy.badKey",
                    type.singular(),
                    linked.record().label(),
                    e.problems().get(0).message()));
            writes.put(linked, null);
            return requireNonNullElse(wanted, "");
        }
    }

    private void dropLeftOverParts(Field owner) {
        Map<Long, IncomingRecord> owners = ownersOf(owner);
        for (D part : unmatched.values()) {
            IncomingRecord item = requireNonNull(owners.get(owner.valueIn(part)));
            notes.markDifferent(
                    item.key(), () -> List.of(new CopyItem.Contrast("", type.singular(), "", type.labelOf(part))));
            if (notes.itemOf(item.key()).resolution() == Resolution.OVERWRITE) {
                notes.lose(
                        "copy.deletes",
                        type.singular(),
                        type.labelOf(part),
                        item.type().singular(),
                        item.label());
                changes.delete(part);
            }
        }
    }

    /** By the ids that they have at the target. */
    private Map<Long, IncomingRecord> ownersOf(Field owner) {
        Map<Long, IncomingRecord> owners = new HashMap<>();
        bus.incoming()
                .of(owner.target())
                .forEach(record -> bus.links().targetOf(record.key()).ifPresent(id -> owners.put(id, record)));
        return owners;
    }
}
