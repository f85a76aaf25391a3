package org.canopy.entities.vehicles;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Vehicle")
@Table(name = "vehicles")
@Audited
public class VehicleEntity extends DescribedEntity {

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    private String name;

    @ManyToMany
    @JoinTable(
            name = "vehicle_buses",
            joinColumns = @JoinColumn(name = "vehicle_id"),
            inverseJoinColumns = @JoinColumn(name = "bus_id"))
    @OrderColumn(name = "position")
    private List<BusEntity> buses = new ArrayList<>();

    public SiteEntity getSite() {
        return site;
    }

    public void setSite(SiteEntity site) {
        this.site = site;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public List<BusEntity> getBuses() {
        return buses;
    }

    public void setBuses(List<BusEntity> buses) {
        replace(this.buses, buses);
    }
}
