package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;

import org.canopy.can.text.Phrase;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** What an undo does to one record. It brings back one that has no {@code now}, and deletes one that has no {@code wanted}. */
record Step<D extends Dto>(
        RecordType<D> type, @Nullable D now, @Nullable D wanted) {

    D record() {
        return requireNonNull(wanted == null ? now : wanted);
    }

    boolean changesSomething() {
        return !type.changes(now, wanted).isEmpty();
    }

    /** Null for what is company-wide, and for a site. */
    @Nullable
    Long busId() {
        return record() instanceof BusDto bus
                ? Long.valueOf(bus.id())
                : (Long) type.valuesOf(record()).get("busId");
    }

    Phrase title() {
        return Phrase.of("undo.record", type.singular(), type.labelOf(record()));
    }
}
