package org.canopy.entities.hardware;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.CodedEntity;
import org.hibernate.envers.Audited;

@Entity(name = "PinLabel")
@Table(name = "pin_labels")
@Audited
public class PinLabelEntity extends CodedEntity {
    private boolean exported;

    public boolean isExported() {
        return exported;
    }

    public void setExported(boolean exported) {
        this.exported = exported;
    }
}
