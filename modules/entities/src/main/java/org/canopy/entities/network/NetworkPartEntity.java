package org.canopy.entities.network;

import jakarta.persistence.Convert;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.util.List;
import org.canopy.can.network.Attribute;
import org.canopy.entities.generic.DescribedEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

/** What nodes, messages and signals have in common. */
@MappedSuperclass
@Audited
public abstract class NetworkPartEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private String name;
    private @Nullable String shortName;

    @Convert(converter = Json.OfAttributes.class)
    private List<Attribute> attributes;

    private long position;

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public @Nullable String getShortName() {
        return shortName;
    }

    public void setShortName(@Nullable String shortName) {
        this.shortName = shortName;
    }

    public List<Attribute> getAttributes() {
        return attributes;
    }

    public void setAttributes(List<Attribute> attributes) {
        this.attributes = attributes;
    }

    public long getPosition() {
        return position;
    }

    public void setPosition(long position) {
        this.position = position;
    }
}
