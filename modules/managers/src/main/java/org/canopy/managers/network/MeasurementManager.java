package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class MeasurementManager extends GenericManager<MeasurementDto> {
    public MeasurementManager() {
        super(Policy.CATALOG);
    }

    @Override
    protected MeasurementDto save(WorkContext context, @Nullable MeasurementDto before, MeasurementDto after) {
        if (after.minimum().compareTo(after.maximum()) > 0) {
            throw invalid("minimum", "invalid.max", after.maximum());
        }
        return super.save(context, before, after);
    }
}
