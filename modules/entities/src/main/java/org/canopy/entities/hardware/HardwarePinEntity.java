package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;

@Entity(name = "HardwarePin")
@Table(name = "hardware_pins")
@Audited
public class HardwarePinEntity extends PinEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private HardwareModuleEntity hardwareModule;

    public HardwareModuleEntity getHardwareModule() {
        return hardwareModule;
    }

    public void setHardwareModule(HardwareModuleEntity hardwareModule) {
        this.hardwareModule = hardwareModule;
    }
}
