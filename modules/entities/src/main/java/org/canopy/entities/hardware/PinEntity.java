package org.canopy.entities.hardware;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MappedSuperclass;
import java.util.HashMap;
import java.util.Map;
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** What the pins of hardware and software modules have in common. */
@MappedSuperclass
@Audited
public abstract class PinEntity extends BaseEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private ConnectorEntity connector;

    private String hardwarePin;

    private String softwarePin;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable ConnectorFunctionEntity connectorFunction;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable PinLabelEntity pinLabel;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable PinFunctionEntity firstFunction;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable PinFunctionEntity secondFunction;

    @ElementCollection
    @MapKeyColumn(name = "language")
    @Column(name = "content")
    private Map<String, String> remark = new HashMap<>();

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public ConnectorEntity getConnector() {
        return connector;
    }

    public void setConnector(ConnectorEntity connector) {
        this.connector = connector;
    }

    public String getHardwarePin() {
        return hardwarePin;
    }

    public void setHardwarePin(String hardwarePin) {
        this.hardwarePin = hardwarePin;
    }

    public String getSoftwarePin() {
        return softwarePin;
    }

    public void setSoftwarePin(String softwarePin) {
        this.softwarePin = softwarePin;
    }

    public @Nullable ConnectorFunctionEntity getConnectorFunction() {
        return connectorFunction;
    }

    public void setConnectorFunction(@Nullable ConnectorFunctionEntity connectorFunction) {
        this.connectorFunction = connectorFunction;
    }

    public @Nullable PinLabelEntity getPinLabel() {
        return pinLabel;
    }

    public void setPinLabel(@Nullable PinLabelEntity pinLabel) {
        this.pinLabel = pinLabel;
    }

    public @Nullable PinFunctionEntity getFirstFunction() {
        return firstFunction;
    }

    public void setFirstFunction(@Nullable PinFunctionEntity firstFunction) {
        this.firstFunction = firstFunction;
    }

    public @Nullable PinFunctionEntity getSecondFunction() {
        return secondFunction;
    }

    public void setSecondFunction(@Nullable PinFunctionEntity secondFunction) {
        this.secondFunction = secondFunction;
    }

    public Map<String, String> getRemark() {
        return remark;
    }

    public void setRemark(Map<String, String> remark) {
        replace(this.remark, remark);
    }
}
