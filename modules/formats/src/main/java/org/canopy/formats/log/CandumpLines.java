package org.canopy.formats.log;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.network.CanId;
import org.jspecify.annotations.Nullable;

/** What candump writes to a file, {@code (1.5) can0 1F0#0102}, and to the screen, {@code can0 1F0 [2] 01 02}. */
final class CandumpLines {
    static final long UNTIMED = -1;

    private static final int ERROR_FLAG = 0x2000_0000;
    private static final int STANDARD_DIGITS = 3;

    private CandumpLines() {}

    /** Null for a remote or an error frame. */
    static @Nullable LoggedFrame frame(Words words) {
        long time = words.peek().startsWith("(") ? time(words) : UNTIMED;
        String channel = words.take();
        if (words.peek().equals("RX") || words.peek().equals("TX")) {
            // The direction, and the two flags of CAN FD.
            IntStream.range(0, 3).forEach(skipped -> words.take());
        }
        String frame = words.take();
        int hash = frame.indexOf('#');
        String digits = hash < 0 ? frame : frame.substring(0, hash);
        int id = Words.number(digits, 16, ERROR_FLAG | CanId.MAX_EXTENDED);
        byte[] data = hash < 0 ? spaced(words) : compact(frame, hash + 1);
        return data == null || id >= ERROR_FLAG
                ? null
                : new LoggedFrame(words.line(), time, channel, new CanId(id, digits.length() > STANDARD_DIGITS), data);
    }

    private static long time(Words words) {
        String first = words.take().substring(1);
        String time = first.endsWith(")") ? first : first + "T" + words.take();
        Words.require(time.endsWith(")"));
        time = time.substring(0, time.length() - 1);
        try {
            return time.contains("T")
                    ? ChronoUnit.MICROS.between(
                            Instant.EPOCH, LocalDateTime.parse(time).toInstant(ZoneOffset.UTC))
                    : Words.microseconds(time);
        } catch (DateTimeParseException e) {
            throw new Words.Unreadable();
        }
    }

    private static byte @Nullable [] spaced(Words words) {
        String length = words.take();
        Words.require(length.length() > 2 && length.startsWith("[") && length.endsWith("]"));
        return words.peek().equals("remote")
                ? null
                : words.bytes(Words.number(length.substring(1, length.length() - 1), 10, BitGrid.MOST_BYTES), 16);
    }

    /** A second # and a digit of flags mark CAN FD. An underscore leads to a length code above 8. */
    private static byte @Nullable [] compact(String frame, int from) {
        if (frame.regionMatches(true, from, "R", 0, 1)) {
            return null;
        }
        int start = frame.startsWith("#", from) ? from + 2 : from;
        int underscore = frame.indexOf('_', from);
        int end = underscore < 0 ? frame.length() : underscore;
        Words.require(start <= end && end - start <= 3 * BitGrid.MOST_BYTES);
        try {
            return HexFormat.of().parseHex(frame.substring(start, end).replace(".", ""));
        } catch (IllegalArgumentException e) {
            throw new Words.Unreadable();
        }
    }
}
