package org.canopy.managers.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RecordKey;

/** Collects what has to come along with some records: what they refer to, their parts, and the messages of a module. */
final class CopySelection {
    private static final Set<String> STAYS_BEHIND =
            Set.of("id", "version", "position", "holderId", "reservedBy", "reservedAt");

    private final Records source;
    private final Tables tables;
    private final LanguageChoice languages;
    private final Decisions decisions;
    private final Map<RecordKey, IncomingRecord> selected = new HashMap<>();
    private final Map<RecordKey, Long> positions = new HashMap<>();

    CopySelection(Records source, Tables tables, LanguageChoice languages, Decisions decisions) {
        this.source = source;
        this.tables = tables;
        this.languages = languages;
        this.decisions = decisions;
    }

    /** Numbers that are only reserved stay behind. */
    void addBus(long busId) {
        Filter onBus = Filter.in("busId", Set.of(busId));
        tables.busContent().stream()
                .filter(type -> type.owner().isEmpty())
                .forEach(type -> add(type, type.has("holderId") ? onBus.and(Filter.equal("holderId", null)) : onBus));
    }

    /** Each table's records are in the order that they have on their bus. */
    IncomingRecords records(Definitions definitions) {
        Comparator<IncomingRecord> order = Comparator.comparing(record -> positions.getOrDefault(record.key(), 0L));
        return new IncomingRecords(
                selected.values().stream()
                        .sorted(order.thenComparing(IncomingRecord::id))
                        .toList(),
                false,
                definitions);
    }

    <D extends Dto> void add(RecordType<D> type, Filter filter) {
        List<IncomingRecord> found = new ArrayList<>();
        for (D stored : source.all(type, filter)) {
            if (!selected.containsKey(RecordKey.of(stored))) {
                Values values = type.valuesOf(stored);
                IncomingRecord record = new IncomingRecord(
                        type,
                        stored.id(),
                        type.captionOf(stored, languages),
                        values.only(name -> !STAYS_BEHIND.contains(name)));
                if (values.get("position") instanceof Long position) {
                    positions.put(record.key(), position);
                }
                selected.put(record.key(), record);
                found.add(record);
            }
        }
        List<IncomingRecord> added = found.stream()
                .filter(record -> !decisions.leavesOut(record.itemKey()))
                .toList();
        // A part's owner is listed even if it is left out, or nobody could take that back.
        type.owner().ifPresent(owner -> addMissing(owner, found));
        type.references().stream()
                .filter(field -> field.target().has("busId"))
                .forEach(field -> addMissing(field, added));
        addBelonging(type, added);
    }

    private void addMissing(Field reference, List<IncomingRecord> referring) {
        addWhere(
                reference.target(),
                "id",
                idsIn(reference, referring).filter(id -> !selected.containsKey(new RecordKey(reference.target(), id))));
    }

    private void addBelonging(RecordType<?> type, List<IncomingRecord> owners) {
        for (RecordType<? extends Dto> part : tables.busContent()) {
            part.owner()
                    .filter(owner -> owner.target().equals(type))
                    .ifPresent(owner ->
                            addWhere(part, owner.name(), owners.stream().map(IncomingRecord::id)));
        }
        if (type.javaType() == SoftwareModuleDto.class) {
            Field node = type.field("nodeId");
            addWhere(
                    RecordType.of(MessageDto.class),
                    "senderIds",
                    idsIn(node, owners).filter(id -> !decisions.leavesOut(new RecordKey(node.target(), id))));
        }
    }

    private void addWhere(RecordType<? extends Dto> type, String field, Stream<Long> wanted) {
        List<Long> ids = wanted.toList();
        if (!ids.isEmpty()) {
            add(type, Filter.in(field, ids));
        }
    }

    private static Stream<Long> idsIn(Field field, List<IncomingRecord> records) {
        return records.stream()
                .flatMap(record -> new FieldValue(field, record.values().get(field.name())).referencedIds().stream());
    }
}
