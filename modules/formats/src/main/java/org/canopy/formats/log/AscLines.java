package org.canopy.formats.log;

import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.canopy.can.frame.BitGrid;
import org.canopy.can.log.LoggedFrame;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.jspecify.annotations.Nullable;

/** The lines of a Vector ASC file, whose header says how numbers and times are written. */
final class AscLines {
    private static final Set<String> HEADERS = Set.of("date", "internal", "no", "begin", "end");
    private static final int MOST_LENGTH_CODE = 15;

    private int radix = 16;
    private boolean relative;
    private long time;

    /** Also takes in what the line says. */
    boolean isHeader(Words words) {
        String first = words.peek();
        if (first.equalsIgnoreCase("base")) {
            radix = words.peek(1).equalsIgnoreCase("dec") ? 10 : 16;
            relative = words.peek(3).equalsIgnoreCase("relative");
            return true;
        }
        return first.startsWith("//")
                || first.startsWith("#")
                || (Character.isLetter(first.charAt(0)) && HEADERS.contains(first.toLowerCase(Locale.ROOT)));
    }

    /** Null for any other event. */
    @Nullable
    LoggedFrame frame(Words words) {
        time = (relative ? time : 0) + Words.microseconds(words.take());
        if (words.peek().equalsIgnoreCase("CANFD")) {
            return fd(words);
        }
        String channel = words.take();
        if (!Character.isDigit(channel.charAt(0))) {
            return null;
        }
        String id = words.take();
        if (!isDirection(words.peek())) {
            // An event says more than one word, unless it is an error frame.
            Words.require(!words.isEmpty() || id.equalsIgnoreCase("ErrorFrame"));
            return null;
        }
        words.take();
        String kind = words.take();
        if (kind.equalsIgnoreCase("r")) {
            return null;
        }
        Words.require(kind.equalsIgnoreCase("d"));
        byte[] data = words.bytes(
                Math.min(Message.CLASSIC_LENGTH, Words.number(words.take(), radix, MOST_LENGTH_CODE)), radix);
        // A log that names its messages repeats the id at the end, in decimal.
        int repeated = words.find("ID");
        return new LoggedFrame(
                words.line(),
                time,
                channel,
                repeated >= 0 && !isId(id) ? id(words.peek(repeated + 2), 10) : id(id, radix),
                data);
    }

    private @Nullable LoggedFrame fd(Words words) {
        words.take();
        String channel = words.take();
        if (!isDirection(words.take()) || words.peek().equalsIgnoreCase("ErrorFrame")) {
            return null;
        }
        CanId id = id(words.take(), radix);
        if (!words.peek().equals("0") && !words.peek().equals("1")) {
            words.take();
        }
        // After the name, if there is one: the bit rate switch, the error state and the length code.
        IntStream.range(0, 2).forEach(skipped -> words.take());
        boolean announced = !words.take().equals("0");
        byte[] data = words.bytes(Words.number(words.take(), 10, BitGrid.MOST_BYTES), radix);
        return announced && data.length == 0 ? null : new LoggedFrame(words.line(), time, channel, id, data);
    }

    private boolean isId(String word) {
        return word.chars().allMatch(character -> Character.digit(character, radix) >= 0 || character == 'x');
    }

    private static boolean isDirection(String word) {
        return word.equalsIgnoreCase("Rx") || word.equalsIgnoreCase("Tx");
    }

    private static CanId id(String word, int radix) {
        boolean extended = word.endsWith("x") || word.endsWith("X");
        return new CanId(
                Words.number(extended ? word.substring(0, word.length() - 1) : word, radix, CanId.MAX_EXTENDED),
                extended);
    }
}
