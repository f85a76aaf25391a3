package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.attribute;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnionTest {
    @Test
    void whatIsThereKeepsItsPlaceAndWhatIsNewFollows() {
        Network old = network(message(2, signal("B", 0, 8), signal("A", 8, 8)), message(1));
        Network added = network(message(3), message(2, signal("C", 16, 8), signal("A", 8, 4)));

        assertThat(old.plus(added).messages())
                .containsExactly(
                        message(2, signal("B", 0, 8), signal("A", 8, 4), signal("C", 16, 8)), message(1), message(3));
    }

    @Test
    void whatTheAdditionsLeaveEmptyIsKept() {
        Network old =
                network(message(1, signal("A", 0, 8).withDescription("Pressure").withReceivers(List.of("Cab")))
                        .withCycleTimeMs(BigDecimal.TEN)
                        .withSenders(List.of("Pump"))
                        .withAttributes(List.of(attribute("Delay", 1, null))));

        assertThat(old.plus(network(message(1, signal("A", 0, 8))))).isEqualTo(old);
    }

    @Test
    void standardAndExtendedIdsAreDifferentMessages() {
        assertThat(network(message(1))
                        .plus(network(message(1).withId(new CanId(1, true))))
                        .messages())
                .hasSize(2);
    }

    @Test
    void addingANetworkToItselfChangesNothingEvenWhereNamesRepeat() {
        Network network = withSendTypes(
                List.of("Event", "unused", "unused"), sendType(message(1, signal("A", 0, 8), signal("A", 8, 8)), 2));

        assertThat(network.plus(network)).isEqualTo(network);
    }

    @Test
    void enumerationValuesKeepTheirMeaningWhenTheLabelsDiffer() {
        Network old = withSendTypes(List.of("Cyclic", "Event"), sendType(message(1), 0));
        Network added = withSendTypes(List.of("Never", "Cyclic"), sendType(message(2), 0), sendType(message(3), 1));

        Network both = old.plus(added);

        assertThat(both)
                .isEqualTo(withSendTypes(
                        List.of("Cyclic", "Event", "Never"),
                        sendType(message(1), 0),
                        sendType(message(2), 2),
                        sendType(message(3), 0)));
        assertThat(both.plus(added)).isEqualTo(both);
    }

    private static Message sendType(Message message, int index) {
        return message.withAttributes(List.of(attribute("SendType", index, null)));
    }

    private static Network withSendTypes(List<String> labels, Message... messages) {
        AttributeDefinition definition = new AttributeDefinition(
                "SendType",
                AttributeOwner.MESSAGE,
                AttributeDefinition.ENUM,
                labels.stream().map(AttributeValue::of).toList(),
                null);
        return network(messages).withDefinitions(Definitions.NONE.withAttributeDefinitions(List.of(definition)));
    }
}
