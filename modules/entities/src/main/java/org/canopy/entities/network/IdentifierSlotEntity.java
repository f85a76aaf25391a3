package org.canopy.entities.network;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "IdentifierSlot")
@Table(name = "identifier_slots")
@Audited
public class IdentifierSlotEntity extends BaseEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private String name;

    private int base;

    private int step;

    private boolean extended;

    private int length;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable CycleEntity cycle;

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

    public int getBase() {
        return base;
    }

    public void setBase(int base) {
        this.base = base;
    }

    public int getStep() {
        return step;
    }

    public void setStep(int step) {
        this.step = step;
    }

    public boolean isExtended() {
        return extended;
    }

    public void setExtended(boolean extended) {
        this.extended = extended;
    }

    public int getLength() {
        return length;
    }

    public void setLength(int length) {
        this.length = length;
    }

    public @Nullable CycleEntity getCycle() {
        return cycle;
    }

    public void setCycle(@Nullable CycleEntity cycle) {
        this.cycle = cycle;
    }
}
