package org.canopy.managers.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.FindingCounts;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.network.BusTypeManager;
import org.canopy.managers.routing.Fitting;
import org.canopy.managers.vehicles.VariantManager;
import org.canopy.managers.vehicles.VehicleManager;
import org.jspecify.annotations.Nullable;

/** The findings of a bus or a vehicle as it is now. */
@Gate
@ApplicationScoped
public class FindingManager {

    /** All that the counts depend on. The wording depends on names in the catalogs too. */
    private record State(long revision, Optional<BusTypeDto> type) {}

    private record Asked(long busId, @Nullable VariantDto variant, Locale locale) {}

    private static final long BYTES_OF_ONE = 300;

    private final Results<Asked, FindingCounts> counts = Results.ofSmall();
    private final Results<Asked, List<FindingDto>> lists =
            new Results<>(Runtime.getRuntime().maxMemory() / 20, all -> all.size() * BYTES_OF_ONE);

    @Inject
    BusManager buses;

    @Inject
    BusTypeManager types;

    @Inject
    VehicleManager vehicles;

    @Inject
    VariantManager variants;

    @Inject
    VehicleFindings between;

    @Inject
    SnapshotManager snapshots;

    @Inject
    Revisions revisions;

    /** With those of its vehicles that are felt on it. Errors come first and accepted findings last, unless the query sorts otherwise. */
    public Page<FindingDto> page(WorkContext context, long busId, Query query) {
        return page(context, busId, null, query);
    }

    public Page<FindingDto> page(WorkContext context, long busId, @Nullable Long variantId, Query query) {
        VariantDto variant = variants.chosenFor(context, buses.get(context.at(Place.COMPANY), busId), variantId);
        return pageOf(
                Stream.concat(
                                own(context, busId, variant).stream(),
                                between.on(busId, variant, context.locale()).stream())
                        .sorted(Findings.ORDER)
                        .toList(),
                query);
    }

    public FindingCounts count(WorkContext context, long busId) {
        return count(context, busId, null);
    }

    public FindingCounts count(WorkContext context, long busId, @Nullable Long variantId) {
        BusDto bus = buses.get(context.at(Place.COMPANY), busId);
        VariantDto variant = variants.chosenFor(context, bus, variantId);
        State state = new State(
                revisions.lastOfBus(busId),
                Optional.ofNullable(bus.busTypeId()).flatMap(id -> types.find(context, id)));
        return counts.of(
                        new Asked(busId, variant, Locale.ROOT),
                        state,
                        () -> FindingCounts.of(own(context, busId, variant)))
                .plus(FindingCounts.of(between.on(busId, variant, context.locale())));
    }

    /** Those of its routes and variants. */
    public Page<FindingDto> ofVehicle(WorkContext context, long vehicleId, @Nullable Long variantId, Query query) {
        VehicleDto vehicle = vehicles.get(context.at(Place.COMPANY), vehicleId);
        return pageOf(between.of(vehicle, variants.chosenIn(context, vehicle, variantId), context.locale()), query);
    }

    private static Page<FindingDto> pageOf(List<FindingDto> all, Query query) {
        return new ComputedList<>(RecordType.of(FindingDto.class), all).page(query);
    }

    /** A slot whose message a variant lacks is not empty. */
    private List<FindingDto> own(WorkContext context, long busId, @Nullable VariantDto variant) {
        Asked asked = new Asked(busId, variant, context.locale());
        Object state = revisions.stateOf(busId);
        return lists.of(asked, state, () -> {
            Snapshot bus = snapshots.of(context, busId, Moment.NOW);
            // Another request may have found them while this one waited for memory.
            return lists.find(asked, state)
                    .orElseGet(() -> Findings.of(Fitting.of(bus, variant), context.locale()).stream()
                            .filter(finding ->
                                    variant == null || !finding.rule().equals(Rule.SLOT_WITHOUT_MESSAGE.code()))
                            .toList());
        });
    }
}
