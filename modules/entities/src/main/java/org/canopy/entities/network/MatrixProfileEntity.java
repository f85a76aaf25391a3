package org.canopy.entities.network;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.BaseEntity;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.envers.Audited;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity(name = "MatrixProfile")
@Table(name = "matrix_profiles")
@Audited
public class MatrixProfileEntity extends BaseEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    private String name;
    private String layout;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private @Nullable ByteOrder byteOrder;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private @Nullable StartBitConvention motorolaStartBit;

    private boolean messageRows;

    public SiteEntity getSite() {
        return site;
    }

    public void setSite(SiteEntity site) {
        this.site = site;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getLayout() {
        return layout;
    }

    public void setLayout(String layout) {
        this.layout = layout;
    }

    public @Nullable ByteOrder getByteOrder() {
        return byteOrder;
    }

    public void setByteOrder(@Nullable ByteOrder byteOrder) {
        this.byteOrder = byteOrder;
    }

    public @Nullable StartBitConvention getMotorolaStartBit() {
        return motorolaStartBit;
    }

    public void setMotorolaStartBit(@Nullable StartBitConvention motorolaStartBit) {
        this.motorolaStartBit = motorolaStartBit;
    }

    public boolean isMessageRows() {
        return messageRows;
    }

    public void setMessageRows(boolean messageRows) {
        this.messageRows = messageRows;
    }
}
