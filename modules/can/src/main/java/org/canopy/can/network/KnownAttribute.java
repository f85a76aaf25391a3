package org.canopy.can.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The attributes that Canopy offers as fields, each with the definition that a bus gets when it first needs one. */
public enum KnownAttribute {
    /** A raw value. */
    START_VALUE(number("GenSigStartValue", AttributeOwner.SIGNAL, 0, 0)),
    SPN(number("SPN", AttributeOwner.SIGNAL, 524_287, 0)),
    ADDRESS(number("NmStationAddress", AttributeOwner.NODE, 255, 254)),
    MESSAGE_SEND_TYPE(enumeration(
            "GenMsgSendType",
            AttributeOwner.MESSAGE,
            "Cyclic",
            "Event",
            "CyclicAndEvent",
            "IfActive",
            "OnRequest",
            "NoMsgSendType")),
    SIGNAL_SEND_TYPE(enumeration(
            "GenSigSendType",
            AttributeOwner.SIGNAL,
            "Cyclic",
            "OnWrite",
            "OnWriteWithRepetition",
            "OnChange",
            "OnChangeWithRepetition",
            "IfActive",
            "IfActiveWithRepetition",
            "NoSigSendType")),
    /** Tools have no common attribute for counters and checksums. */
    PROTECTION(new AttributeDefinition(
            "CanopyProtection", AttributeOwner.SIGNAL, "STRING", List.of(), AttributeValue.of(""))),
    DATA_ID(number("CanopyDataId", AttributeOwner.SIGNAL, 65_535, 0));

    @SuppressWarnings("ImmutableEnumChecker") // Its list is a copy that cannot be changed.
    private final AttributeDefinition usual;

    KnownAttribute(AttributeDefinition usual) {
        this.usual = usual;
    }

    public String attributeName() {
        return usual.name();
    }

    /** The bus's own, or else the usual one. */
    public AttributeDefinition definitionIn(Definitions definitions) {
        return definitions.definitionOf(usual.name()).orElse(usual);
    }

    public Optional<AttributeValue> in(List<Attribute> attributes) {
        return Attribute.valueOf(usual.name(), attributes);
    }

    /** Empty too for a value that is no such number. */
    public Optional<Integer> integerIn(List<Attribute> attributes) {
        return in(attributes)
                .map(AttributeValue::text)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf);
    }

    private static AttributeDefinition number(String name, AttributeOwner owner, int maximum, int preset) {
        return new AttributeDefinition(
                name,
                owner,
                "INT",
                List.of(AttributeValue.of(BigDecimal.ZERO), AttributeValue.of(BigDecimal.valueOf(maximum))),
                AttributeValue.of(BigDecimal.valueOf(preset)));
    }

    /** The last label is the default. */
    private static AttributeDefinition enumeration(String name, AttributeOwner owner, String... labels) {
        return new AttributeDefinition(
                name,
                owner,
                AttributeDefinition.ENUM,
                Stream.of(labels).map(AttributeValue::of).toList(),
                AttributeValue.of(labels[labels.length - 1]));
    }
}
