package org.canopy.web.exchange;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.MatrixOptions;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.SiteImportReport;
import org.jspecify.annotations.Nullable;

/** A network in the preview of several files, and what the user wants of it. */
public final class BusLine implements Serializable {
    private final SiteImportReport.Bus bus;
    private final SiteImportOptions.Choice earlier;
    private boolean wanted;
    private String name;
    private String busType;

    BusLine(SiteImportReport.Bus bus, SiteImportOptions.Choice earlier) {
        this.bus = bus;
        this.earlier = earlier;
        wanted = earlier.wanted();
        name = bus.name();
        busType = bus.busType();
    }

    /** What the user has not touched is worked out anew, except for a name that is about to be saved. */
    SiteImportOptions.Choice choice(@Nullable MatrixOptions matrix, boolean saving) {
        return new SiteImportOptions.Choice(
                wanted,
                name.equals(bus.name()) && !saving ? earlier.name() : name,
                busType.equals(bus.busType()) ? earlier.busType() : busType,
                matrix == null ? earlier.matrix() : matrix);
    }

    public SiteImportReport.Bus getBus() {
        return bus;
    }

    public boolean isReadable() {
        return bus.faults().isEmpty();
    }

    public List<Phrase> getFaults() {
        return MatrixStep.linesOf(bus.faults());
    }

    public List<Phrase> getWarnings() {
        return MatrixStep.linesOf(bus.warnings());
    }

    public boolean isWanted() {
        return wanted;
    }

    public void setWanted(boolean wanted) {
        this.wanted = wanted;
    }

    public String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = requireNonNullElse(name, "");
    }

    public String getBusType() {
        return busType;
    }

    public void setBusType(@Nullable String busType) {
        this.busType = requireNonNullElse(busType, "");
    }
}
