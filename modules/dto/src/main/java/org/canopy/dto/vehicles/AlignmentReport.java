package org.canopy.dto.vehicles;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.RecordChange;
import org.jspecify.annotations.Nullable;

/**
 * What bringing targets into line does.
 *
 * @param skipped what it leaves alone, and why
 * @param plan confirms this preview
 */
public record AlignmentReport(List<OnBus> buses, List<Phrase> skipped, String plan) implements Serializable {

    /**
     * The changes on one bus.
     *
     * @param proposed whether they go into a change request, because the bus is protected or the user may not edit it
     * @param requestId of that, once it is open
     */
    public record OnBus(
            long busId,
            String bus,
            List<RecordChange> changes,
            boolean proposed,
            @Nullable Long requestId) implements Serializable {}
}
