package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "HardwareModule")
@Table(name = "hardware_modules")
@Audited
public class HardwareModuleEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private String partNumber;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable ProgrammingCategoryEntity programmingCategory;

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

    public @Nullable ProgrammingCategoryEntity getProgrammingCategory() {
        return programmingCategory;
    }

    public void setProgrammingCategory(@Nullable ProgrammingCategoryEntity programmingCategory) {
        this.programmingCategory = programmingCategory;
    }
}
