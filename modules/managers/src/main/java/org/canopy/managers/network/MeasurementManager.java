package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class MeasurementManager extends GenericManager<MeasurementDto> {
    @Inject
    Controller<SignalTypeDto> types;

    public MeasurementManager() {
        super(Policy.CATALOG);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable MeasurementDto before, MeasurementDto after) {
        Faults faults = new Faults();
        if (after.minimum().compareTo(after.maximum()) > 0) {
            faults.add("minimum", "invalid.max", after.maximum());
        }
        if (before != null) {
            changedInUse(before, after).forEach(field -> faults.add(field, "measurement.inUse"));
        }
        return faults.all();
    }

    /** Its signal types may be at any site, and only a change of a type shows what happens to the signals. */
    private Set<String> changedInUse(MeasurementDto before, MeasurementDto after) {
        Values changed = after.scaling().with("unitSystem", after.unitSystem()).differingFrom(type().valuesOf(before));
        Filter using =
                Filter.equal("metricMeasurementId", after.id()).or(Filter.equal("imperialMeasurementId", after.id()));
        return changed.isEmpty() || types.count(using) == 0 ? Set.of() : changed.fields();
    }
}
