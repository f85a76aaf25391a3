package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.can.frame.IdMatcher;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.frame.MessageCodec;
import org.canopy.can.frame.Payload;
import org.canopy.can.frame.ProtectedFrame;
import org.canopy.can.frame.Sample;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.DecodedFrame;
import org.canopy.dto.analysis.FrameDto;
import org.canopy.dto.analysis.FrameValues;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.network.MessageManager;

/** Decodes and encodes single frames. */
@Gate
@ApplicationScoped
@Transactional
public class FrameManager {
    /** A frame and its message. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Match(CanId id, byte[] data, MessageParts parts, MessageCodec codec, boolean j1939) {}

    @Inject
    BusManager buses;

    @Inject
    MessageManager messages;

    @Inject
    Controller<MessageDto> stored;

    @Inject
    Controller<SignalDto> signals;

    @Inject
    Controller<BusTypeDto> types;

    @Inject
    Requests requests;

    public MessageParts partsOf(WorkContext context, long messageId) {
        return partsOf(messages.get(context, messageId));
    }

    /** The values are those of a {@link FrameDto}. */
    public DecodedFrame decode(WorkContext context, long busId, Values values) {
        Match match = match(buses.get(context, busId), requests.read(context, FrameDto.class, values));
        return describe(context, match, match.data());
    }

    /** The values are those of {@link FrameValues}. The answer says what the bytes hold after rounding. */
    public DecodedFrame encode(WorkContext context, long busId, Values values) {
        BusDto bus = buses.get(context, busId);
        FrameValues wanted = requests.read(context, FrameValues.class, values);
        Match match = match(bus, wanted.frame());
        MessageCodec codec = match.codec();
        // Scripts rely on zeros, unless the bus speaks J1939.
        Map<Integer, Number> start =
                match.data().length == 0 && codec.isJ1939() ? codec.startValues(bus.definitions()) : Map.of();
        return describe(context, match, new TypedFrame(codec).encode(wanted.signals(), start, match.data()));
    }

    /** A message's frame with the start values of its signals. */
    public DecodedFrame startOf(WorkContext context, long messageId) {
        MessageDto message = messages.get(context, messageId);
        BusDto bus = buses.get(context, message.busId());
        Match match = match(bus, new FrameDto(message.canId(), message.extended(), ""));
        return describe(
                context,
                match,
                new TypedFrame(match.codec())
                        .encode(List.of(), match.codec().startValues(bus.definitions()), match.data()));
    }

    private Match match(BusDto bus, FrameDto frame) {
        byte[] data = Payload.parse(frame.data())
                .orElseThrow(() -> new InvalidException(Problem.inField("data", Phrase.of("decode.notHex"))));
        Optional<BusTypeDto> type = Optional.ofNullable(bus.busTypeId()).flatMap(types::find);
        boolean j1939 = BusModel.mayBeJ1939(type);
        Map<CanId, Long> ids = new LinkedHashMap<>();
        stored.keys(Filter.equal("busId", bus.id()))
                .forEach(key -> ids.put(
                        new CanId((Integer) requireNonNull(key.get("canId")), Boolean.TRUE.equals(key.get("extended"))),
                        (Long) requireNonNull(key.get("id"))));
        // An id of more than 11 bits is an extended one, unless a file has a message that says otherwise.
        CanId id = frame.identifier().fits() || ids.containsKey(frame.identifier())
                ? frame.identifier()
                : new CanId(frame.canId(), true);
        MessageParts parts = new IdMatcher(List.copyOf(ids.keySet()), j1939)
                .match(id)
                .map(ids::get)
                .flatMap(stored::find)
                .map(this::partsOf)
                .orElseThrow(() -> new NotFoundException(Phrase.of("decode.unknownId", bus.name(), id.toString())));
        return new Match(
                id, data, parts, new MessageCodec(parts.toMessage(), bus.speaksJ1939(type)), j1939 && id.extended());
    }

    private MessageParts partsOf(MessageDto message) {
        return new MessageParts(
                message,
                signals.all(Filter.equal("messageId", message.id())).stream()
                        .sorted(Comparator.comparingLong(SignalDto::position))
                        .toList());
    }

    private static DecodedFrame describe(WorkContext context, Match match, byte[] data) {
        Message message = match.codec().message();
        List<Sample> samples = match.codec().decode(data);
        List<Phrase> notices = new ArrayList<>();
        if (!message.id().extended() && !message.id().fits()) {
            notices.add(Phrase.of("decode.unflagged", message.name()));
        }
        if (match.id().value() != message.id().value()) {
            notices.add(Phrase.of("decode.byPgn", message.id().toString()));
        }
        if (!message.travelsIn(data.length)) {
            notices.add(Phrase.of("decode.wrongLength", data.length, message.length()));
        }
        samples.stream()
                .filter(Sample::isOutOfRange)
                .forEach(sample -> notices.add(Phrase.of(
                        "decode.outOfRange",
                        sample.signal().name(),
                        sample.signal().minimum(),
                        sample.signal().maximum())));
        if (data.length == message.length()) {
            new ProtectedFrame(match.codec())
                    .wrongChecksums(data)
                    .forEach((sample, expected) -> notices.add(Phrase.of(
                            "decode.wrongChecksum", sample.signal().name(), sample.rawText(), expected.toString())));
        }
        return new DecodedFrame(
                message.name(),
                match.parts().message().id(),
                match.id().value(),
                match.id().extended(),
                HexFormat.of().withUpperCase().formatHex(data),
                match.j1939() ? J1939Id.of(match.id()) : null,
                samples.stream()
                        .map(sample -> new DecodedFrame.DecodedSignal(
                                sample.signal().name(),
                                match.parts().signals().get(sample.index()).id(),
                                sample.rawText(),
                                sample.value().orElse(null),
                                sample.signal().unit(),
                                sample.meaning(context.locale()).orElse(null)))
                        .toList(),
                notices);
    }
}
