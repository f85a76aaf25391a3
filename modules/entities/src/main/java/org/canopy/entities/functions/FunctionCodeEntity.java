package org.canopy.entities.functions;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.canopy.entities.access.UserEntity;
import org.canopy.entities.generic.DescribedEntity;
import org.canopy.entities.network.BusEntity;
import org.canopy.entities.network.SignalEntity;
import org.hibernate.envers.Audited;
import org.jspecify.annotations.Nullable;

@Entity(name = "FunctionCode")
@Table(name = "function_codes")
@Audited
public class FunctionCodeEntity extends DescribedEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private BusEntity bus;

    private int number;

    private boolean input;

    private boolean output;
    private @Nullable String parameterGaps;

    @ManyToMany
    @JoinTable(
            name = "function_code_parameters",
            joinColumns = @JoinColumn(name = "function_code_id"),
            inverseJoinColumns = @JoinColumn(name = "parameter_id"))
    @OrderColumn(name = "position")
    private List<ParameterEntity> parameters = new ArrayList<>();

    @ManyToMany
    @JoinTable(
            name = "function_code_read_signals",
            joinColumns = @JoinColumn(name = "function_code_id"),
            inverseJoinColumns = @JoinColumn(name = "signal_id"))
    @OrderColumn(name = "position")
    private List<SignalEntity> readSignals = new ArrayList<>();

    @ManyToMany
    @JoinTable(
            name = "function_code_written_signals",
            joinColumns = @JoinColumn(name = "function_code_id"),
            inverseJoinColumns = @JoinColumn(name = "signal_id"))
    @OrderColumn(name = "position")
    private List<SignalEntity> writtenSignals = new ArrayList<>();

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable UserEntity holder;

    private @Nullable String reservedBy;

    private @Nullable Instant reservedAt;

    public BusEntity getBus() {
        return bus;
    }

    public void setBus(BusEntity bus) {
        this.bus = bus;
    }

    public int getNumber() {
        return number;
    }

    public void setNumber(int number) {
        this.number = number;
    }

    public boolean isInput() {
        return input;
    }

    public void setInput(boolean input) {
        this.input = input;
    }

    public boolean isOutput() {
        return output;
    }

    public void setOutput(boolean output) {
        this.output = output;
    }

    public List<ParameterEntity> getParameters() {
        return parameters;
    }

    public void setParameters(List<ParameterEntity> parameters) {
        replace(this.parameters, parameters);
    }

    public List<SignalEntity> getReadSignals() {
        return readSignals;
    }

    public void setReadSignals(List<SignalEntity> readSignals) {
        replace(this.readSignals, readSignals);
    }

    public List<SignalEntity> getWrittenSignals() {
        return writtenSignals;
    }

    public void setWrittenSignals(List<SignalEntity> writtenSignals) {
        replace(this.writtenSignals, writtenSignals);
    }

    public @Nullable UserEntity getHolder() {
        return holder;
    }

    public void setHolder(@Nullable UserEntity holder) {
        this.holder = holder;
    }

    public @Nullable String getReservedBy() {
        return reservedBy;
    }

    public void setReservedBy(@Nullable String reservedBy) {
        this.reservedBy = reservedBy;
    }

    public @Nullable Instant getReservedAt() {
        return reservedAt;
    }

    public void setReservedAt(@Nullable Instant reservedAt) {
        this.reservedAt = reservedAt;
    }

    public @Nullable String getParameterGaps() {
        return parameterGaps;
    }

    public void setParameterGaps(@Nullable String parameterGaps) {
        this.parameterGaps = parameterGaps;
    }
}
