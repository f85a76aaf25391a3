package org.canopy.managers.derived;

import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageFields;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** Makes a message's id of the parts that were entered. Those that were not stay, or have their usual values. */
record IdParts(Records records, @Nullable MessageDto before, MessageDto message, Values given) {
    private static final RecordType<MessageDto> MESSAGES = RecordType.of(MessageDto.class);
    private static final int USUAL_PRIORITY = 6;

    /** A script may send back all that it has read, so a part that is as it was says nothing. */
    Values toId() {
        Values parts = given.only(MessageFields.ID_PARTS::contains)
                .differingFrom(before == null ? Values.NONE : partsOf(before));
        if (parts.isEmpty()) {
            return Values.NONE;
        }
        Values present = partsOf(message);
        if (before == null ? given.get("canId") != null : before.canId() != message.canId()) {
            parts.differingFrom(present).fields().forEach(part -> {
                throw refusal(part, "id.partDisagrees", message.identifier().toString());
            });
            return Values.NONE;
        } else if (Boolean.FALSE.equals(given.get("extended")) && (before == null || before.extended())) {
            parts.fields().stream().filter(part -> parts.get(part) != null).forEach(part -> {
                throw refusal(part, "id.partOfStandard");
            });
            return Values.NONE;
        }
        CanId id = compose((before == null ? Values.NONE : present).with(parts), parts)
                .toCanId();
        return Values.of("canId", id.value()).with("extended", true);
    }

    private J1939Id compose(Values all, Values entered) {
        if (!(all.get("pgn") instanceof Integer pgn)) {
            throw refusal("pgn", "invalid.required");
        }
        boolean addressed = J1939Id.isAddressed(pgn);
        if (addressed && (pgn & 0xFF) != 0) {
            throw refusal("pgn", "id.pgnWithDestination", Integer.toString(pgn & ~0xFF), CanId.hex(pgn & 0xFF));
        } else if (!addressed && entered.get("destinationAddress") instanceof Integer to && to != J1939Id.EVERYONE) {
            throw refusal("destinationAddress", "id.broadcast", Integer.toString(pgn));
        }
        return new J1939Id(
                all.get("priority") instanceof Integer priority ? priority : USUAL_PRIORITY,
                pgn,
                all.get("sourceAddress") instanceof Integer source ? source : addressOfSender(),
                !addressed
                        ? null
                        : all.get("destinationAddress") instanceof Integer to ? to : (Integer) J1939Id.EVERYONE);
    }

    private int addressOfSender() {
        return message.senderIds().stream()
                .findFirst()
                .flatMap(id -> records.find(RecordType.of(NodeDto.class), id))
                .flatMap(node -> KnownAttribute.ADDRESS.integerIn(node.attributes()))
                .filter(address -> address <= 0xFF)
                .orElseThrow(() -> refusal("sourceAddress", "id.noSource"));
    }

    private static Values partsOf(MessageDto message) {
        return MESSAGES.allValuesOf(message, () -> Definitions.NONE).only(MessageFields.ID_PARTS::contains);
    }

    private static InvalidException refusal(String field, String key, Object... arguments) {
        return new InvalidException(Problem.inField(field, Phrase.of(key, arguments)));
    }
}
