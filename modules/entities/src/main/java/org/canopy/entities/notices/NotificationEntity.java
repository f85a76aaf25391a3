package org.canopy.entities.notices;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

@Entity(name = "Notification")
@Table(name = "notifications")
public class NotificationEntity extends BaseEntity {

    private long userId;

    @Column(name = "made_at")
    private Instant at;

    private String kind;

    @Column(name = "made_by")
    private String by;

    private long siteId;
    private long busId;

    @Column(name = "bus_name")
    private String bus;

    @Column(name = "table_name")
    private String table;

    private long recordId;
    private String subject;
    private String detail;
    private boolean breaking;

    @Column(name = "is_read")
    private boolean read;

    private @Nullable Instant mailAt;
    private int mailAttempts;

    public long getUserId() {
        return userId;
    }

    public void setUserId(long userId) {
        this.userId = userId;
    }

    public Instant getAt() {
        return at;
    }

    public void setAt(Instant at) {
        this.at = at;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
    }

    public String getBy() {
        return by;
    }

    public void setBy(String by) {
        this.by = by;
    }

    public long getSiteId() {
        return siteId;
    }

    public void setSiteId(long siteId) {
        this.siteId = siteId;
    }

    public long getBusId() {
        return busId;
    }

    public void setBusId(long busId) {
        this.busId = busId;
    }

    public String getBus() {
        return bus;
    }

    public void setBus(String bus) {
        this.bus = bus;
    }

    public String getTable() {
        return table;
    }

    public void setTable(String table) {
        this.table = table;
    }

    public long getRecordId() {
        return recordId;
    }

    public void setRecordId(long recordId) {
        this.recordId = recordId;
    }

    public String getSubject() {
        return subject;
    }

    public void setSubject(String subject) {
        this.subject = subject;
    }

    public String getDetail() {
        return detail;
    }

    public void setDetail(String detail) {
        this.detail = detail;
    }

    public boolean isBreaking() {
        return breaking;
    }

    public void setBreaking(boolean breaking) {
        this.breaking = breaking;
    }

    public boolean isRead() {
        return read;
    }

    public void setRead(boolean read) {
        this.read = read;
    }

    public @Nullable Instant getMailAt() {
        return mailAt;
    }

    public void setMailAt(@Nullable Instant mailAt) {
        this.mailAt = mailAt;
    }

    public int getMailAttempts() {
        return mailAttempts;
    }

    public void setMailAttempts(int mailAttempts) {
        this.mailAttempts = mailAttempts;
    }
}
