package org.canopy.can.network;

import java.math.BigDecimal;
import java.util.List;

/** Plain parts for tests to vary. */
public final class Examples {
    private Examples() {}

    public static Signal signal(String name, int start, int length) {
        return SignalBuilder.builder()
                .name(name)
                .bits(new BitRange(start, length, ByteOrder.INTEL))
                .valueType(ValueType.INTEGER)
                .factor(BigDecimal.ONE)
                .offset(BigDecimal.ZERO)
                .minimum(BigDecimal.ZERO)
                .maximum(BigDecimal.ZERO)
                .unit("")
                .receivers(List.of())
                .selectors(List.of())
                .valueLabels(List.of())
                .groups(List.of())
                .attributes(List.of())
                .description("")
                .build();
    }

    public static Message message(int id, Signal... signals) {
        return new Message(
                new CanId(id, false),
                "Message" + id,
                null,
                8,
                false,
                null,
                List.of(),
                List.of(),
                List.of(),
                "",
                List.of(signals));
    }

    public static Network network(Message... messages) {
        return Network.EMPTY.withMessages(List.of(messages));
    }

    static Node node(String name) {
        return new Node(name, null, List.of(), "");
    }

    static Attribute attribute(String name, int value, String node) {
        return new Attribute(name, AttributeValue.of(BigDecimal.valueOf(value)), node);
    }
}
