package org.canopy.entities.network;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.List;
import org.canopy.can.network.ValueLabel;
import org.canopy.entities.generic.DescribedEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "SignalType")
@Table(name = "signal_types")
@Audited
public class SignalTypeEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private String name;

    private int length;

    private boolean signed;

    private @Nullable Integer decimals;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable MeasurementEntity metricMeasurement;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable MeasurementEntity imperialMeasurement;

    @Convert(converter = Json.OfValueLabels.class)
    private List<ValueLabel> valueLabels;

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

    public int getLength() {
        return length;
    }

    public void setLength(int length) {
        this.length = length;
    }

    public boolean isSigned() {
        return signed;
    }

    public void setSigned(boolean signed) {
        this.signed = signed;
    }

    public @Nullable Integer getDecimals() {
        return decimals;
    }

    public void setDecimals(@Nullable Integer decimals) {
        this.decimals = decimals;
    }

    public @Nullable MeasurementEntity getMetricMeasurement() {
        return metricMeasurement;
    }

    public void setMetricMeasurement(@Nullable MeasurementEntity metricMeasurement) {
        this.metricMeasurement = metricMeasurement;
    }

    public @Nullable MeasurementEntity getImperialMeasurement() {
        return imperialMeasurement;
    }

    public void setImperialMeasurement(@Nullable MeasurementEntity imperialMeasurement) {
        this.imperialMeasurement = imperialMeasurement;
    }

    public List<ValueLabel> getValueLabels() {
        return valueLabels;
    }

    public void setValueLabels(List<ValueLabel> valueLabels) {
        this.valueLabels = valueLabels;
    }
}
