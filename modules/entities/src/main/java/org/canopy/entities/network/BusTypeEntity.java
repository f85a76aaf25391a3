package org.canopy.entities.network;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.canopy.entities.generic.DescribedEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "BusType")
@Table(name = "bus_types")
@Audited
public class BusTypeEntity extends DescribedEntity {
    private String name;
    private String protocol;
    private int identifierBits;
    private int bitRate;
    private @Nullable Integer dataBitRate;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getProtocol() {
        return protocol;
    }

    public void setProtocol(String protocol) {
        this.protocol = protocol;
    }

    public int getIdentifierBits() {
        return identifierBits;
    }

    public void setIdentifierBits(int identifierBits) {
        this.identifierBits = identifierBits;
    }

    public int getBitRate() {
        return bitRate;
    }

    public void setBitRate(int bitRate) {
        this.bitRate = bitRate;
    }

    public @Nullable Integer getDataBitRate() {
        return dataBitRate;
    }

    public void setDataBitRate(@Nullable Integer dataBitRate) {
        this.dataBitRate = dataBitRate;
    }
}
