package org.canopy.managers.gateways;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.RouteChoice;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.RouteSuggestion;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.routing.Suggestions;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.vehicles.Wirings;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Suggests routes, and makes those that are accepted. */
@Gate
@ApplicationScoped
public class SuggestionManager {
    private static final RecordType<RouteDto> ROUTES = RecordType.of(RouteDto.class);

    @Inject
    VehicleManager vehicles;

    @Inject
    Wirings wirings;

    @Inject
    Writer writer;

    public Page<RouteSuggestion> page(WorkContext context, long vehicleId, Query query) {
        return new ComputedList<>(
                        RecordType.of(RouteSuggestion.class),
                        wirings.read(vehicles.get(context.at(Place.COMPANY), vehicleId), Suggestions::of))
                .page(query);
    }

    /** Makes them as one revision. One that is no longer suggested is refused, since someone has changed what the user saw. */
    @Transactional
    public List<RouteDto> accept(WorkContext context, long vehicleId, RouteChoice choice) {
        VehicleDto vehicle = vehicles.get(context.at(Place.COMPANY), vehicleId);
        context.actor().require(Right.EDIT_NETWORK, vehicle.place());
        Write write = writer.begin(context.at(vehicle.place()))
                .lock(vehicle.busIds().stream().map(vehicle::placeOf).toList());
        ChangeSet changes = write.changes();
        Set<RouteSuggestion.Ends> named = new HashSet<>(choice.routes());
        List<RouteDto> routes = new ArrayList<>();
        for (RouteSuggestion suggestion : Suggestions.of(changes.before(), Wiring.of(changes.before(), vehicle))) {
            if (named.remove(suggestion.ends()) || (choice.all() && !suggestion.ambiguous())) {
                routes.add(changes.create(
                        ROUTES,
                        Values.of("siteId", vehicle.siteId())
                                .with("vehicleId", vehicleId)
                                .with("sourceSignalId", suggestion.sourceSignalId())
                                .with("targetSignalId", suggestion.targetSignalId())));
            }
        }
        if (!named.isEmpty()) {
            throw new StaleException(Phrase.of("route.notSuggested", named.size()), List.of());
        }
        write.commit();
        return wirings.stored()
                .all(
                        ROUTES,
                        Filter.in(
                                "id",
                                routes.stream()
                                        .map(route -> write.storedId(route.id()))
                                        .toList()));
    }
}
