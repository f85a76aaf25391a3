package org.canopy.entities.generic;

import jakarta.persistence.MappedSuperclass;
import org.hibernate.envers.Audited;

/** A row of a catalog that people know by a short code. */
@MappedSuperclass
@Audited
public abstract class CodedEntity extends DescribedEntity {
    private String code;

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }
}
