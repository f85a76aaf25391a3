package org.canopy.managers.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class RouteManager extends VehiclePartManager<RouteDto> {
    public RouteManager() {
        super(Policy.NETWORK);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable RouteDto before, RouteDto after) {
        Faults faults = new Faults();
        boolean whole = after.sourceMessageId() != null || after.targetMessageId() != null;
        if (whole && (after.sourceSignalId() != null || after.targetSignalId() != null)) {
            return faults.add(
                            after.sourceMessageId() != null ? "sourceMessageId" : "targetMessageId",
                            "route.signalOrMessage")
                    .all();
        }
        Stream.of("source", "target")
                .map(end -> end + (whole ? "MessageId" : "SignalId"))
                .filter(name -> type().field(name).valueIn(after) == null)
                .forEach(name -> faults.add(name, "invalid.required"));
        return faults.all();
    }
}
