package org.canopy.entities.hardware;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.CodedEntity;
import org.hibernate.envers.Audited;

@Entity(name = "ConnectorFunction")
@Table(name = "connector_functions")
@Audited
public class ConnectorFunctionEntity extends CodedEntity {
    @Column(name = "index_number")
    private int index;

    private boolean analogIn;

    private boolean analogOut;

    private boolean digitalIn;

    private boolean digitalOut;

    public int getIndex() {
        return index;
    }

    public void setIndex(int index) {
        this.index = index;
    }

    public boolean isAnalogIn() {
        return analogIn;
    }

    public void setAnalogIn(boolean analogIn) {
        this.analogIn = analogIn;
    }

    public boolean isAnalogOut() {
        return analogOut;
    }

    public void setAnalogOut(boolean analogOut) {
        this.analogOut = analogOut;
    }

    public boolean isDigitalIn() {
        return digitalIn;
    }

    public void setDigitalIn(boolean digitalIn) {
        this.digitalIn = digitalIn;
    }

    public boolean isDigitalOut() {
        return digitalOut;
    }

    public void setDigitalOut(boolean digitalOut) {
        this.digitalOut = digitalOut;
    }
}
