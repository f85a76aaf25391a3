package org.canopy.dto.hardware;

import java.io.Serializable;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Table;

/** Asks which messages and signals a software module has to do with. */
@Table(value = "traffic", label = "by")
public record Traffic(
        @Initial("both") By by,
        @Initial("any") Direction direction,
        @Initial("approved") Codes codes) implements Serializable {

    public enum By {
        BOTH,
        NODE,
        CODES
    }

    /** A function code sends what it writes, and receives what it reads. */
    public enum Direction {
        ANY,
        SENT,
        RECEIVED
    }

    /** Which of the module's function codes count. */
    public enum Codes {
        APPROVED,
        ON_PINS,
        /** Approved, and on no pin. */
        APPROVED_ONLY
    }
}
