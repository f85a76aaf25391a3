package org.canopy.entities.webhooks;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

@Entity(name = "Delivery")
@Table(name = "deliveries")
public class DeliveryEntity extends BaseEntity {

    private long webhookId;

    @Column(name = "made_at")
    private Instant at;

    private String event;
    private String state;
    private int attempts;
    private @Nullable Instant nextAt;
    private String outcome;
    private String payload;

    public long getWebhookId() {
        return webhookId;
    }

    public void setWebhookId(long webhookId) {
        this.webhookId = webhookId;
    }

    public Instant getAt() {
        return at;
    }

    public void setAt(Instant at) {
        this.at = at;
    }

    public String getEvent() {
        return event;
    }

    public void setEvent(String event) {
        this.event = event;
    }

    public String getState() {
        return state;
    }

    public void setState(String state) {
        this.state = state;
    }

    public int getAttempts() {
        return attempts;
    }

    public void setAttempts(int attempts) {
        this.attempts = attempts;
    }

    public @Nullable Instant getNextAt() {
        return nextAt;
    }

    public void setNextAt(@Nullable Instant nextAt) {
        this.nextAt = nextAt;
    }

    public String getOutcome() {
        return outcome;
    }

    public void setOutcome(String outcome) {
        this.outcome = outcome;
    }

    public String getPayload() {
        return payload;
    }

    public void setPayload(String payload) {
        this.payload = payload;
    }
}
