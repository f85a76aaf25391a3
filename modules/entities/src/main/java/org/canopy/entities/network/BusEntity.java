package org.canopy.entities.network;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import org.canopy.can.network.Definitions;
import org.canopy.entities.company.SiteEntity;
import org.canopy.entities.generic.DescribedEntity;
import org.hibernate.annotations.SecondaryRow;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Bus")
@Table(name = "buses")
@SecondaryTable(name = "bus_definitions")
@SecondaryRow(optional = false)
@Audited
public class BusEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private SiteEntity site;

    private String name;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable BusTypeEntity busType;

    private boolean reasonRequired;
    private boolean reviewRequired;
    private int requiredApprovals;
    private @Nullable Long draftOf;
    private String encoding;
    private boolean encodingOpen;
    private boolean byteOrderMark;
    private boolean crlf;

    // Each imported row has its key to the bus checked. H2 then reads a whole page of buses, which must stay small.
    @Column(table = "bus_definitions")
    @Convert(converter = Json.OfDefinitions.class)
    private Definitions definitions;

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

    public @Nullable BusTypeEntity getBusType() {
        return busType;
    }

    public void setBusType(@Nullable BusTypeEntity busType) {
        this.busType = busType;
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    public boolean isByteOrderMark() {
        return byteOrderMark;
    }

    public void setByteOrderMark(boolean byteOrderMark) {
        this.byteOrderMark = byteOrderMark;
    }

    public boolean isCrlf() {
        return crlf;
    }

    public void setCrlf(boolean crlf) {
        this.crlf = crlf;
    }

    public Definitions getDefinitions() {
        return definitions;
    }

    public void setDefinitions(Definitions definitions) {
        this.definitions = definitions;
    }

    public boolean isReasonRequired() {
        return reasonRequired;
    }

    public void setReasonRequired(boolean reasonRequired) {
        this.reasonRequired = reasonRequired;
    }

    public boolean isEncodingOpen() {
        return encodingOpen;
    }

    public void setEncodingOpen(boolean encodingOpen) {
        this.encodingOpen = encodingOpen;
    }

    public boolean isReviewRequired() {
        return reviewRequired;
    }

    public void setReviewRequired(boolean reviewRequired) {
        this.reviewRequired = reviewRequired;
    }

    public int getRequiredApprovals() {
        return requiredApprovals;
    }

    public void setRequiredApprovals(int requiredApprovals) {
        this.requiredApprovals = requiredApprovals;
    }

    public @Nullable Long getDraftOf() {
        return draftOf;
    }

    public void setDraftOf(@Nullable Long draftOf) {
        this.draftOf = draftOf;
    }
}
