package org.canopy.entities.vehicles;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "EcuAssignment")
@Table(name = "ecu_assignments")
@Audited
public class EcuAssignmentEntity extends BaseEntity {

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private VehicleEntity vehicle;

    private @Nullable Long nodeBusId;

    private long nodeId;

    private String ecu;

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

    public @Nullable Long getNodeBusId() {
        return nodeBusId;
    }

    public void setNodeBusId(@Nullable Long nodeBusId) {
        this.nodeBusId = nodeBusId;
    }

    public long getNodeId() {
        return nodeId;
    }

    public void setNodeId(long nodeId) {
        this.nodeId = nodeId;
    }

    public String getEcu() {
        return ecu;
    }

    public void setEcu(String ecu) {
        this.ecu = ecu;
    }
}
