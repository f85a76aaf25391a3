package org.canopy.managers.vehicles;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.dto.vehicles.VehiclePart;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** What the managers of a vehicle's tables share. */
public abstract class VehiclePartManager<D extends VehiclePart> extends GenericManager<D> {
    @Inject
    private VehicleManager vehicles;

    @Inject
    private Controller<VehicleDto> stored;

    protected VehiclePartManager(Policy policy) {
        super(policy);
    }

    /** The site follows from the vehicle. */
    @Override
    public Proposal propose(WorkContext context, @Nullable Long id, Values values) {
        return id == null && values.get("siteId") == null && values.get("vehicleId") instanceof Long vehicleId
                ? new Proposal(
                        Values.of("siteId", vehicles.get(context, vehicleId).siteId()), List.of())
                : Proposal.NONE;
    }

    /** Only what is in the vehicle, and on the bus that has been chosen for it. */
    @Override
    public Filter candidates(Field reference, Values entered) {
        Optional<Object> busId = reference.scope().map(scope -> entered.get(scope.name()));
        if (busId.isPresent()) {
            return Filter.equal("busId", busId.get());
        }
        return reference.isLoose() && entered.get("vehicleId") instanceof Long vehicleId
                ? Filter.in(
                        reference.scope().isPresent() ? "busId" : "id",
                        stored.find(vehicleId).map(VehicleDto::busIds).orElse(List.of()))
                : Filter.everything();
    }
}
