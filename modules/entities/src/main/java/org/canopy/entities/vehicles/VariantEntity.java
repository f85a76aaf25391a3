package org.canopy.entities.vehicles;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.List;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.Json;
import org.hibernate.envers.Audited;

@Entity(name = "Variant")
@Table(name = "variants")
@Audited
public class VariantEntity extends DescribedEntity {

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private VehicleEntity vehicle;

    private String name;

    @Convert(converter = Json.OfNames.class)
    private List<String> options;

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

    public List<String> getOptions() {
        return options;
    }

    public void setOptions(List<String> options) {
        this.options = options;
    }
}
