package org.canopy.entities.network;

import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.network.SignalGroup;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "Message")
@Table(name = "messages")
@Audited
public class MessageEntity extends NetworkPartEntity {
    private int canId;
    private boolean extended;
    private boolean fd;
    private int length;
    private @Nullable BigDecimal cycleTimeMs;
    private @Nullable BigDecimal deadlineMs;

    @ManyToMany
    @JoinTable(
            name = "message_senders",
            joinColumns = @JoinColumn(name = "message_id"),
            inverseJoinColumns = @JoinColumn(name = "node_id"))
    @OrderColumn(name = "position")
    private List<NodeEntity> senders = new ArrayList<>();

    @Convert(converter = Json.OfSignalGroups.class)
    private List<SignalGroup> signalGroups;

    @Convert(converter = Json.OfNames.class)
    private List<String> options;

    public int getCanId() {
        return canId;
    }

    public void setCanId(int canId) {
        this.canId = canId;
    }

    public boolean isExtended() {
        return extended;
    }

    public void setExtended(boolean extended) {
        this.extended = extended;
    }

    public boolean isFd() {
        return fd;
    }

    public void setFd(boolean fd) {
        this.fd = fd;
    }

    public int getLength() {
        return length;
    }

    public void setLength(int length) {
        this.length = length;
    }

    public @Nullable BigDecimal getCycleTimeMs() {
        return cycleTimeMs;
    }

    public void setCycleTimeMs(@Nullable BigDecimal cycleTimeMs) {
        this.cycleTimeMs = cycleTimeMs;
    }

    public @Nullable BigDecimal getDeadlineMs() {
        return deadlineMs;
    }

    public void setDeadlineMs(@Nullable BigDecimal deadlineMs) {
        this.deadlineMs = deadlineMs;
    }

    public List<NodeEntity> getSenders() {
        return senders;
    }

    public void setSenders(List<NodeEntity> senders) {
        replace(this.senders, senders);
    }

    public List<SignalGroup> getSignalGroups() {
        return signalGroups;
    }

    public void setSignalGroups(List<SignalGroup> signalGroups) {
        this.signalGroups = signalGroups;
    }

    public List<String> getOptions() {
        return options;
    }

    public void setOptions(List<String> options) {
        this.options = options;
    }
}
