package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.canopy.entities.functions.FunctionCodeEntity;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.NodeEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "SoftwareModule")
@Table(name = "software_modules")
@Audited
public class SoftwareModuleEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private String partNumber;

    private String softwareVersion;

    private @Nullable LocalDate releasedOn;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private HardwareModuleEntity hardwareModule;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable NodeEntity node;

    @ManyToMany
    @JoinTable(
            name = "software_module_function_codes",
            joinColumns = @JoinColumn(name = "software_module_id"),
            inverseJoinColumns = @JoinColumn(name = "function_code_id"))
    @OrderColumn(name = "position")
    private List<FunctionCodeEntity> functionCodes = new ArrayList<>();

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public String getPartNumber() {
        return partNumber;
    }

    public void setPartNumber(String partNumber) {
        this.partNumber = partNumber;
    }

    public String getSoftwareVersion() {
        return softwareVersion;
    }

    public void setSoftwareVersion(String softwareVersion) {
        this.softwareVersion = softwareVersion;
    }

    public @Nullable LocalDate getReleasedOn() {
        return releasedOn;
    }

    public void setReleasedOn(@Nullable LocalDate releasedOn) {
        this.releasedOn = releasedOn;
    }

    public HardwareModuleEntity getHardwareModule() {
        return hardwareModule;
    }

    public void setHardwareModule(HardwareModuleEntity hardwareModule) {
        this.hardwareModule = hardwareModule;
    }

    public @Nullable NodeEntity getNode() {
        return node;
    }

    public void setNode(@Nullable NodeEntity node) {
        this.node = node;
    }

    public List<FunctionCodeEntity> getFunctionCodes() {
        return functionCodes;
    }

    public void setFunctionCodes(List<FunctionCodeEntity> functionCodes) {
        replace(this.functionCodes, functionCodes);
    }
}
