package org.canopy.managers.vehicles;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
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

    /** The form has to hear of these at once, since they decide what the others offer. */
    @Override
    public Set<String> proposing() {
        return Stream.concat(Stream.of("vehicleId"), buses().map(Field::name)).collect(toSet());
    }

    /** A supplier's table names no vehicle. That is clear as long as only one has its buses. */
    @Override
    public Proposal proposalIn(Records records, @Nullable D before, Values values) {
        List<Object> busIds = buses().map(bus -> values.get(bus.name()))
                .filter(Objects::nonNull)
                .toList();
        List<VehicleDto> fitting = before != null || values.get("vehicleId") != null || busIds.isEmpty()
                ? List.of()
                : records.all(VehicleDto.class, Filter.equal("busIds", busIds.get(0))).stream()
                        .filter(vehicle -> vehicle.busIds().containsAll(busIds))
                        .toList();
        return fitting.size() == 1
                ? new Proposal(Values.of("vehicleId", fitting.get(0).id()), List.of())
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

    private Stream<Field> buses() {
        return type().references().stream()
                .flatMap(field -> field.scope().stream())
                .distinct();
    }
}
