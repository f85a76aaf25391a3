package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to one record.
 *
 * @param changes only for an update; references are given by name, because new records have no id yet
 * @param id null for a new record
 * @param ownerId of the stored record that it is a part of
 * @param downstream the receivers that get its signal or message through gateways
 */
public record RecordChange(
        Action action,
        Class<? extends Dto> table,
        String name,
        List<Change> changes,
        @Nullable Long id,
        @Nullable Long ownerId,
        @Nullable MovedBits bits,
        List<Receiver> downstream)
        implements Serializable {
    public RecordChange(Action action, Class<? extends Dto> table, String name, List<Change> changes) {
        this(action, table, name, changes, null, null, null, List.of());
    }

    public RecordChange reaching(List<Receiver> receivers) {
        return new RecordChange(action, table, name, changes, id, ownerId, bits, receivers);
    }
}
