package org.canopy.entities.history;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Release")
@Table(name = "releases")
@Audited
public class ReleaseEntity extends BaseEntity {

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private String name;
    private String note;
    private boolean acceptFindings;
    private int errorFindings;
    private String releasedBy;
    private Instant releasedAt;
    private long revision;
    private String hash;

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public boolean isAcceptFindings() {
        return acceptFindings;
    }

    public void setAcceptFindings(boolean acceptFindings) {
        this.acceptFindings = acceptFindings;
    }

    public int getErrorFindings() {
        return errorFindings;
    }

    public void setErrorFindings(int errorFindings) {
        this.errorFindings = errorFindings;
    }

    public String getReleasedBy() {
        return releasedBy;
    }

    public void setReleasedBy(String releasedBy) {
        this.releasedBy = releasedBy;
    }

    public Instant getReleasedAt() {
        return releasedAt;
    }

    public void setReleasedAt(Instant releasedAt) {
        this.releasedAt = releasedAt;
    }

    public long getRevision() {
        return revision;
    }

    public void setRevision(long revision) {
        this.revision = revision;
    }

    public String getHash() {
        return hash;
    }

    public void setHash(String hash) {
        this.hash = hash;
    }
}
