package org.canopy.managers.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class VariantManager extends VehiclePartManager<VariantDto> {
    @Inject
    VehicleManager vehicles;

    public VariantManager() {
        super(Policy.NETWORK);
    }

    /** The variant that a user has chosen for a bus or its draft; null if they have chosen none. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public @Nullable VariantDto chosenFor(WorkContext context, BusDto bus, @Nullable Long variantId) {
        if (variantId == null) {
            return null;
        }
        WorkContext everywhere = context.at(Place.COMPANY);
        VariantDto variant = get(everywhere, variantId);
        if (!vehicles.get(everywhere, variant.vehicleId())
                .busIds()
                .contains(bus.place().real().busId())) {
            throw invalid("variantId", "variant.otherBus", variant.name(), bus.name());
        }
        return variant;
    }

    /** The same for a vehicle. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public @Nullable VariantDto chosenIn(WorkContext context, VehicleDto vehicle, @Nullable Long variantId) {
        VariantDto variant = variantId == null ? null : get(context.at(Place.COMPANY), variantId);
        if (variant != null && variant.vehicleId() != vehicle.id()) {
            throw invalid("variantId", "variant.otherVehicle", variant.name(), vehicle.name());
        }
        return variant;
    }
}
