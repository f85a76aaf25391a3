package org.canopy.managers.changes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.dto.schema.Values;

/** Gives a new record copies of what belongs to another. The copies refer to each other as the originals do. */
public final class Clones {
    private final ChangeSet changes;
    private final Map<RecordKey, Long> copies = new HashMap<>();

    private Clones(ChangeSet changes, Dto original, Dto copy) {
        this.changes = changes;
        copies.put(RecordKey.of(original), copy.id());
    }

    /** Such as a message's signals. */
    public static void ofParts(ChangeSet changes, Dto original, Dto copy) {
        Clones clones = new Clones(changes, original, copy);
        for (Tables.Referrer part : changes.tables().referrersOf(RecordType.of(original.getClass()))) {
            if (part.table().owner().equals(Optional.of(part.field()))) {
                clones.copy(part.table(), part.field().name(), original.id());
            }
        }
    }

    /** All that is on a bus, apart from its releases. */
    public static void ofContent(ChangeSet changes, BusDto original, BusDto copy) {
        Clones clones = new Clones(changes, original, copy);
        changes.tables().busContent().forEach(table -> clones.copy(table, "busId", original.id()));
    }

    private <D extends Dto> void copy(RecordType<D> type, String parent, long parentId) {
        for (D record : changes.all(type, Filter.in(parent, Set.of(parentId)))) {
            Values values = type.valuesOf(record);
            for (Field reference : type.references()) {
                List<Long> ids = reference.idsIn(record).stream()
                        .map(id -> copies.getOrDefault(new RecordKey(reference.target(), id), id))
                        .toList();
                values = values.with(
                        reference.name(),
                        reference.kind() == Kind.REFERENCES ? ids : ids.isEmpty() ? null : ids.get(0));
            }
            copies.put(RecordKey.of(record), changes.create(type, values).id());
        }
    }
}
