package org.canopy.entities.discussion;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.jspecify.annotations.Nullable;

/** It is a history itself, so it has none. */
@Entity(name = "Comment")
@Table(name = "comments")
public class CommentEntity extends BaseEntity {

    private long siteId;
    private long busId;

    @Column(name = "table_name")
    private String table;

    private long recordId;
    private @Nullable Long replyToId;
    private String about;
    private String kind;
    private long authorId;
    private String author;
    private String authorName;

    @Column(name = "made_at")
    private Instant at;

    @Column(name = "content")
    private String text;

    private @Nullable String resolvedBy;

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

    public @Nullable Long getReplyToId() {
        return replyToId;
    }

    public void setReplyToId(@Nullable Long replyToId) {
        this.replyToId = replyToId;
    }

    public String getAbout() {
        return about;
    }

    public void setAbout(String about) {
        this.about = about;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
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

    public String getAuthorName() {
        return authorName;
    }

    public void setAuthorName(String authorName) {
        this.authorName = authorName;
    }

    public Instant getAt() {
        return at;
    }

    public void setAt(Instant at) {
        this.at = at;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }

    public @Nullable String getResolvedBy() {
        return resolvedBy;
    }

    public void setResolvedBy(@Nullable String resolvedBy) {
        this.resolvedBy = resolvedBy;
    }
}
