package org.canopy.managers.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.writing.StoredRecords;

/** Reads each vehicle's wiring once for as long as nothing in it changes. It checks no rights. */
@ApplicationScoped
public class Wirings {
    private static final long BYTES_OF_A_LINK = 3_000;

    private final Results<Long, Wiring> kept = new Results<>(
            Runtime.getRuntime().maxMemory() / 20,
            wiring -> BYTES_OF_A_LINK
                    * (1L + wiring.links().size() + wiring.ecus().nodes().size()));

    @Inject
    Controllers controllers;

    @Inject
    Revisions revisions;

    @Inject
    UnitOfWork unitOfWork;

    /** Equal for as long as nothing changes in the vehicle or on its buses. */
    public Object stateOf(VehicleDto vehicle) {
        return List.of(vehicle.busIds(), revisions.stateOf(vehicle.busIds()));
    }

    /** Hands over the wiring and the other records, all of one moment. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public <T> T read(VehicleDto seen, BiFunction<Records, Wiring, T> reader) {
        unitOfWork.readOneState();
        Records records = stored();
        VehicleDto vehicle =
                records.find(RecordType.of(VehicleDto.class), seen.id()).orElse(seen);
        return reader.apply(records, kept.of(vehicle.id(), stateOf(vehicle), () -> Wiring.of(records, vehicle)));
    }

    public Records stored() {
        return new StoredRecords(controllers);
    }

    public List<VehicleDto> vehiclesWith(long busId) {
        return Wiring.vehiclesWith(controllers, Set.of(busId));
    }
}
