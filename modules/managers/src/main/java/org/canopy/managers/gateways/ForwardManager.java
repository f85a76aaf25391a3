package org.canopy.managers.gateways;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.CanId;
import org.canopy.can.network.FreeBits;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.Forwarding;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.routing.Ecus;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.vehicles.VehicleManager;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Makes the copy of a signal or message on another bus, and the route to it, as one revision. */
@Gate
@ApplicationScoped
@Transactional
public class ForwardManager {
    private static final RecordType<SignalDto> SIGNALS = RecordType.of(SignalDto.class);
    private static final RecordType<MessageDto> MESSAGES = RecordType.of(MessageDto.class);
    private static final RecordType<RouteDto> ROUTES = RecordType.of(RouteDto.class);

    @Inject
    VehicleManager vehicles;

    @Inject
    Managers managers;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    /** Takes the values of a {@link Forwarding}. The gateway becomes a receiver of the source, if it is none yet. */
    public RouteDto forward(WorkContext user, long vehicleId, Values values) {
        VehicleDto vehicle = vehicles.get(user.at(Place.COMPANY), vehicleId);
        WorkContext context = user.at(vehicle.place());
        context.actor().require(Right.EDIT_NETWORK, vehicle.place());
        Forwarding wanted = requests.read(context, Forwarding.class, values);
        Long signalId = wanted.sourceSignalId();
        if ((signalId == null) == (wanted.sourceMessageId() == null)) {
            throw invalid("sourceSignalId", "route.signalOrMessage");
        }
        long sourceBusId = signalId != null
                ? managers.of(SIGNALS).get(context, signalId).busId()
                : managers.of(MESSAGES)
                        .get(context, requireNonNull(wanted.sourceMessageId()))
                        .busId();
        long targetBusId =
                managers.of(NodeDto.class).get(context, wanted.senderId()).busId();
        if (!vehicle.busIds().containsAll(List.of(sourceBusId, targetBusId))) {
            throw invalid("senderId", "vehicle.notOnItsBuses");
        } else if (sourceBusId == targetBusId) {
            throw invalid("senderId", "route.sameBus");
        }
        Write write = writer.begin(context).lock(List.of(vehicle.placeOf(sourceBusId), vehicle.placeOf(targetBusId)));
        ChangeSet changes = write.changes();
        Wiring wiring = Wiring.of(changes, vehicle);
        Ecus ecus = wiring.ecus();
        if (changes
                .ids(
                        SIGNALS,
                        signalId != null
                                ? Filter.equal("id", signalId)
                                : Filter.equal("messageId", wanted.sourceMessageId()))
                .stream()
                .flatMap(id -> wiring.before(id).stream())
                .anyMatch(hop -> hop.source().busId() == targetBusId)) {
            throw invalid("senderId", "forward.comesFromThere", wiring.busName(targetBusId));
        }
        NodeDto sender = existing(changes, NodeDto.class, wanted.senderId());
        if (wanted.receiverIds().stream()
                .anyMatch(id -> ecus.node(id)
                        .filter(node -> node.busId() == targetBusId)
                        .isEmpty())) {
            throw invalid("receiverIds", "forward.receiverElsewhere");
        }
        Values ends = signalId != null
                ? signal(write, wanted, existing(changes, SignalDto.class, signalId), sender, ecus)
                : message(
                        write,
                        wanted,
                        existing(changes, MessageDto.class, requireNonNull(wanted.sourceMessageId())),
                        sender,
                        ecus);
        RouteDto route =
                changes.create(ROUTES, ends.with("siteId", vehicle.siteId()).with("vehicleId", vehicleId));
        return write.commit().stored(ROUTES, route);
    }

