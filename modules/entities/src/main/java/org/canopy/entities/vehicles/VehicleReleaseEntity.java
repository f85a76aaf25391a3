package org.canopy.entities.vehicles;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;

@Entity(name = "VehicleRelease")
@Table(name = "vehicle_releases")
@Audited
public class VehicleReleaseEntity extends BaseEntity {

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private VehicleEntity vehicle;

    private String name;

    private String note;

    private boolean acceptFindings;

    private int errorFindings;

    private String releasedBy;

    private Instant releasedAt;

    private String hash;

    public SiteEntity getSite() {
        return site;
    }

    public void setSite(SiteEntity site) {
        this.site = site;
    }

    public VehicleEntity getVehicle() {
        return vehicle;
    }

    public void setVehicle(VehicleEntity vehicle) {
        this.vehicle = vehicle;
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

    public String getHash() {
        return hash;
    }

    public void setHash(String hash) {
        this.hash = hash;
    }
}
