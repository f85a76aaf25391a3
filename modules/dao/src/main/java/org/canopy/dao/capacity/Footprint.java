package org.canopy.dao.capacity;

import java.util.List;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The memory that work needs for each record that it reads: for the record, and for the networks, findings, changes and
 * files that are made of it. Against the live heap of an export the figures are about right. They are twice
 * that of a comparison, an undo or a deletion.
 */
public final class Footprint {
    public static final long RECORD = 1_400;

    /** With a name, a sentence and a receiver. A share that has to grow later may be the one that is refused. */
    public static final long USUAL_RECORD = 2_200;

    private static final long CHARACTER = 4;
    private static final long LIST_ENTRY = 250;

    private Footprint() {}

    /** What a value adds to its record. */
    public static long of(@Nullable Object value) {
        if (value instanceof String text) {
            return CHARACTER * text.length();
        } else if (value instanceof Texts texts) {
            return texts.byLanguage().values().stream().mapToLong(Footprint::of).sum();
        }
        return value instanceof List<?> entries ? LIST_ENTRY * entries.size() : 0;
    }

    public static long ofRecord(Dto record) {
        long bytes = RECORD;
        for (Field field : RecordType.of(record.getClass()).fields()) {
            bytes += of(field.valueIn(record));
        }
        return bytes;
    }
}
