package org.canopy.entities.functions;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Parameter")
@Table(name = "parameters")
@Audited
public class ParameterEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private int number;

    private @Nullable BigDecimal minimum;

    private @Nullable BigDecimal maximum;

    private @Nullable BigDecimal defaultValue;

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public int getNumber() {
        return number;
    }

    public void setNumber(int number) {
        this.number = number;
    }

    public @Nullable BigDecimal getMinimum() {
        return minimum;
    }

    public void setMinimum(@Nullable BigDecimal minimum) {
        this.minimum = minimum;
    }

    public @Nullable BigDecimal getMaximum() {
        return maximum;
    }

    public void setMaximum(@Nullable BigDecimal maximum) {
        this.maximum = maximum;
    }

    public @Nullable BigDecimal getDefaultValue() {
        return defaultValue;
    }

    public void setDefaultValue(@Nullable BigDecimal defaultValue) {
        this.defaultValue = defaultValue;
    }
}
