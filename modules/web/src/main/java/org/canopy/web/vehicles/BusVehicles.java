package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.List;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.vehicles.Trace;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** The vehicles that the page's bus is in, and where they take its signals. */
@Named
@RequestScoped
public class BusVehicles {
    private @Nullable List<VehicleDto> all;
    private @Nullable List<Trace> traces;

    @Inject
    Work work;

    @Inject
    VehicleManager vehicles;

    @Inject
    TopologyManager topologies;

    public List<VehicleDto> all() {
        if (all == null) {
            all = work.bus() == null
                    ? List.of()
                    : vehicles.page(
                                    work.context(),
                                    Query.of(Filter.equal("busIds", work.place().busId()), Sort.by("name")))
                            .items();
        }
        return all;
    }

    public boolean any() {
        return !all().isEmpty();
    }

    /** For the page of a signal or message; null if the user cannot forward it. */
    public @Nullable Address forward() {
        return work.mayOnBus("edit-network") && any()
                ? Address.of("/forward", work.place())
                        .with(
                                "signals".equals(work.route().table()) ? "signal" : "message",
                                work.route().id())
                : null;
    }

    /** For the page of a signal. */
    public List<Trace> traces() {
        if (traces == null) {
            traces = any()
                    ? topologies.trace(
                            work.context(), requireNonNull(work.route().id()))
                    : List.of();
        }
        return traces;
    }

    public Address alignment(Trace trace) {
        return Address.of("/align", work.place())
                .with("vehicle", trace.vehicleId())
                .with("signal", work.route().id());
    }

    public String milliseconds(@Nullable Double time) {
        NumberFormat format = NumberFormat.getNumberInstance(work.context().locale());
        format.setMaximumFractionDigits(1);
        // It is an upper bound.
        format.setRoundingMode(RoundingMode.CEILING);
        return time == null ? "–" : format.format(BigDecimal.valueOf(time)) + "\u00A0ms";
    }
}
