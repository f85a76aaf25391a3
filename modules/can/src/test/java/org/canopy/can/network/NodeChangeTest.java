package org.canopy.can.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.attribute;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.network;
import static org.canopy.can.network.Examples.node;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class NodeChangeTest {
    @Test
    void aRenameReachesEveryPlaceThatNamesTheNode() {
        assertThat(naming("Pump", "Cab").withNodeRenamed("Pump", "Motor")).isEqualTo(naming("Motor", "Cab"));
    }

    @Test
    void aRemovalTakesAllReferencesAlong() {
        assertThat(naming("Pump", "Cab").withoutNode("Pump")).isEqualTo(naming("Cab"));
    }

    @Test
    void aRenameFinishesWhatWasAlreadyDoneToNodesSendersAndReceivers() {
        assertThat(naming(List.of("Motor"), List.of("Pump")).withNodeRenamed("Pump", "Motor"))
                .isEqualTo(naming("Motor"));
    }

    @Test
    void aRemovalFinishesWhatWasAlreadyDoneToNodesSendersAndReceivers() {
        assertThat(naming(List.of("Cab"), List.of("Pump", "Cab")).withoutNode("Pump"))
                .isEqualTo(naming("Cab"));
    }

    @Test
    void theShortNameFollowsARename() {
        assertThat(naming("Pump").withNodeRenamed("Pump", "Rear pump").nodes())
                .extracting(Node::shortName)
                .containsExactly("Rear_pump");
    }

    private static Network naming(String... nodes) {
        return naming(List.of(nodes), List.of(nodes));
    }

    private static Network naming(List<String> nodes, List<String> inDetails) {
        List<Attribute> relations =
                inDetails.stream().map(node -> attribute("Timeout", 5, node)).toList();
        EnvironmentVariable variable = new EnvironmentVariable(
                "Key",
                null,
                0,
                BigDecimal.ZERO,
                BigDecimal.ONE,
                "",
                BigDecimal.ZERO,
                1,
                "DUMMY_NODE_VECTOR0",
                inDetails,
                null,
                List.of(),
                relations,
                "");
        return network(message(1, signal("A", 0, 8).withReceivers(nodes).withAttributes(relations))
                        .withSenders(nodes)
                        .withAttributes(relations))
                .withNodes(nodes.stream().map(name -> node(name)).toList())
                .withDefinitions(Definitions.NONE.withEnvironmentVariables(List.of(variable)));
    }
}