    private Values signal(Write write, Forwarding wanted, SignalDto source, NodeDto sender, Ecus ecus) {
        ChangeSet changes = write.changes();
        listen(changes, List.of(source), source.busId(), sender, ecus);
        int length = Message.FD_LENGTHS.stream()
                .filter(bytes -> bytes >= Math.max(Message.CLASSIC_LENGTH, (source.length() + 7) / 8))
                .min(Comparator.naturalOrder())
                .orElse(Message.CLASSIC_LENGTH);
        MessageDto target = wanted.targetMessageId() == null
                ? newMessage(write, wanted, changes.get(MessageDto.class, source.messageId()), sender, length)
                : existing(changes, MessageDto.class, wanted.targetMessageId());
        if (!target.senderIds().contains(sender.id())) {
            throw invalid("targetMessageId", "forward.notSent", sender.name(), target.name());
        }
        MessageParts parts = MessageParts.of(changes, Set.of(target.id())).get(0);
        if (parts.signals().stream().anyMatch(signal -> signal.name().equals(source.name()))) {
            throw invalid("targetMessageId", "forward.hasName", target.name(), source.name());
        }
        BitRange bits = FreeBits.first(parts.toMessage(), source.length(), source.byteOrder())
                .orElseThrow(() -> invalid("targetMessageId", "forward.noRoom", target.name(), source.length()));
        SignalDto copy = SignalCopies.add(
                changes,
                source,
                target,
                Values.of("startBit", bits.start())
                        .with("multiplexor", false)
                        .with("selectors", List.of())
                        .with("occurrence", 0)
                        .with("receiverIds", wanted.receiverIds()));
        return Values.of("sourceSignalId", source.id()).with("targetSignalId", copy.id());
    }

    private Values message(Write write, Forwarding wanted, MessageDto source, NodeDto sender, Ecus ecus) {
        if (wanted.targetMessageId() != null) {
            throw invalid("targetMessageId", "forward.alwaysNew");
        }
        List<SignalDto> signals =
                MessageParts.of(write.changes(), Set.of(source.id())).get(0).signals();
        listen(write.changes(), signals, source.busId(), sender, ecus);
        MessageDto copy = newMessage(write, wanted, source, sender, source.length());
        signals.forEach(signal ->
                SignalCopies.add(write.changes(), signal, copy, Values.of("receiverIds", wanted.receiverIds())));
        // The defects of the original's signals come along.
        write.tolerate(Tolerance.OWN_DEFECTS);
        return Values.of("sourceMessageId", source.id()).with("targetMessageId", copy.id());
    }

    private MessageDto newMessage(Write write, Forwarding wanted, MessageDto source, NodeDto sender, int length) {
        int canId = requireNonNullElse(wanted.canId(), source.canId());
        boolean extended = wanted.extended() != null
                ? wanted.extended()
                : wanted.canId() == null ? source.extended() : canId > CanId.MAX_STANDARD;
        if (!new CanId(canId, extended).fits()) {
            throw invalid("canId", "invalid.max", CanId.hex(extended ? CanId.MAX_EXTENDED : CanId.MAX_STANDARD));
        }
        String name = requireNonNullElse(wanted.name(), source.name());
        if (!write.changes()
                .ids(MESSAGES, Filter.equal("busId", sender.busId()).and(Filter.equal("name", name)))
                .isEmpty()) {
            throw invalid("name", "forward.hasMessage", name);
        }
        return edits.create(
                write,
                MESSAGES,
                Values.of("busId", sender.busId())
                        .with("name", name)
                        .with("canId", canId)
                        .with("extended", extended)
                        .with("fd", source.fd() && length > Message.CLASSIC_LENGTH)
                        .with("length", length)
                        .with("cycleTimeMs", wanted.cycleTimeMs() != null ? wanted.cycleTimeMs() : source.cycleTimeMs())
                        .with("senderIds", List.of(sender.id()))
                        .with("options", source.options())
                        .with("description", wanted.sourceSignalId() == null ? source.description() : Texts.NONE));
    }

    private static void listen(ChangeSet changes, List<SignalDto> signals, long busId, NodeDto sender, Ecus ecus) {
        String gateway = ecus.nameOf(sender);
        NodeDto listener = ecus.nodesOf(gateway, busId)
                .findFirst()
                .orElseThrow(() -> invalid("senderId", "forward.notOnSource", gateway));
        if (signals.stream().noneMatch(signal -> ecus.isAmong(gateway, signal.receiverIds()))) {
            signals.forEach(signal -> changes.put(SIGNALS.with(
                    signal,
                    "receiverIds",
                    Stream.concat(signal.receiverIds().stream(), Stream.of(listener.id()))
                            .toList())));
        }
    }

    /** It may have gone while the write waited for its bus. */
    private static <D extends Dto> D existing(ChangeSet changes, Class<D> table, long id) {
        RecordType<D> type = RecordType.of(table);
        return changes.find(type, id)
                .orElseThrow(() -> new NotFoundException(Phrase.of("refusal.notFound", type.singular(), id)));
    }

    private static InvalidException invalid(String field, String phraseKey, Object... arguments) {
        return new InvalidException(Problem.inField(field, Phrase.of(phraseKey, arguments)));
    }
}
