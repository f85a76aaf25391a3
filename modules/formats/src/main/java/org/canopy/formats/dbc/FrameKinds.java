package org.canopy.formats.dbc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.frame.J1939;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.TypedAttribute;

/**
 * Keeps {@code VFrameFormat}, {@code BusType} and {@code ProtocolType} true, by which other tools tell extended, CAN FD
 * and J1939 frames. This is for edits. The writer never does it, since a file has to come out as it went in.
 *
 * @param j1939 whether the bus speaks that
 */
public record FrameKinds(boolean j1939) {
    private static final String J1939_GROUP = "J1939PG";
    private static final int J1939_CODE = 3;
    private static final String BUS_TYPE = "BusType";
    private static final String PROTOCOL = "ProtocolType";
    private static final String FD = "CAN FD";

    /** Whether the network says that it has CAN FD. */
    public static boolean statesFd(Definitions definitions) {
        return definitions.stated(BUS_TYPE, definitions.attributes()).equals(Optional.of(FD));
    }

    /** Whether each message can say what kind it is. */
    public static boolean hasFrameFormat(Definitions definitions) {
        return definitions.definitionOf(FrameFormat.NAME).isPresent();
    }

    /** With what the network says of itself, where that was untrue. */
    public Definitions ofNetwork(Definitions definitions, boolean fd) {
        Definitions typed = fd == statesFd(definitions) ? definitions : stating(definitions, BUS_TYPE, fd ? FD : "CAN");
        if (j1939 == J1939.isStatedBy(typed)) {
            return typed;
        } else if (j1939) {
            return stating(typed, PROTOCOL, "J1939");
        }
        Definitions plain = says(typed, BUS_TYPE, "J1939") ? stating(typed, BUS_TYPE, "CAN") : typed;
        return says(plain, PROTOCOL, "J1939") ? stating(plain, PROTOCOL, "") : plain;
    }

    /** With a frame format that has this message's kind. A file that has none needs none for classic CAN. */
    public Definitions definitionsFor(Definitions definitions, Message message) {
        if (!hasFrameFormat(definitions) && !message.fd() && !isGroup(message)) {
            return definitions;
        }
        FrameFormat format = new FrameFormat(definitions);
        AttributeDefinition definition =
                definitions.definitionOf(FrameFormat.NAME).orElseGet(() -> format.newDefinition(List.of()));
        AttributeValue label = AttributeValue.of(labelFor(format, message));
        List<AttributeValue> labels = new ArrayList<>(definition.parameters());
        if (!definition.enumeration() || labels.contains(label)) {
            return definitions.with(definition.widenedFor(codeFor(format, message)));
        }
        labels = new ArrayList<>(format.extend(labels, isGroup(message) ? List.of() : List.of(label)));
        if (isGroup(message) && labels.get(J1939_CODE).text().equalsIgnoreCase("reserved")) {
            labels.set(J1939_CODE, label);
        } else if (isGroup(message)) {
            labels.add(label);
        }
        return definitions.with(definition.withParameters(labels));
    }

    /** Its attributes with its true kind, as the reader would keep them. The definitions must have that kind. */
    public List<Attribute> attributesOf(Definitions definitions, Message message) {
        FrameFormat format = new FrameFormat(definitions);
        String label = labelFor(format, message);
        AttributeValue code = AttributeValue.of(codeFor(format, message));
        Optional<AttributeDefinition> definition = definitions.definitionOf(FrameFormat.NAME);
        Optional<String> stated = definitions.stated(FrameFormat.NAME, format.toWrite(message));
        FrameAttributes attributes = new FrameAttributes(definitions);
        if (definition.isEmpty()) {
            return message.attributes();
        } else if (stated.equals(Optional.of(label)) || stated.equals(Optional.of(code.text()))) {
            return attributes.toKeep(message.withAttributes(attributes.withTrueFormat(message)));
        }
        AttributeValue value = definition.get().numeric()
                ? code
                : TypedAttribute.read(definition.get(), label).orElseThrow();
        return attributes.toKeep(message.withAttributes(Attribute.with(message.attributes(), FrameFormat.NAME, value)));
    }

    private boolean isGroup(Message message) {
        return j1939 && message.id().extended() && !message.fd();
    }

    private String labelFor(FrameFormat format, Message message) {
        return isGroup(message) ? J1939_GROUP : format.labelFor(message);
    }

    private BigDecimal codeFor(FrameFormat format, Message message) {
        return isGroup(message) ? BigDecimal.valueOf(J1939_CODE) : format.numberFor(message);
    }

    private static boolean says(Definitions definitions, String attribute, String text) {
        return definitions
                .stated(attribute, definitions.attributes())
                .filter(text::equalsIgnoreCase)
                .isPresent();
    }

    private static Definitions stating(Definitions definitions, String attribute, String text) {
        AttributeDefinition known = definitions
                .definitionOf(attribute)
                .orElseGet(() -> new AttributeDefinition(
                        attribute, AttributeOwner.NETWORK, "STRING", List.of(), AttributeValue.of("")));
        AttributeDefinition definition = known.enumeration() && !known.labels().contains(text)
                ? known.withParameters(Stream.concat(known.parameters().stream(), Stream.of(AttributeValue.of(text)))
                        .toList())
                : known;
        return definitions
                .with(definition)
                .withAttributes(Attribute.with(
                        definitions.attributes(),
                        attribute,
                        TypedAttribute.read(definition, text).orElse(null)));
    }
}
