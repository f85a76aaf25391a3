package org.canopy.managers.changes;

import java.util.Optional;
import java.util.Set;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;

/** Gives a new record copies of what belongs to another. The copies refer to each other as the originals do. */
public final class Clones {
    private final ChangeSet changes;
    private final Renumbering copies = new Renumbering();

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

    /** All that is on a bus, apart from its releases. It answers the ids of the copies. */
    public static Renumbering ofContent(ChangeSet changes, BusDto original, BusDto copy) {
        Clones clones = new Clones(changes, original, copy);
        changes.tables().busContent().forEach(table -> clones.copy(table, "busId", original.id()));
        return clones.copies;
    }

    private <D extends Dto> void copy(RecordType<D> type, String parent, long parentId) {
        for (D record : changes.all(type, Filter.in(parent, Set.of(parentId)))) {
            copies.put(
                    RecordKey.of(record),
                    changes.create(type, type.valuesOf(type.javaType().cast(copies.of(record))))
                            .id());
        }
    }
}
