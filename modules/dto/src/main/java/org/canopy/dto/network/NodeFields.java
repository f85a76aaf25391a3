package org.canopy.dto.network;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.canopy.can.network.KnownAttribute;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.InAttribute;
import org.canopy.dto.schema.Shown;
import org.jspecify.annotations.Nullable;

/**
 * The derived fields of a node.
 *
 * @param address the source address of J1939
 */
public record NodeFields(
        @Shown(after = "name", when = Shown.When.ON_J1939)
        @InAttribute(KnownAttribute.ADDRESS)
        @Hex
        @Min(0)
        @Max(0xFF)
        @Nullable
        Integer address) {}
