package org.canopy.can.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.can.network.Examples.message;
import static org.canopy.can.network.Examples.signal;

import java.math.BigDecimal;
import java.util.Set;
import org.canopy.can.check.Checks;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.KnownAttribute;
import org.canopy.can.network.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionTest {
    /** The check values of the CRC catalogue, for SAE-J1850, AUTOSAR and IBM-3740. */
    @ParameterizedTest
    @CsvSource({"XOR,0x31", "SUM,0x1DD", "CRC8_SAE_J1850,0x4B", "CRC8_2F,0xDF", "CRC16_CCITT,0x29B1"})
    void eachAlgorithmGivesItsCheckValue(Protection algorithm, long expected) {
        assertThat(algorithm.of("123456789".getBytes(UTF_8))).isEqualTo(expected);
    }

    @Test
    void aChecksumLeavesOutItsOwnBytesAndEndsWithItsDataId() {
        Signal checksum = with(marked(signal("Sum", 8, 16), Protection.CRC16_CCITT), KnownAttribute.DATA_ID, 0x3938);
        ProtectedFrame frame =
                new ProtectedFrame(new MessageCodec(message(1, checksum).withLength(9)));

        byte[] data = frame.summed("1xx234567".getBytes(UTF_8), Set.of());

        assertThat(Payload.text(data)).startsWith("31 B1 29 32");
        assertThat(frame.wrongChecksums(data)).isEmpty();
        assertThat(frame.wrongChecksums(new byte[9])).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"0,14,15", "0,15,0", "14,13,14", "14,14,0"})
    void aCounterStartsAgainAfterItsMaximum(int maximum, byte before, byte after) {
        Signal counter = marked(signal("Count", 0, 4), Protection.COUNTER).withMaximum(BigDecimal.valueOf(maximum));

        assertThat(new ProtectedFrame(new MessageCodec(message(1, counter))).counted(new byte[] {before}, Set.of()))
                .containsExactly(after);
    }

    @ParameterizedTest
    @CsvSource({
        "false,255,255,true",
        "true,255,-1,true",
        "true,-128,-128,true",
        "false,256,256,false",
        "true,256,256,false",
        "false,-1,-1,false"
    })
    void aStartValueIsReadAsToolsWriteItAndHasToFit(boolean signed, int written, int raw, boolean fits) {
        Signal signal = with(signal("A", 0, 8).withSigned(signed), KnownAttribute.START_VALUE, written);

        assertThat(StartValue.rawOf(signal)).contains(BigDecimal.valueOf(raw));
        assertThat(Checks.of(message(1, signal)).isEmpty()).isEqualTo(fits);
    }

    private static Signal marked(Signal signal, Protection protection) {
        return signal.withAttributes(Attribute.with(
                signal.attributes(), KnownAttribute.PROTECTION.attributeName(), AttributeValue.of(protection.name())));
    }

    private static Signal with(Signal signal, KnownAttribute attribute, int value) {
        return signal.withAttributes(Attribute.with(
                signal.attributes(), attribute.attributeName(), AttributeValue.of(BigDecimal.valueOf(value))));
    }
}
