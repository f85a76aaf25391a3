package org.canopy.entities.company;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.envers.Audited;

@Entity(name = "Language")
@Table(name = "languages")
@Audited
public class LanguageEntity extends BaseEntity {
    private String tag;
    private String name;
    private boolean companyDefault;

    public String getTag() {
        return tag;
    }

    public void setTag(String tag) {
        this.tag = tag;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public boolean isCompanyDefault() {
        return companyDefault;
    }

    public void setCompanyDefault(boolean companyDefault) {
        this.companyDefault = companyDefault;
    }
}
