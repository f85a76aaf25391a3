package org.canopy.entities.network;

import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.envers.Audited;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity(name = "Signal")
@Table(name = "signals")
@Audited
public class SignalEntity extends NetworkPartEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private MessageEntity message;

    private int occurrence;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable SignalTypeEntity signalType;

    private int startBit;
    private int length;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private ByteOrder byteOrder;

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    private ValueType valueType;

    private boolean signed;
    private BigDecimal factor;

    // OFFSET is a word of SQL, and so is GROUPS below.
    @Column(name = "offset_value")
    private BigDecimal offset;

    private BigDecimal minimum;
    private BigDecimal maximum;
    private String unit;

    @ManyToMany
    @JoinTable(
            name = "signal_receivers",
            joinColumns = @JoinColumn(name = "signal_id"),
            inverseJoinColumns = @JoinColumn(name = "node_id"))
    @OrderColumn(name = "position")
    private List<NodeEntity> receivers = new ArrayList<>();

    private boolean multiplexor;

    @Convert(converter = Json.OfSelectors.class)
    private List<Selector> selectors;

    @Convert(converter = Json.OfValueLabels.class)
    private List<ValueLabel> valueLabels;

    @Column(name = "group_names")
    @Convert(converter = Json.OfNames.class)
    private List<String> groups;

    public MessageEntity getMessage() {
        return message;
    }

    public void setMessage(MessageEntity message) {
        this.message = message;
    }

    public @Nullable SignalTypeEntity getSignalType() {
        return signalType;
    }

    public void setSignalType(@Nullable SignalTypeEntity signalType) {
        this.signalType = signalType;
    }

    public int getOccurrence() {
        return occurrence;
    }

    public void setOccurrence(int occurrence) {
        this.occurrence = occurrence;
    }

    public int getStartBit() {
        return startBit;
    }

    public void setStartBit(int startBit) {
        this.startBit = startBit;
    }

    public int getLength() {
        return length;
    }

    public void setLength(int length) {
        this.length = length;
    }

    public ByteOrder getByteOrder() {
        return byteOrder;
    }

    public void setByteOrder(ByteOrder byteOrder) {
        this.byteOrder = byteOrder;
    }

    public ValueType getValueType() {
        return valueType;
    }

    public void setValueType(ValueType valueType) {
        this.valueType = valueType;
    }

    public boolean isSigned() {
        return signed;
    }

    public void setSigned(boolean signed) {
        this.signed = signed;
    }

    public BigDecimal getFactor() {
        return factor;
    }

    public void setFactor(BigDecimal factor) {
        this.factor = factor;
    }

    public BigDecimal getOffset() {
        return offset;
    }

    public void setOffset(BigDecimal offset) {
        this.offset = offset;
    }

    public BigDecimal getMinimum() {
        return minimum;
    }

    public void setMinimum(BigDecimal minimum) {
        this.minimum = minimum;
    }

    public BigDecimal getMaximum() {
        return maximum;
    }

    public void setMaximum(BigDecimal maximum) {
        this.maximum = maximum;
    }

    public String getUnit() {
        return unit;
    }

    public void setUnit(String unit) {
        this.unit = unit;
    }

    public List<NodeEntity> getReceivers() {
        return receivers;
    }

    public void setReceivers(List<NodeEntity> receivers) {
        replace(this.receivers, receivers);
    }

    public boolean isMultiplexor() {
        return multiplexor;
    }

    public void setMultiplexor(boolean multiplexor) {
        this.multiplexor = multiplexor;
    }

    public List<Selector> getSelectors() {
        return selectors;
    }

    public void setSelectors(List<Selector> selectors) {
        this.selectors = selectors;
    }

    public List<ValueLabel> getValueLabels() {
        return valueLabels;
    }

    public void setValueLabels(List<ValueLabel> valueLabels) {
        this.valueLabels = valueLabels;
    }

    public List<String> getGroups() {
        return groups;
    }

    public void setGroups(List<String> groups) {
        this.groups = groups;
    }
}
