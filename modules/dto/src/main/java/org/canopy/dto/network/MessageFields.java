package org.canopy.dto.network;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Set;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.KnownAttribute;
import org.canopy.dto.schema.Hex;
import org.canopy.dto.schema.InAttribute;
import org.canopy.dto.schema.Shown;
import org.jspecify.annotations.Nullable;

/** The derived fields of a message. The first four are the parts of an extended id, and null for a standard one. */
public record MessageFields(
        @Shown(after = "canId", when = Shown.When.ON_J1939) @Min(0) @Max(J1939Id.MAX_PGN) @Nullable
        Integer pgn,

        @Shown(after = "canId", when = Shown.When.ON_J1939) @Min(0) @Max(7) @Nullable
        Integer priority,

        @Shown(after = "canId", when = Shown.When.ON_J1939) @Hex @Min(0) @Max(0xFF) @Nullable
        Integer sourceAddress,

        @Shown(after = "canId", when = Shown.When.ON_J1939) @Hex @Min(0) @Max(0xFF) @Nullable
        Integer destinationAddress,

        @Shown(after = "cycleTimeMs") @InAttribute(KnownAttribute.MESSAGE_SEND_TYPE) @Size(max = 255) @Nullable
        String sendType) {
    public static final Set<String> ID_PARTS = Set.of("pgn", "priority", "sourceAddress", "destinationAddress");
}
