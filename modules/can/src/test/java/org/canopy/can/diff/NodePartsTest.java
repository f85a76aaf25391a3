package org.canopy.can.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.canopy.can.network.Examples;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.junit.jupiter.api.Test;

class NodePartsTest {
    private static final Message OWN = message(1, "A", "B");
    private static final Network WHOLE =
            network(List.of("A", "B", "C"), OWN, message(2, "B", "C"), message(3, "C", "B"), message(4, "B", "C"));

    @Test
    void aPartIsRecognisedAlsoAfterASupplierHasWorkedOnIt() {
        List<String> two = List.of("A", "B");

        assertThat(List.of(
                        WHOLE.seenBy("A"),
                        network(List.of("A", "B", "C"), OWN),
                        network(two, message(9, "A", "B")),
                        network(two, OWN, message(2, "B", "A")),
                        network(two, OWN, message(9, "A", "B").withName("Message2"))))
                .allSatisfy(file ->
                        assertThat(NodeParts.recognise(WHOLE, file, true)).contains("A"));
    }

    @Test
    void soIsThatOfANodeWhichSeesEveryMessage() {
        Network small = network(List.of("A", "B", "Idle"), OWN);

        assertThat(NodeParts.recognise(small, small.seenBy("A"), true)).isPresent();
        assertThat(NodeParts.recognise(small, small, true)).isEmpty();
    }

    @Test
    void theWholeWithoutAMessageIsNoPart() {
        assertThat(NodeParts.recognise(
                        WHOLE, WHOLE.withMessages(WHOLE.messages().subList(1, 4)), true))
                .isEmpty();
        assertThat(NodeParts.recognise(
                        WHOLE, WHOLE.withMessages(WHOLE.messages().subList(0, 3)), true))
                .isEmpty();
    }

    private static Message message(int id, String sender, String receiver) {
        return Examples.message(id, Examples.signal("S" + id, 0, 8).withReceivers(List.of(receiver)))
                .withSenders(List.of(sender));
    }

    private static Network network(List<String> nodes, Message... messages) {
        return Examples.network(messages)
                .withNodes(nodes.stream()
                        .map(name -> new Node(name, null, List.of(), ""))
                        .toList());
    }
}
