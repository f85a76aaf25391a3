package org.canopy.entities.network;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Node")
@Table(name = "nodes")
@Audited
public class NodeEntity extends NetworkPartEntity {
    private @Nullable Integer number;

    @Convert(converter = Json.OfNames.class)
    private List<String> options;

    public @Nullable Integer getNumber() {
        return number;
    }

    public void setNumber(@Nullable Integer number) {
        this.number = number;
    }

    public List<String> getOptions() {
        return options;
    }

    public void setOptions(List<String> options) {
        this.options = options;
    }
}
