package org.canopy.formats.settings;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.formats.settings.SettingsFiles.read;
import static org.canopy.formats.settings.SettingsFiles.withoutLines;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.ValueType;
import org.canopy.formats.FormatException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "a", "Größe", "泵", "🚒", " ", "\t", "\n", "\r", "\r\n", "\u3000", "\u00A0", "\u0085", "\u2028", "\uFEFF",
            "\uFFFF", "\1", "\32", "\37", ",", ";", "\"", "'", "=", "+", "-", "@", "\\", "$1", "<", "&", "]]>", "&amp;",
            "_x0041_", "_x0041", "_", "#module", "sep=;", "1,000", "null");

    private final Random random = new Random(4);

    @Test
    void everyFormatReadsBackTheSameEntriesAndWritesTheSameBytesAgain() {
        for (int round = 0; round < 150; round++) {
            Settings settings = randomSettings();
            for (SettingsFormat format : SettingsFormat.values()) {
                byte[] written = format.write(settings);
                Settings again = read(written);

                assertThat(withoutLines(again))
                        .as("%s in round %d", format, round)
                        .isEqualTo(settings.entries());
                assertThat(again.languages()).isEqualTo(settings.languages());
                assertThat(format.write(again)).isEqualTo(written);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(SettingsFormat.class)
    void aDamagedFileIsReadOrRefusedInBothLanguagesButNeverCrashes(SettingsFormat format) {
        byte[] whole = format.write(read(SettingsFiles.sample()));
        String noise = "\",;\n#<>/{}[]:&x0- ";
        for (int round = 0; round < 1_500; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] = (byte) noise.charAt(random.nextInt(noise.length()));
            try {
                assertThat(read(damaged).entriesOf(Section.MODULE)).hasSize(1);
            } catch (FormatException refusal) {
                assertThat(refusal.phrase().in(Locale.GERMAN))
                        .isNotEqualTo(refusal.phrase().toString());
            }
        }
    }

    private Settings randomSettings() {
        List<String> languages = List.of("pt-BR", "en", "de").subList(0, random.nextInt(4));
        List<Entry> entries = new ArrayList<>();
        for (Section section : Section.values()) {
            for (int count = section == Section.MODULE ? 1 : random.nextInt(4); count > 0; count--) {
                Map<String, Object> values = new HashMap<>();
                section.columns().stream()
                        .filter(column -> column.required() || random.nextBoolean())
                        .forEach(column -> values.put(column.name(), value(column.type(), languages)));
                entries.add(new Entry(section, 0, values));
            }
        }
        Collections.shuffle(entries, random);
        return Settings.of(languages, entries);
    }

    private Object value(ColumnType type, List<String> languages) {
        return switch (type) {
            case TEXT -> text();
            case TEXTS -> languages.stream().collect(toMap(tag -> tag, tag -> random.nextBoolean() ? text() : ""));
            case INTEGER -> random.nextInt() >> random.nextInt(32);
            case BIG_INTEGER -> new BigInteger(80, random);
            case DECIMAL ->
                Decimals.canonical(BigDecimal.valueOf(
                        random.nextLong() >> random.nextInt(64), random.nextBoolean() ? 3 : random.nextInt(100) - 50));
            case FLAG -> random.nextBoolean();
            case DAY -> LocalDate.ofEpochDay(random.nextInt(40_000));
            case CAN_ID -> new CanId(random.nextInt(Integer.MAX_VALUE) >> random.nextInt(32), random.nextBoolean());
            case BYTE_ORDER -> List.of(ByteOrder.values()).get(random.nextInt(2));
            case VALUE_TYPE -> List.of(ValueType.values()).get(random.nextInt(3));
        };
    }

    private String text() {
        return random.ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining());
    }
}
