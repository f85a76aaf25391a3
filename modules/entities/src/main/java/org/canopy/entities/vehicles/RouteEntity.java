package org.canopy.entities.vehicles;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.DescribedEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Route")
@Table(name = "routes")
@Audited
public class RouteEntity extends DescribedEntity {

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private VehicleEntity vehicle;

    private String name;

    private @Nullable Long sourceBusId;

    private @Nullable Long sourceSignalId;

    private @Nullable Long sourceMessageId;

    private @Nullable Long targetBusId;

    private @Nullable Long targetSignalId;

    private @Nullable Long targetMessageId;

    private @Nullable Long gatewayId;

    private boolean converting;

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

    public @Nullable Long getSourceBusId() {
        return sourceBusId;
    }

    public void setSourceBusId(@Nullable Long sourceBusId) {
        this.sourceBusId = sourceBusId;
    }

    public @Nullable Long getSourceSignalId() {
        return sourceSignalId;
    }

    public void setSourceSignalId(@Nullable Long sourceSignalId) {
        this.sourceSignalId = sourceSignalId;
    }

    public @Nullable Long getSourceMessageId() {
        return sourceMessageId;
    }

    public void setSourceMessageId(@Nullable Long sourceMessageId) {
        this.sourceMessageId = sourceMessageId;
    }

    public @Nullable Long getTargetBusId() {
        return targetBusId;
    }

    public void setTargetBusId(@Nullable Long targetBusId) {
        this.targetBusId = targetBusId;
    }

    public @Nullable Long getTargetSignalId() {
        return targetSignalId;
    }

    public void setTargetSignalId(@Nullable Long targetSignalId) {
        this.targetSignalId = targetSignalId;
    }

    public @Nullable Long getTargetMessageId() {
        return targetMessageId;
    }

    public void setTargetMessageId(@Nullable Long targetMessageId) {
        this.targetMessageId = targetMessageId;
    }

    public @Nullable Long getGatewayId() {
        return gatewayId;
    }

    public void setGatewayId(@Nullable Long gatewayId) {
        this.gatewayId = gatewayId;
    }

    public boolean isConverting() {
        return converting;
    }

    public void setConverting(boolean converting) {
        this.converting = converting;
    }
}
