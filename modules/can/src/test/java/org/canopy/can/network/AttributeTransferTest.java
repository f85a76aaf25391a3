package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.attribute;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AttributeTransferTest {
    @Test
    void anEnumerationsValueKeepsItsLabelAndTheTargetItsIndexes() {
        AttributeTransfer transfer = new AttributeTransfer(
                defining(enumeration("Send", "Event", "Cyclic"), enumeration("Unused", "A")),
                defining(enumeration("Send", "Cyclic")));

        assertThat(transfer.carry(AttributeOwner.MESSAGE, List.of(attribute("Send", 0, null)), Map.of()))
                .containsExactly(attribute("Send", 1, null));
        assertThat(transfer.definitions()).isEqualTo(defining(enumeration("Send", "Cyclic", "Event")));
    }

    @Test
    void aRelationFollowsItsNodeOrGoesWithIt() {
        AttributeTransfer transfer = new AttributeTransfer(Definitions.NONE, Definitions.NONE);

        assertThat(transfer.carry(
                        AttributeOwner.SIGNAL,
                        List.of(attribute("Timeout", 5, "Cab"), attribute("Timeout", 7, "Pump")),
                        Map.of("Cab", "Cab_2")))
                .containsExactly(attribute("Timeout", 5, "Cab_2"));
    }

    private static Definitions defining(AttributeDefinition... definitions) {
        return Definitions.NONE.withAttributeDefinitions(List.of(definitions));
    }

    private static AttributeDefinition enumeration(String name, String... labels) {
        return new AttributeDefinition(
                name,
                AttributeOwner.MESSAGE,
                AttributeDefinition.ENUM,
                Stream.of(labels).map(AttributeValue::of).toList(),
                null);
    }
}
