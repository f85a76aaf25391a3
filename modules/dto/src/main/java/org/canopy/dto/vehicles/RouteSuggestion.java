package org.canopy.dto.vehicles;

import java.io.Serializable;
import java.util.List;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;

/**
 * An ECU receives a name on one bus and sends it on another, and no route says so.
 *
 * @param source its message and name, as is the target
 * @param differing the fields in which the two differ
 * @param ambiguous whether the target could have another source too
 */
@Table(value = "route-suggestions", label = "source")
public record RouteSuggestion(
        @Reference(SignalDto.class) long sourceSignalId,
        @Reference(SignalDto.class) long targetSignalId,
        @Searched String sourceBus,
        @Searched String source,
        @Searched String gateway,
        @Searched String targetBus,
        @Searched String target,
        List<String> differing,
        boolean ambiguous)
        implements Serializable {

    /** Tells a suggestion from the others. */
    public record Ends(long sourceSignalId, long targetSignalId) implements Serializable {}

    public Ends ends() {
        return new Ends(sourceSignalId, targetSignalId);
    }
}
