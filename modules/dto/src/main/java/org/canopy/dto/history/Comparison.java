package org.canopy.dto.history;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;

/** What differs between two states of a network, in the reader's language. */
public record Comparison(String from, String to, List<DifferenceDto> differences) implements Serializable {

    public Page<DifferenceDto> page(Query query) {
        return new ComputedList<>(RecordType.of(DifferenceDto.class), differences).page(query);
    }

    public long breaking() {
        return differences.stream().filter(DifferenceDto::breaking).count();
    }
}
