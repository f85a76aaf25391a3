package org.canopy.managers.routing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;

/**
 * All records of a vehicle at one time.
 *
 * @param own the vehicle, and its routes, variants and assignments
 */
public record VehicleState(Snapshot own, List<Snapshot> buses) implements Records {
    public static final List<Class<? extends Dto>> PARTS =
            List.of(EcuAssignmentDto.class, RouteDto.class, VariantDto.class);

    /** What belongs in {@link #own}. */
    public static Stream<Dto> ownRecords(Records records, VehicleDto vehicle) {
        return Stream.concat(
                Stream.of(vehicle),
                PARTS.stream()
                        .flatMap(table -> records.all(table, Filter.in("vehicleId", Set.of(vehicle.id()))).stream()));
    }

    public VehicleDto vehicle() {
        return own.all(RecordType.of(VehicleDto.class)).get(0);
    }

    public Wiring wiring() {
        return Wiring.of(this, vehicle());
    }

    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return holders(type)
                .flatMap(snapshot -> snapshot.all(type, filter).stream())
                .sorted(Comparator.comparingLong(Dto::id))
                .toList();
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        return holders(type)
                .flatMap(snapshot -> snapshot.find(type, id).stream())
                .findFirst();
    }

    private Stream<Snapshot> holders(RecordType<?> type) {
        return type.isBusContent() || type.javaType() == BusDto.class ? buses.stream() : Stream.of(own);
    }
}
