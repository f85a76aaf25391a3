package org.canopy.entities.hardware;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import java.util.HashMap;
import java.util.Map;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.hibernate.envers.Audited;

@Entity(name = "ErrorCode")
@Table(name = "error_codes")
@Audited
public class ErrorCodeEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SoftwareModuleEntity softwareModule;

    private int number;

    @ElementCollection
    @MapKeyColumn(name = "language")
    @Column(name = "content")
    private Map<String, String> remedy = new HashMap<>();

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public SoftwareModuleEntity getSoftwareModule() {
        return softwareModule;
    }

    public void setSoftwareModule(SoftwareModuleEntity softwareModule) {
        this.softwareModule = softwareModule;
    }

    public int getNumber() {
        return number;
    }

    public void setNumber(int number) {
        this.number = number;
    }

    public Map<String, String> getRemedy() {
        return remedy;
    }

    public void setRemedy(Map<String, String> remedy) {
        replace(this.remedy, remedy);
    }
}
