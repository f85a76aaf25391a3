package org.canopy.entities.requests;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

/** Its ids are plain, because it outlives its draft and comes back with a restored bus. */
@Entity(name = "ChangeRequest")
@Table(name = "change_requests")
public class ChangeRequestEntity extends BaseEntity {

    private long siteId;
    private long busId;
    private long draftBusId;
    private String title;
    private String description;
    private String state;
    private long authorId;
    private String author;
    private Instant createdAt;
    private Instant changedAt;
    private long baseRevision;
    private int edits;
    private @Nullable Long revision;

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

    public long getDraftBusId() {
        return draftBusId;
    }

    public void setDraftBusId(long draftBusId) {
        this.draftBusId = draftBusId;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }

    public String getDescription() {
        return description;
    }

    public void setDescription(String description) {
        this.description = description;
    }

    public String getState() {
        return state;
    }

    public void setState(String state) {
        this.state = state;
    }

    public long getAuthorId() {
        return authorId;
    }

    public void setAuthorId(long authorId) {
        this.authorId = authorId;
    }

    public String getAuthor() {
        return author;
    }

    public void setAuthor(String author) {
        this.author = author;
    }

    public Instant getCreatedAt() {
        return createdAt;
    }

    public void setCreatedAt(Instant createdAt) {
        this.createdAt = createdAt;
    }

    public Instant getChangedAt() {
        return changedAt;
    }

    public void setChangedAt(Instant changedAt) {
        this.changedAt = changedAt;
    }

    public long getBaseRevision() {
        return baseRevision;
    }

    public void setBaseRevision(long baseRevision) {
        this.baseRevision = baseRevision;
    }

    public int getEdits() {
        return edits;
    }

    public void setEdits(int edits) {
        this.edits = edits;
    }

    public @Nullable Long getRevision() {
        return revision;
    }

    public void setRevision(@Nullable Long revision) {
        this.revision = revision;
    }
}
