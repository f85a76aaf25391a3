package org.canopy.web.vehicles;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.Ecu;
import org.canopy.dto.vehicles.Forwarding;
import org.canopy.dto.vehicles.Topology;
import org.canopy.dto.vehicles.Trace;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.gateways.ForwardManager;
import org.canopy.managers.gateways.TopologyManager;
import org.canopy.managers.generic.Managers;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.form.FieldSet;
import org.canopy.web.form.Forms;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Notices;
import org.jspecify.annotations.Nullable;

/** Forwards a signal or a message. It asks first for the gateway and its other bus, and then works at that bus. */
@Named
@ViewScoped
public class ForwardPage extends AtVehicle implements Drafting {
    private static final RecordType<Forwarding> FORWARDING = RecordType.of(Forwarding.class);

    private Link source;
    private List<Link> ways = List.of();
    private @Nullable FieldSet fields;
    private String gateway = "";

    @Inject
    Managers managers;

    @Inject
    TopologyManager topologies;

    @Inject
    ForwardManager forwarding;

    @Inject
    Forms forms;

    @Inject
    Notices notices;

    @PostConstruct
    void open() {
        Optional<SignalDto> signal = work.address()
                .number("signal")
                .map(id -> managers.of(SignalDto.class).get(work.everywhere(), id));
        MessageDto message = managers.of(MessageDto.class)
                .get(
                        work.everywhere(),
                        signal.map(SignalDto::messageId)
                                .or(() -> work.address().number("message"))
                                .orElse(0L));
        source = signal.map(found -> new Link(found.name(), Address.of("/signals/" + found.id())))
                .orElseGet(() -> new Link(message.name(), Address.of("/messages/" + message.id())));
        work.require(Right.EDIT_NETWORK, work.requireBus().place());
        Optional<Long> senderId = work.address().number("sender");
        if (senderId.isEmpty()) {
            ways = waysFrom(
                    message.busId(),
                    signal.map(found -> topologies.trace(work.context(), found.id()))
                            .orElse(List.of()));
            return;
        }
        gateway = managers.of(NodeDto.class).get(work.context(), senderId.get()).name();
        fields = forms.fieldSet(
                FORWARDING,
                Stream.of("receiverIds", "targetMessageId", "name", "canId", "extended", "cycleTimeMs")
                        .filter(name -> signal.isPresent() || !name.equals("targetMessageId"))
                        .map(FORWARDING::field)
                        .toList(),
                Values.of("name", message.name())
                        .with("canId", message.canId())
                        .with("extended", message.extended())
                        .with("cycleTimeMs", message.cycleTimeMs()));
    }

    public Link source() {
        return source;
    }

    public List<Link> ways() {
        return ways;
    }

    /** Null until a way is chosen. */
    public @Nullable FieldSet fields() {
        return fields;
    }

    public String gateway() {
        return gateway;
    }

    @Override
    public DraftMark draftMark() {
        return new DraftMark(work.address(), Phrase.of("forward.titleOf", source.text()));
    }

    @Override
    public void resume(Draft draft) {
        requireNonNull(fields).retype(draft);
        draft.reason().ifPresent(this::setReason);
    }

    public void forward() {
        Address address = work.address();
        Values ends = Values.of("senderId", address.number("sender").orElse(null))
                .with("sourceSignalId", address.number("signal").orElse(null))
                .with("sourceMessageId", address.number("message").orElse(null));
        requireNonNull(fields)
                .submit(values -> forwarding.forward(withReason(work.context()), vehicleId(), values.with(ends)))
                .ifPresent(route -> {
                    draftMark().saved();
                    notices.done(Phrase.of(
                            "forward.done", source.text(), work.requireBus().name()));
                    Browser.goTo(Address.of(
                            route.ofWholeMessage()
                                    ? "/messages/" + route.targetMessageId()
                                    : "/signals/" + route.targetSignalId()));
                });
    }

    /** Each ECU on this bus offers its other buses, without those that have the signal already. */
    private List<Link> waysFrom(long busId, List<Trace> traces) {
        List<Link> found = new ArrayList<>();
        for (VehicleDto vehicle : managers.all(
                work.everywhere(), vehicles.type(), Query.of(Filter.equal("busIds", busId), Sort.by("name")))) {
            Topology topology = topologies.of(work.context(), vehicle.id(), null);
            Set<String> here = topology.ecus().stream()
                    .filter(ecu -> ecu.busIds().contains(busId))
                    .map(Ecu::name)
                    .collect(toSet());
            Set<Long> reached = traces.stream()
                    .filter(trace -> trace.vehicleId() == vehicle.id())
                    .flatMap(trace -> trace.ways().stream())
                    .flatMap(way -> way.legs().stream())
                    .map(Trace.Leg::busId)
                    .collect(toSet());
            topology.buses().stream()
                    .filter(bus -> bus.busId() != busId && !reached.contains(bus.busId()))
                    .forEach(bus -> bus.plugs().stream()
                            .filter(plug -> here.contains(plug.ecu()))
                            .forEach(plug -> found.add(new Link(
                                    Phrase.of("forward.way", bus.name(), plug.ecu(), vehicle.name())
                                            .in(work.context().locale()),
                                    work.address()
                                            .with(Address.BUS, bus.busId())
                                            .with("vehicle", vehicle.id())
                                            .with("sender", plug.nodeId())))));
        }
        return found;
    }
}
