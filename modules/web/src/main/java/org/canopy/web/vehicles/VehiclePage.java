package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.Topology;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.analysis.FindingManager;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.VariantChoice;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** What the page of a vehicle draws, and where it leads. */
@Named
@RequestScoped
public class VehiclePage {

    /** An ECU on several buses, which is drawn as a line across them. */
    public record Rail(String name, Address address, int firstRow, int lastRow) {}

    /** Where a rail meets a bus. The style says whether it goes on above and below. */
    public record Crossing(String style, @Nullable Link node) {}

    /** The plugs are those of the ECUs that are on no other bus. */
    public record Row(Topology.Line bus, List<Crossing> crossings, List<Topology.Plug> plugs) {}

    private VehicleDto vehicle;
    private List<Rail> rails = List.of();
    private List<Row> rows = List.of();
    private long open;
    private long mismatches;

    @Inject
    Work work;

    @Inject
    VehicleManager vehicles;

    @Inject
    TopologyManager topologies;

    @Inject
    FindingManager findings;

    @Inject
    VariantChoice variants;

    static Address to(String path, VehicleDto vehicle) {
        return Address.of(path, vehicle.place()).with("vehicle", vehicle.id());
    }

    static Address of(VehicleDto vehicle) {
        return Address.ofRecord(RecordType.of(VehicleDto.class), vehicle.id(), vehicle.place());
    }

    @PostConstruct
    void read() {
        vehicle = vehicles.get(work.everywhere(), requireNonNull(work.route().id()));
        Topology topology = topologies.of(work.context(), vehicle.id(), variants.id());
        List<Long> order = vehicle.busIds();
        rails = topology.ecus().stream()
                .filter(ecu -> ecu.busIds().size() > 1)
                .map(ecu -> new Rail(
                        ecu.name(),
                        tab("ecus").with("detail.q", ecu.name()),
                        order.indexOf(ecu.busIds().get(0)),
                        order.indexOf(ecu.busIds().get(ecu.busIds().size() - 1))))
                .sorted(Comparator.comparingInt(Rail::firstRow).thenComparingInt(Rail::lastRow))
                .toList();
        rows = topology.buses().stream()
                .map(bus -> rowOf(bus, order.indexOf(bus.busId())))
                .toList();
        Query unaccepted = Query.of(Filter.equal("accepted", false)).page(0, 0);
        open = findings.ofVehicle(work.context(), vehicle.id(), variants.id(), unaccepted)
                .total();
        mismatches = open == 0
                ? 0
                : findings.ofVehicle(
                                work.context(),
                                vehicle.id(),
                                variants.id(),
                                unaccepted.where(Filter.equal("rule", Rule.ROUTE_MISMATCH.code())))
                        .total();
    }

    public List<Rail> rails() {
        return rails;
    }

    public List<Row> rows() {
        return rows;
    }

    /** How many findings nobody has accepted. */
    public long open() {
        return open;
    }

    public long mismatches() {
        return mismatches;
    }

    public Address to(String path) {
        return to(path, vehicle);
    }

    public Address tab(String name) {
        return of(vehicle).with(VariantChoice.PARAMETER, variants.id()).with("tab", name);
    }

    /** A page of one of its buses, in the chosen variant. */
    public Address onBus(String path, long busId) {
        return Address.of(path, vehicle.placeOf(busId)).with(VariantChoice.PARAMETER, variants.id());
    }

    /** Null unless the user administers all its buses. */
    public @Nullable Address newRelease() {
        boolean allowed = work.actor().may(Right.ADMINISTER_VEHICLE, vehicle.place())
                && vehicle.busIds().stream()
                        .allMatch(id -> work.actor().may(Right.ADMINISTER_BUS, vehicle.placeOf(id)));
        return allowed ? Address.of("/vehicle-releases/new", vehicle.place()).with("vehicleId", vehicle.id()) : null;
    }

    public boolean mayEditRoutes() {
        return work.actor().may(Right.EDIT_NETWORK, vehicle.place());
    }

    private Row rowOf(Topology.Line bus, int row) {
        List<Topology.Plug> plugs = new ArrayList<>(bus.plugs());
        List<Crossing> crossings = new ArrayList<>();
        for (Rail rail : rails) {
            Optional<Topology.Plug> plug = plugs.stream()
                    .filter(each -> each.ecu().equals(rail.name()))
                    .findFirst();
            plug.ifPresent(plugs::remove);
            String style = (rail.firstRow() < row && row <= rail.lastRow() ? "above " : "")
                    + (rail.firstRow() <= row && row < rail.lastRow() ? "below" : "");
            crossings.add(new Crossing(
                    style,
                    plug.map(found -> new Link(
                                    Phrase.of("route.end", rail.name(), bus.name())
                                            .in(work.context().locale()),
                                    Address.of("/nodes/" + found.nodeId())))
                            .orElse(null)));
        }
        return new Row(bus, crossings, plugs);
    }
}
