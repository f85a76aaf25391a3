package org.canopy.entities.company;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.DescribedEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Site")
@Table(name = "sites")
@Audited
public class SiteEntity extends DescribedEntity {
    private String code;
    private String name;
    private String companyNumber;
    private String plantNumber;
    private boolean openToAll;

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getCompanyNumber() {
        return companyNumber;
    }

    public void setCompanyNumber(String companyNumber) {
        this.companyNumber = companyNumber;
    }

    public String getPlantNumber() {
        return plantNumber;
    }

    public void setPlantNumber(String plantNumber) {
        this.plantNumber = plantNumber;
    }

    public boolean isOpenToAll() {
        return openToAll;
    }

    public void setOpenToAll(boolean openToAll) {
        this.openToAll = openToAll;
    }
}
