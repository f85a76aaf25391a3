package org.canopy.managers.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Renumbering;

/** What is merged. A record has the same id in all three. Ours is the bus, and theirs the draft. */
record Sides(BusContent base, BusContent bus, BusContent draft) {

    BusContent of(Side side) {
        return side == Side.OURS ? bus : draft;
    }

    static Side opposite(Side side) {
        return side == Side.OURS ? Side.THEIRS : Side.OURS;
    }

    /** Records that both have added alike, as from the same file, are one. It answers the bus's ids for the draft's. */
    Renumbering twins() {
        Map<Dto, Long> added = new HashMap<>();
        bus.records().filter(record -> isOnlyIn(bus, record)).forEach(record -> added.put(gistOf(record), record.id()));
        Renumbering twins = new Renumbering();
        draft.records()
                .filter(record -> isOnlyIn(draft, record))
                .forEachOrdered(record -> Optional.ofNullable(added.remove(gistOf(twins.of(record))))
                        .ifPresent(id -> twins.put(RecordKey.of(record), id)));
        return twins;
    }

    private boolean isOnlyIn(BusContent side, Dto record) {
        return Stream.of(base, bus, draft)
                .filter(content -> content.has(RecordKey.of(record)))
                .toList()
                .equals(List.of(side));
    }

    private static Dto gistOf(Dto record) {
        return RecordType.of(record.getClass()).build(field -> switch (field.name()) {
            case "id", "position" -> (Object) 0L;
            case "version" -> (Object) 0;
            default -> field.valueIn(record);
        });
    }
}
