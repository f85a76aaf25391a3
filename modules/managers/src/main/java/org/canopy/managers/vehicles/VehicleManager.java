package org.canopy.managers.vehicles;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.EcuAssignmentDto;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.routing.Wiring;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class VehicleManager extends GenericManager<VehicleDto> {
    /** Also of its releases. */
    public static final Policy POLICY =
            new Policy(Right.READ_SITE, Right.ADMINISTER_VEHICLE, Right.ADMINISTER_VEHICLE, Right.ADMINISTER_VEHICLE);

    public VehicleManager() {
        super(POLICY);
    }

    /** With its variants, and those assignments and routes that are on the buses of the copy. */
    @Override
    public VehicleDto duplicate(WorkContext context, long originalId, Values given) {
        VehicleDto original = get(context.at(Place.COMPANY), originalId);
        return create(context, given, (write, copy) -> {
            ChangeSet changes = write.changes();
            Filter own = Filter.in("vehicleId", Set.of(original.id()));
            Wiring wiring = Wiring.of(changes, copy, changes.all(RouteDto.class, own));
            Values home = Values.of("siteId", copy.siteId()).with("vehicleId", copy.id());
            Stream.of(
                            changes.all(VariantDto.class, own).stream(),
                            changes.all(EcuAssignmentDto.class, own).stream()
                                    .filter(assignment -> wiring.ecus()
                                            .node(assignment.nodeId())
                                            .isPresent()),
                            wiring.links().stream()
                                    .map(link -> wiring.ecus()
                                                    .node(link.route().gatewayId())
                                                    .isPresent()
                                            ? link.route()
                                            : RecordType.of(RouteDto.class).with(link.route(), "gatewayId", null)))
                    .<Dto>flatMap(Function.identity())
                    .forEach(part -> copy(changes, RecordType.of(part.getClass()), part, home));
        });
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable VehicleDto before, VehicleDto after) {
        return after.busIds().size() > VehicleDto.MOST_BUSES
                ? new Faults()
                        .add("busIds", "invalid.tooMany", VehicleDto.MOST_BUSES)
                        .all()
                : List.of();
    }

    private static <D extends Dto> void copy(ChangeSet changes, RecordType<D> table, Dto part, Values home) {
        changes.create(table, table.valuesOf(table.javaType().cast(part)).with(home));
    }
}
