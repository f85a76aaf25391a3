package org.canopy.entities.network;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Node")
@Table(name = "nodes")
@Audited
public class NodeEntity extends NetworkPartEntity {
    private @Nullable Integer number;

    public @Nullable Integer getNumber() {
        return number;
    }

    public void setNumber(@Nullable Integer number) {
        this.number = number;
    }
}
