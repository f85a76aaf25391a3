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

    /** What a CAN channel logs besides frames. TxRq, a request to send, stands in the place of a direction. */
    private static final Set<String> EVENTS = Set.of("errorframe", "overloadframe", "statistic:", "status:", "txrq");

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
            // Other buses, variables and comments: too many kinds to list.
            Words.require(Character.isLetter(channel.charAt(0)) || channel.startsWith("//"));
            return null;
        }
        Words.number(channel, 10, Integer.MAX_VALUE);
        String id = words.take();
        if (!isDirection(words.peek())) {
            Words.require(isEvent(id) || isEvent(words.peek()));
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
        return new LoggedFrame(words.line(), time, channel, idOf(id, words), data);
    }

    /** A log that names its messages repeats the id at the end, in decimal. A name such as EEC1 looks like an id. */
    private CanId idOf(String idOrName, Words rest) {
        int repeated = rest.find("ID");
        if (repeated < 0 || !rest.peek(repeated + 1).equals("=")) {
            return id(idOrName, radix);
        }
        CanId id = id(rest.peek(repeated + 2), 10);
        return id.fits() ? id : new CanId(id.value(), true);
    }

    private @Nullable LoggedFrame fd(Words words) {
        words.take();
        String channel = words.take();
        Words.number(channel, 10, Integer.MAX_VALUE);
        String direction = words.take();
        if (isEvent(direction) || isEvent(words.peek())) {
            return null;
        }
        Words.require(isDirection(direction));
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

    private static boolean isEvent(String word) {
        return EVENTS.contains(word.toLowerCase(Locale.ROOT));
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
