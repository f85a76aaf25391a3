package org.canopy.dto.network;

import java.util.List;
import org.canopy.can.network.Attribute;
import org.canopy.dto.schema.Access;

/** The derived fields of a bus. */
public record BusFields(@Access(Access.Mode.READ_ONLY) List<Attribute> attributes) {}
