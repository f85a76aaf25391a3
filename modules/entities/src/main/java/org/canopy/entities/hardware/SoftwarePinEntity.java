package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.canopy.entities.functions.FunctionCodeEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "SoftwarePin")
@Table(name = "software_pins")
@Audited
public class SoftwarePinEntity extends PinEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SoftwareModuleEntity softwareModule;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable FunctionCodeEntity defaultCode;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable FunctionCodeEntity configuredCode;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable FunctionCodeEntity additionalCode;

    public SoftwareModuleEntity getSoftwareModule() {
        return softwareModule;
    }

    public void setSoftwareModule(SoftwareModuleEntity softwareModule) {
        this.softwareModule = softwareModule;
    }

    public @Nullable FunctionCodeEntity getDefaultCode() {
        return defaultCode;
    }

    public void setDefaultCode(@Nullable FunctionCodeEntity defaultCode) {
        this.defaultCode = defaultCode;
    }

    public @Nullable FunctionCodeEntity getConfiguredCode() {
        return configuredCode;
    }

    public void setConfiguredCode(@Nullable FunctionCodeEntity configuredCode) {
        this.configuredCode = configuredCode;
    }

    public @Nullable FunctionCodeEntity getAdditionalCode() {
        return additionalCode;
    }

    public void setAdditionalCode(@Nullable FunctionCodeEntity additionalCode) {
        this.additionalCode = additionalCode;
    }
}
