package org.canopy.entities.locks;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

/** It is none of the company's data, so it has no history. */
@Entity(name = "Lock")
@Table(name = "locks")
public class LockEntity extends BaseEntity {
    private String scope;

    @Column(name = "table_name")
    private String table;

    private @Nullable Long recordId;
    private String label;
    private @Nullable Long siteId;
    private @Nullable Long busId;
    private long userId;
    private String holder;
    private String reason;
    private Instant since;
    private @Nullable Instant expiresAt;

    public String getScope() {
        return scope;
    }

    public void setScope(String scope) {
        this.scope = scope;
    }

    public String getTable() {
        return table;
    }

    public void setTable(String table) {
        this.table = table;
    }

    public @Nullable Long getRecordId() {
        return recordId;
    }

    public void setRecordId(@Nullable Long recordId) {
        this.recordId = recordId;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public @Nullable Long getSiteId() {
        return siteId;
    }

    public void setSiteId(@Nullable Long siteId) {
        this.siteId = siteId;
    }

    public @Nullable Long getBusId() {
        return busId;
    }

    public void setBusId(@Nullable Long busId) {
        this.busId = busId;
    }

    public long getUserId() {
        return userId;
    }

    public void setUserId(long userId) {
        this.userId = userId;
    }

    public String getHolder() {
        return holder;
    }

    public void setHolder(String holder) {
        this.holder = holder;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    public Instant getSince() {
        return since;
    }

    public void setSince(Instant since) {
        this.since = since;
    }

    public @Nullable Instant getExpiresAt() {
        return expiresAt;
    }

    public void setExpiresAt(@Nullable Instant expiresAt) {
        this.expiresAt = expiresAt;
    }
}
