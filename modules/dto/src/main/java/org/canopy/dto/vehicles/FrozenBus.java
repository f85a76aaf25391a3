package org.canopy.dto.vehicles;

import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Table;

/** In the frozen copy of a vehicle, stands for that of the bus with this id. */
@Table(value = "frozen-buses", label = "hash")
public record FrozenBus(long id, int version, String hash) implements Dto {}
