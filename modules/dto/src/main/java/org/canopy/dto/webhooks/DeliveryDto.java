package org.canopy.dto.webhooks;

import java.time.Instant;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Multiline;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * One event on its way to one webhook, and what has become of it.
 *
 * @param nextAt when to try again; null once it is delivered or given up
 * @param outcome of the last attempt, in English: the receiver's status, or why there was none
 */
@Table(value = "deliveries", label = "event")
public record DeliveryDto(
        long id,
        int version,
        long webhookId,
        Instant at,
        Topic event,
        Progress state,
        int attempts,
        @Nullable Instant nextAt,
        @Searched String outcome,
        @Searched @Multiline String payload)
        implements Dto {

    public enum Topic {
        REVISION,
        RELEASE,
        REQUEST
    }

    public enum Progress {
        PENDING,
        DELIVERED,
        FAILED
    }
}
