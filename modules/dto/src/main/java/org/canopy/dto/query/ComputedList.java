package org.canopy.dto.query;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;

/** Answers a query from records that are computed instead of stored, such as findings. Ties keep their order. */
public record ComputedList<T>(RecordType<T> type, List<T> records) implements Serializable {

    public Page<T> page(Query query) {
        return new InMemory(Records.NONE, new LanguageChoice("en", "en")).page(type, records, query);
    }
}
