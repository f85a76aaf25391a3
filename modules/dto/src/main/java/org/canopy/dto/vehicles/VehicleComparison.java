package org.canopy.dto.vehicles;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.history.Comparison;
import org.canopy.dto.history.DifferenceDto;
import org.jspecify.annotations.Nullable;

/** What differs between two states of a vehicle, in the reader's language. */
public record VehicleComparison(String from, String to, List<Part> parts) implements Serializable {

    /** The differences on a bus, or with no bus those of the vehicle's own tables. */
    public record Part(@Nullable Long busId, String bus, Comparison comparison) implements Serializable {}

    public List<DifferenceDto> differences() {
        return parts.stream()
                .flatMap(part -> part.comparison().differences().stream())
                .toList();
    }

    public long breaking() {
        return parts.stream().mapToLong(part -> part.comparison().breaking()).sum();
    }
}
