package org.canopy.managers.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class VehicleManager extends GenericManager<VehicleDto> {
    /** Also of its releases. */
    public static final Policy POLICY =
            new Policy(Right.READ_SITE, Right.ADMINISTER_VEHICLE, Right.ADMINISTER_VEHICLE, Right.ADMINISTER_VEHICLE);

    public VehicleManager() {
        super(POLICY);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable VehicleDto before, VehicleDto after) {
        return after.busIds().size() > VehicleDto.MOST_BUSES
                ? new Faults()
                        .add("busIds", "invalid.tooMany", VehicleDto.MOST_BUSES)
                        .all()
                : List.of();
    }
}
