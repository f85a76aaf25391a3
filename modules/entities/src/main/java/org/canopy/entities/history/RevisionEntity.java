package org.canopy.entities.history;

import jakarta.persistence.CollectionTable;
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
    private Instant madeAt;

    private @Nullable Long userId;
    private String login;
    private String reason;
    private String channel;
    private String fileName;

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

    public Instant getMadeAt() {
        return madeAt;
    }

    public void setMadeAt(Instant madeAt) {
        this.madeAt = madeAt;
    }

    public @Nullable Long getUserId() {
        return userId;
    }

    public void setUserId(@Nullable Long userId) {
        this.userId = userId;
    }

    public String getLogin() {
        return login;
    }

    public void setLogin(String login) {
        this.login = login;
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

    public String getFileName() {
        return fileName;
    }

    public void setFileName(String fileName) {
        this.fileName = fileName;
    }

    public List<RevisionSubject> getSubjects() {
        return subjects;
    }
}
