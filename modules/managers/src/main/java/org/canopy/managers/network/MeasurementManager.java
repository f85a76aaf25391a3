package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class MeasurementManager extends GenericManager<MeasurementDto> {

    public MeasurementManager() {
        super(Policy.CATALOG);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable MeasurementDto before, MeasurementDto after) {
        return after.minimum().compareTo(after.maximum()) > 0
                ? new Faults().add("minimum", "invalid.max", after.maximum()).all()
                : List.of();
    }
}
