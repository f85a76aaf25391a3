package org.canopy.web.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurningTest {

    @ParameterizedTest
    @CsvSource({"5, 1, 5", "2, 4, 5", "16, 8, 23", "16, 16, 23", "0, 64, 7"})
    void bitsWithinAByteOrInWholeBytesStayInBothDirections(int intelStart, int length, int motorolaStart) {
        BitRange intel = new BitRange(intelStart, length, ByteOrder.INTEL);
        BitRange motorola = new BitRange(motorolaStart, length, ByteOrder.MOTOROLA);

        assertThat(Turning.of(intel, ByteOrder.MOTOROLA).to()).isEqualTo(motorola);
        assertThat(Turning.of(motorola, ByteOrder.INTEL).to()).isEqualTo(intel);
        assertThat(Turning.of(intel, ByteOrder.MOTOROLA).keepsAllBits()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"16, 12, 23", "4, 8, 7"})
    void otherBitsAreSaidToMove(int intelStart, int length, int motorolaStart) {
        Turning turning = Turning.of(new BitRange(intelStart, length, ByteOrder.INTEL), ByteOrder.MOTOROLA);

        assertThat(turning.to().start()).isEqualTo(motorolaStart);
        assertThat(turning.keepsAllBits()).isFalse();
    }
}
