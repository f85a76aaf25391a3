package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.formats.TextStyle;
import org.junit.jupiter.api.Test;

class RoundTripPropertyTest {
    private static final int NETWORKS = Integer.getInteger("canopy.seeds", 500);

    @Test
    void randomNetworksComeBackEqualFromTheFaithfulExport() {
        for (int seed = 0; seed < NETWORKS; seed++) {
            Network network = RandomNetworks.of(seed);
            DbcExport export = DbcWriter.write(network, seed % 2 == 0 ? Dbc.LF : TextStyle.DEFAULT);

            DbcFile file = DbcReader.read(export.content(), null);

            assertThat(meaning(file.network())).as("seed %d", seed).isEqualTo(meaning(network));
            assertThat(file.warnings()).as("seed %d", seed).isEmpty();
            Dbc.assertRoundTrip(file);
        }
    }

    @Test
    void randomNetworksKeepTheirNamesBesideValidUniqueIdentifiersInTheConformingExport() {
        for (int seed = 0; seed < NETWORKS; seed++) {
            Network network = RandomNetworks.of(seed);

            Network read = DbcReader.read(
                            DbcWriter.writeConforming(network, Dbc.LF).content(), null)
                    .network();

            assertThat(meaning(read).messages())
                    .as("seed %d", seed)
                    .extracting(Message::name, Message::signals)
                    .isEqualTo(meaning(network).messages().stream()
                            .map(message -> tuple(message.name(), message.signals()))
                            .toList());
            assertValidAndUnique(read.nodes(), Node::name, Node::shortName);
            assertValidAndUnique(read.messages(), Message::name, Message::shortName);
            read.messages()
                    .forEach(message -> assertValidAndUnique(message.signals(), Signal::name, Signal::shortName));
        }
    }

    private static <T> void assertValidAndUnique(
            List<T> things, Function<T, String> name, Function<T, String> shortName) {
        assertThat(things.stream().map(thing -> requireNonNullElse(shortName.apply(thing), name.apply(thing))))
                .doesNotHaveDuplicates()
                .allMatch(identifier -> identifier.matches("[A-Za-z_]\\w{0,31}"));
    }

    /** Without what the writer has to settle: colliding short names, and the definitions for cycle time and CAN FD. */
    private static Network meaning(Network network) {
        Definitions definitions = network.definitions();
        return new Network(
                network.description(),
                definitions
                        .withAttributeDefinitions(definitions.attributeDefinitions().stream()
                                .filter(definition -> !Set.of("GenMsgCycleTime", "VFrameFormat")
                                        .contains(definition.name()))
                                .toList())
                        .withEnvironmentVariables(definitions.environmentVariables().stream()
                                .map(variable -> variable.withShortName(null))
                                .toList()),
                network.nodes().stream().map(node -> node.withShortName(null)).toList(),
                network.messages().stream()
                        .map(message -> message.withShortName(null)
                                .withSignals(message.signals().stream()
                                        .map(signal -> signal.withShortName(null))
                                        .toList()))
                        .toList());
    }
}
