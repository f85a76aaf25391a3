package org.canopy.formats.dbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.formats.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time limits only turn a hang into a failure. Sound code needs a small part of them. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
    private static final int MUTANTS = 10 * Integer.getInteger("canopy.seeds", 500);
    private static final List<String> INSERTIONS = Stream.of(
                    RandomNetworks.PIECES.stream(),
                    Stream.of(Keyword.values()).map(keyword -> "\n" + keyword + " "),
                    Stream.of("1E+999999999", "4294967295", "-1", "0x1F", ".5", "1E+400", "\0", "m2M", "\"\""))
            .flatMap(pieces -> pieces)
            .toList();

    @Test
    void damagedTextIsRefusedWithALineOrGivesASoundNetworkThatSurvivesExport() {
        int refused = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            Random random = new Random(seed);
            String text = Dbc.sample();
            for (int count = 1 + random.nextInt(4); count > 0 && !text.isEmpty(); count--) {
                text = damage(text, random);
            }
            try {
                refused += isRefused(text) ? 1 : 0;
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("Seed " + seed + ":\n" + text, failure);
            }
        }
        assertThat(refused).as("both outcomes are exercised").isBetween(MUTANTS / 10, MUTANTS * 9 / 10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\\\" ", "CM_ \"a\" x\r", "CM_ \"a\" x;/**/", "CM_ BU_ a\\\"x\\\";", "\r", ";", "1", "/", "A\n"})
    void longRepetitionsDoNotHangTheReader(String piece) {
        String text = "BU_:;\n" + piece.repeat(4_000_000 / piece.length()) + "\n";

        assertThatCode(() -> isRefused(text)).doesNotThrowAnyException();
    }

    private static boolean isRefused(String text) {
        DbcFile file;
        try {
            file = Dbc.read(text);
        } catch (FormatException refusal) {
            assertThat(refusal.line()).isBetween(0, (int) text.lines().count() + 1);
            assertThat(refusal.phrase().in(Locale.GERMAN)).isNotBlank();
            return true;
        }
        Network network = file.network();
        List<String> nodes = network.nodes().stream().map(Node::name).toList();
        assertThat(nodes).doesNotHaveDuplicates();
        for (Message message : network.messages()) {
            assertThat(message.senders()).doesNotHaveDuplicates().isSubsetOf(nodes);
            message.signals()
                    .forEach(signal -> assertThat(signal.receivers())
                            .doesNotHaveDuplicates()
                            .isSubsetOf(nodes));
        }
        file.warnings()
                .forEach(warning ->
                        assertThat(warning.message().in(Locale.GERMAN)).isNotBlank());
        Checks.of(network)
                .forEach(finding -> assertThat(file.lineOf(finding))
                        .as(finding.message().toString())
                        .isPositive());
        Dbc.assertRoundTrip(file);
        assertThat(DbcReader.read(
                                DbcWriter.writeConforming(network, file.style()).content(), null)
                        .network()
                        .messages())
                .hasSameSizeAs(network.messages());
        return false;
    }

    private static String damage(String text, Random random) {
        int at = random.nextInt(text.length());
        String before = text.substring(0, at);
        String rest = text.substring(at);
        int from = random.nextInt(text.length());
        return switch (random.nextInt(12)) {
            case 0 -> before;
            case 1, 2 -> before + rest.substring(1);
            case 3 -> before + rest.substring(Math.min(rest.length(), random.nextInt(40)));
            case 4 -> before + (char) random.nextInt(256) + rest.substring(1);
            case 5 -> before + text.substring(from, Math.min(text.length(), from + random.nextInt(80))) + rest;
            case 6 -> before + rest.replaceFirst("\n.*\n", "$0$0");
            case 7 ->
                before
                        + rest.replaceFirst(
                                "\\w+", Matcher.quoteReplacement(INSERTIONS.get(random.nextInt(INSERTIONS.size()))));
            case 8 -> before + rest.replaceFirst("[\";\n]", "");
            default -> before + INSERTIONS.get(random.nextInt(INSERTIONS.size())) + rest;
        };
    }
}
