package org.canopy.can.frame;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;

/** What J1939 adds to CAN, apart from the parts of an {@link J1939Id}. */
public final class J1939 {
    /** In bytes: what the transport protocol can carry. */
    public static final int LONGEST_GROUP = 1_785;

    /** That of a node which has none. */
    public static final int NULL_ADDRESS = 254;

    private static final int BYTES_IN_PACKET = 7;

    /** What the highest raw values of a parameter say in place of a value. */
    public enum Status {
        NOT_AVAILABLE,
        ERROR;

        public Phrase title() {
            return Phrase.of(this == ERROR ? "j1939.error" : "j1939.notAvailable");
        }
    }

    private J1939() {}

    /** As a DBC file's attributes state it. */
    public static boolean isStatedBy(Definitions definitions) {
        return Stream.of("ProtocolType", "BusType")
                .flatMap(attribute -> definitions.stated(attribute, definitions.attributes()).stream())
                .anyMatch("J1939"::equalsIgnoreCase);
    }

    /** Whether such a bus would send it in packets. */
    public static boolean isTransported(Message message) {
        return message.id().extended()
                && !message.fd()
                && message.length() > Message.CLASSIC_LENGTH
                && message.length() <= LONGEST_GROUP;
    }

    /** Its packets, with the announcement of a broadcast, or else a request, a clearance and an acknowledgement. */
    public static int framesOf(Message transported) {
        int destination = requireNonNullElse(J1939Id.of(transported.id()).destination(), J1939Id.EVERYONE);
        return (transported.length() + BYTES_IN_PACKET - 1) / BYTES_IN_PACKET
                + (destination == J1939Id.EVERYONE ? 1 : 3);
    }

    /** Of an unsigned value. A measurement says it in its highest byte, and a few bits say it with all of them. */
    static Optional<Status> statusOf(BigInteger raw, int length) {
        int telling = length >= Byte.SIZE && length % 4 == 0 ? Byte.SIZE : length;
        BigInteger belowOnes =
                BigInteger.ONE.shiftLeft(telling).subtract(BigInteger.ONE).subtract(raw.shiftRight(length - telling));
        return length < 2 || belowOnes.compareTo(BigInteger.ONE) > 0
                ? Optional.empty()
                : Optional.of(belowOnes.signum() == 0 ? Status.NOT_AVAILABLE : Status.ERROR);
    }

    /** A raw value that says this. */
    static BigInteger rawFor(Status status, int length) {
        BigInteger ones = BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE);
        return status == Status.NOT_AVAILABLE
                ? ones
                : ones.clearBit(length >= Byte.SIZE && length % 4 == 0 ? length - Byte.SIZE : 0);
    }
}
