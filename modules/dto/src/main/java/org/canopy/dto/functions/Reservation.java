package org.canopy.dto.functions;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;

/** Asks for the lowest free numbers, starting at {@code from}. */
@Table(value = "reservations", label = "count")
public record Reservation(
        @Reference(BusDto.class) long busId,
        @Initial("1") @Min(1) @Max(100) int count,
        @Initial("1") @Min(0) @Max(1_000_000_000) int from) {}
