package org.canopy.entities.access;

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
import org.canopy.entities.generic.BaseEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Grant")
@Table(name = "grants")
@Audited
public class GrantEntity extends BaseEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private UserEntity user;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    private String role;

    @ManyToMany
    @JoinTable(
            name = "grant_buses",
            joinColumns = @JoinColumn(name = "grant_id"),
            inverseJoinColumns = @JoinColumn(name = "bus_id"))
    @OrderColumn(name = "position")
    private List<BusEntity> buses = new ArrayList<>();

    public UserEntity getUser() {
        return user;
    }

    public void setUser(UserEntity user) {
        this.user = user;
    }

    public SiteEntity getSite() {
        return site;
    }

    public void setSite(SiteEntity site) {
        this.site = site;
    }

    public String getRole() {
        return role;
    }

    public void setRole(String role) {
        this.role = role;
    }

    public List<BusEntity> getBuses() {
        return buses;
    }

    public void setBuses(List<BusEntity> buses) {
        replace(this.buses, buses);
    }
}
