package org.canopy.formats.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.frame.Sample;
import org.canopy.can.log.NetworkCodec;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Network;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs on a folder of DBC files whose {@code index.tsv} gives each file's messages, signals, overlaps and signals outside, and whose {@code decoded.jsonl} has frames with their raw values. */
class CorpusTest {
    private static final String FOLDER = System.getProperty("canopy.corpus", "");

    @TestFactory
    Stream<DynamicTest> everyFileHasTheCountsOfTheIndexAndSurvivesBothExports() throws IOException {
        assumeFalse(FOLDER.isBlank(), "canopy.corpus is not set");
        return Files.readAllLines(Path.of(FOLDER, "index.tsv")).stream()
                .skip(1)
                .map(row -> row.split("\t", -1))
                .map(row -> dynamicTest(row[0], () -> check(row)));
    }

    private static void check(String[] row) throws IOException {
        DbcFile file = DbcReader.read(Files.readAllBytes(Path.of(FOLDER, row[0])), null);
        Network network = file.network();
        List<Finding> findings = Checks.of(network);

        assertThat(List.of(
                        network.messages().stream()
                                .filter(message -> !message.holdsUnplacedSignals())
                                .count(),
                        signals(network),
                        count(findings, Rule.SIGNAL_OVERLAP),
                        count(findings, Rule.SIGNAL_OUTSIDE_MESSAGE)))
                .as(row[0])
                .isEqualTo(Stream.of(row).skip(1).limit(4).map(Long::valueOf).toList());
        assertThat(findings).allMatch(finding -> file.lineOf(finding) > 0);
        Dbc.assertRoundTrip(file);
        DbcFile conforming = DbcReader.read(
                DbcWriter.writeConforming(network, file.style()).content(),
                file.style().charset());
        assertThat(conforming.warnings()).isEmpty();
        assertThat(signals(conforming.network())).isEqualTo(signals(network));
    }

    private static long signals(Network network) {
        return network.messages().stream()
                .mapToLong(message -> message.signals().size())
                .sum();
    }

    private static long count(List<Finding> findings, Rule rule) {
        return findings.stream().filter(finding -> finding.rule() == rule).count();
    }

    @Test
    void everyRecordedFrameDecodesToItsRawValues() throws IOException {
        assumeFalse(FOLDER.isBlank(), "canopy.corpus is not set");
        Map<String, NetworkCodec> codecs = new HashMap<>();
        List<String> frames = Files.readAllLines(Path.of(FOLDER, "decoded.jsonl"));
        for (String line : frames) {
            JsonNode frame = new ObjectMapper().readTree(line);
            String file = frame.get("file").asText();
            if (!codecs.containsKey(file)) {
                codecs.put(
                        file,
                        new NetworkCodec(
                                DbcReader.read(Files.readAllBytes(Path.of(FOLDER, file)), null)
                                        .network(),
                                false));
            }
            List<Sample> samples = codecs.get(file)
                    .of(new CanId(
                            frame.get("canId").asInt(), frame.get("extended").asBoolean()))
                    .orElseThrow()
                    .decode(HexFormat.of().parseHex(frame.get("data").asText()));

            assertThat(samples).as(line).hasSize(frame.get("raw").size()).allSatisfy(sample -> {
                String expected = frame.get("raw").get(sample.signal().name()).asText();
                assertThat(sample.raw().toString())
                        .isEqualTo(
                                sample.raw() instanceof Double
                                        ? Double.valueOf(expected).toString()
                                        : expected);
            });
        }
        assertThat(frames).isNotEmpty();
    }
}
