package org.canopy.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;

/** Twenty writers on one empty message of eight bytes, spread over the callers. */
public final class TwentyWriters {
    private TwentyWriters() {}

    public static void assertNoneLosesOrOverlaps(List<Caller> callers, long messageId) throws Exception {
        String message = "messages/" + messageId;
        Caller reader = callers.get(0);

        Crowd.of(20, writer -> countUp(callers.get(writer % callers.size()), message));
        reader.get(message).has("/cycleTimeMs", "'20'");

        // Each wants bits that its neighbours want too.
        List<Integer> statuses = Crowd.of(
                20,
                writer -> callers.get(writer % callers.size())
                        .post(
                                "signals",
                                "{'messageId': ?, 'name': 'S?', 'startBit': ?, 'length': 4}",
                                messageId,
                                writer,
                                writer * 3)
                        .status());
        assertThat(statuses).containsOnly(201, 422);
        assertThat(reader.get("signals?messageId=" + messageId).total())
                .isEqualTo(Collections.frequency(statuses, 201));
        assertThat(reader.get("buses/" + reader.get(message).number("/busId") + "/findings?rule=signal-overlap")
                        .total())
                .isZero();
    }

    /** Reads again when someone else was faster, as a script should. */
    private static Answer countUp(Caller caller, String message) {
        while (true) {
            Answer read = caller.get(message).expect(200);
            Answer written = caller.with("If-Match", read.header("ETag"))
                    .patch(
                            message,
                            "{'cycleTimeMs': ?}",
                            read.json().get("cycleTimeMs").asInt() + 1);
            if (written.status() != 412) {
                return written.expect(200);
            }
        }
    }
}
