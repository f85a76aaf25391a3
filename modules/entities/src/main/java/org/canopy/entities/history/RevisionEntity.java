package org.canopy.entities.history;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.envers.RevisionNumber;
import org.hibernate.envers.RevisionTimestamp;
import org.jspecify.annotations.Nullable;

/** One action: who did it, when, why, through what, and to which records. */
@Entity(name = "Revision")
@Table(name = "revisions")
@org.hibernate.envers.RevisionEntity
public class RevisionEntity {
    // One number at a time, or two servers would number their revisions out of order.
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE, generator = "revisions")
    @SequenceGenerator(name = "revisions", sequenceName = "revisions_seq", allocationSize = 1)
    @RevisionNumber
    private long id;

    @RevisionTimestamp
    @Column(name = "made_at")
    private Instant at;

    private @Nullable Long userId;

    @Column(name = "login")
    private String user;

    private String reason;
    private String channel;

    @Column(name = "file_name")
    private String file;

    private String kind;

    @Column(name = "subject_table")
    private String table;

    private String source;

    @ElementCollection
    @CollectionTable(name = "revision_subjects", joinColumns = @JoinColumn(name = "revision_id"))
    @OrderColumn(name = "position")
    private List<RevisionSubject> subjects = new ArrayList<>();

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

    public Instant getAt() {
        return at;
    }

    public void setAt(Instant at) {
        this.at = at;
    }

    public @Nullable Long getUserId() {
        return userId;
    }

    public void setUserId(@Nullable Long userId) {
        this.userId = userId;
    }

    public String getUser() {
        return user;
    }

    public void setUser(String user) {
        this.user = user;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    public String getChannel() {
        return channel;
    }

    public void setChannel(String channel) {
        this.channel = channel;
    }

    public String getFile() {
        return file;
    }

    public void setFile(String file) {
        this.file = file;
    }

    public List<RevisionSubject> getSubjects() {
        return subjects;
    }

    public String getKind() {
        return kind;
    }

    public void setKind(String kind) {
        this.kind = kind;
    }

    public String getTable() {
        return table;
    }

    public void setTable(String table) {
        this.table = table;
    }

    public String getSource() {
        return source;
    }

    public void setSource(String source) {
        this.source = source;
    }
}
