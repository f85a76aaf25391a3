package org.canopy.managers.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.timing.BitRates;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.network.Protocol;
import org.canopy.dto.schema.Values;
import org.canopy.formats.dbc.FrameKinds;
import org.jspecify.annotations.Nullable;

/** What a {@link BusTypeDto} says, without being one. Bit rates are in bit/s. */
public record BusKind(
        Protocol protocol,
        int identifierBits,
        int bitRate,
        @Nullable Integer dataBitRate) {
    private static final int FD_RATE = 2_000_000;

    /** What most makers start with. */
    public static final List<BusKind> USUAL = List.of(
            new BusKind(Protocol.CAN, 11, 125_000, null),
            new BusKind(Protocol.CAN, 11, 250_000, null),
            new BusKind(Protocol.CAN, 11, 500_000, null),
            new BusKind(Protocol.CAN_FD, 11, 500_000, FD_RATE),
            new BusKind(Protocol.J1939, 29, 250_000, null),
            new BusKind(Protocol.J1939, 29, 500_000, null),
            new BusKind(Protocol.CANOPEN, 11, 250_000, null));

    /** With the usual bit rates of its protocol, where the network states none. */
    public static BusKind of(Network network) {
        Definitions definitions = network.definitions();
        List<Message> frames = network.messages().stream()
                .filter(message -> !message.holdsUnplacedSignals())
                .toList();
        boolean j1939 = J1939.isStatedBy(definitions) || hasGroups(definitions, frames);
        boolean fd = FrameKinds.statesFd(definitions)
                || frames.stream()
                        .anyMatch(message -> message.fd()
                                || (!j1939
                                        && message.length() > Message.CLASSIC_LENGTH
                                        && Message.FD_LENGTHS.contains(message.length())));
        Protocol protocol = j1939
                ? Protocol.J1939
                : definitions
                                .stated("ProtocolType", definitions.attributes())
                                .filter("CANopen"::equalsIgnoreCase)
                                .isPresent()
                        ? Protocol.CANOPEN
                        : fd ? Protocol.CAN_FD : Protocol.CAN;
        Optional<BitRates> rates = BitRates.statedBy(definitions);
        return new BusKind(
                protocol,
                protocol == Protocol.J1939
                                || frames.stream()
                                        .anyMatch(message -> message.id().extended()
                                                || !message.id().fits())
                        ? 29
                        : 11,
                rates.map(BitRates::nominal)
                        .or(() -> rateIn(definitions.bitTiming()))
                        .orElse(protocol == Protocol.CAN || fd ? 500_000 : 250_000),
                fd
                        ? rates.filter(both -> both.data() != both.nominal())
                                .map(BitRates::data)
                                .orElse(FD_RATE)
                        : null);
    }

    public static BusKind of(BusTypeDto type) {
        return new BusKind(type.protocol(), type.identifierBits(), type.bitRate(), type.dataBitRate());
    }

    /** Such as {@code CAN FD 500k/2M}. */
    public String name() {
        String family = switch (protocol) {
            case CAN -> "CAN";
            case CAN_FD -> "CAN FD";
            case J1939 -> "J1939";
            case CANOPEN -> "CANopen";
        };
        return family + " " + textOf(bitRate) + (dataBitRate == null ? "" : "/" + textOf(dataBitRate))
                + (identifierBits == 29 && protocol != Protocol.J1939 ? " 29 bit" : "");
    }

    public boolean isNewTo(List<BusTypeDto> catalog) {
        return catalog.stream()
                .noneMatch(type -> of(type).equals(this) || type.name().equalsIgnoreCase(name()));
    }

    /** Those of a new bus type. */
    public Values values() {
        return Values.of("name", name())
                .with("protocol", protocol)
                .with("identifierBits", identifierBits)
                .with("bitRate", bitRate)
                .with("dataBitRate", dataBitRate);
    }

    /** The old statement counts in bit/s or in kbit/s. */
    private static Optional<Integer> rateIn(String bitTiming) {
        return Optional.of(bitTiming.strip().replaceFirst("(?s)\\D.*", ""))
                .filter(rate -> rate.matches("(125|250|500|1000)(000)?"))
                .map(Integer::valueOf)
                .map(rate -> rate > 1_000 ? rate : 1_000 * rate);
    }

    private static boolean hasGroups(Definitions definitions, List<Message> frames) {
        return frames.stream()
                .anyMatch(message -> message.id().extended()
                        && definitions
                                .stated("VFrameFormat", message.attributes())
                                .equals(Optional.of("J1939PG")));
    }

    private static String textOf(int rate) {
        return rate % 1_000_000 == 0
                ? rate / 1_000_000 + "M"
                : Decimals.text(Decimals.canonical(BigDecimal.valueOf(rate, 3))) + "k";
    }
}
