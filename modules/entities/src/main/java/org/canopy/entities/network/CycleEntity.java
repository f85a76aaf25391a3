package org.canopy.entities.network;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Cycle")
@Table(name = "cycles")
@Audited
public class CycleEntity extends BaseEntity {
    private String name;

    private BigDecimal periodMs;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public BigDecimal getPeriodMs() {
        return periodMs;
    }

    public void setPeriodMs(BigDecimal periodMs) {
        this.periodMs = periodMs;
    }
}
