package org.canopy.formats.dbc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalBuilder;
import org.canopy.can.network.ValueType;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads the statements that declare nodes, messages and signals. They end without a semicolon. */
final class FrameParser {
    private static final Pattern MULTIPLEXING = Pattern.compile("M|m|m(\\d+)M?");
    private static final Pattern LIKE_MULTIPLEXING = Pattern.compile("[mM](-?\\d.*|[mM])?");
    private static final Pattern LINE_OF_NAMES = Pattern.compile("[^\\r\\n\":|@()\\[\\];/]*+(?:[\\r\\n;/]|\\z)");

    private final Cursor cursor;
    private final Tokens tokens;
    private final NetworkDraft network;
    private final Warnings warnings;
    private int signalCount;

    FrameParser(Cursor cursor, Tokens tokens, NetworkDraft network, Warnings warnings) {
        this.cursor = cursor;
        this.tokens = tokens;
        this.network = network;
        this.warnings = warnings;
    }

    void nodes() {
        tokens.accept(':');
        nodeNames(names -> true).forEach(node -> network.nodes.list(node, line()));
    }

    void message() {
        CanId id = tokens.id();
        String name = nameUpTo(word -> false);
        tokens.expect(':');
        int length = (int) tokens.wholeNumber(Limits.MESSAGE_BYTES);
        MessageDraft message = new MessageDraft(name, line(), id, length, usedNodes());
        Draft earlier = network.declare(Target.message(id), message);
        if (earlier != null) {
            throw cursor.statement()
                    .refusal("dbc.id-twice", id.toString(), earlier.identifier, earlier.line, name, line());
        }
        if (network.messages.size() == Limits.MESSAGES) {
            throw cursor.statement().refusal("dbc.too-many-messages", Limits.MESSAGES);
        }
        network.messages.add(message);
    }

    void signal() {
        String name = nameUpTo(LIKE_MULTIPLEXING.asMatchPredicate());
        SignalBuilder signal = SignalBuilder.builder().valueType(ValueType.INTEGER);
        BigInteger selectedAt = cursor.atWord() ? multiplexing(name, signal) : null;
        tokens.expect(':');
        boolean placed = layout(name, signal);
        tokens.expect('(');
        signal.factor(tokens.number());
        tokens.expect(',');
        signal.offset(tokens.number());
        tokens.expect(')');
        tokens.expect('[');
        signal.minimum(tokens.number());
        tokens.expect('|');
        signal.maximum(tokens.number());
        tokens.expect(']');
        signal.unit(tokens.string(Limits.UNIT_LENGTH)).receivers(usedNodes());
        add(new SignalDraft(name, line(), signal, selectedAt), placed);
    }

    /** Some editors let a name have spaces. */
    private String nameUpTo(Predicate<String> nextPart) {
        String name = tokens.name();
        while (cursor.atWord()
                && !cursor.firstInLine()
                && !nextPart.test(cursor.token().text())) {
            name = tokens.within(Limits.NAME_LENGTH, name + " " + tokens.name());
        }
        return name;
    }

    private @Nullable BigInteger multiplexing(String name, SignalBuilder signal) {
        Matcher mark = MULTIPLEXING.matcher(cursor.token().text());
        if (!mark.matches()) {
            throw tokens.expected("dbc.a-symbol", ":");
        }
        String word = tokens.name();
        if (word.equals("m")) {
            warnings.add(line(), "dbc.bare-m", name);
        }
        signal.multiplexor(word.equals("m") || word.endsWith("M"));
        return mark.group(1) == null ? null : new BigInteger(mark.group(1));
    }

    /** False for a start bit of -1, which some editors give a signal that has no place yet. */
    private boolean layout(String name, SignalBuilder signal) {
        boolean placed = !tokens.accept("-1");
        int start = placed ? (int) tokens.wholeNumber(Limits.SIGNAL_BITS) : 0;
        tokens.expect('|');
        int length = (int) tokens.wholeNumber(Limits.SIGNAL_BITS);
        tokens.expect('@');
        signal.bits(new BitRange(start, length, byteOrder(name, start, signal)));
        signal.signed(either('-', '+'));
        return placed;
    }

    /** SavvyCAN states a float here. Only its later digits imply a byte order, so the start bit tells that of the others. */
    private ByteOrder byteOrder(String name, int start, SignalBuilder signal) {
        for (char digit : "2356".toCharArray()) {
            if (tokens.accept(digit)) {
                boolean intel = digit >= '5' || start % Byte.SIZE != Byte.SIZE - 1;
                signal.valueType(digit == '2' || digit == '5' ? ValueType.FLOAT : ValueType.DOUBLE);
                warnings.add(line(), "dbc.float-as-order", name, "@" + digit, intel ? "Intel" : "Motorola");
                return intel ? ByteOrder.INTEL : ByteOrder.MOTOROLA;
            }
        }
        return either('0', '1') ? ByteOrder.MOTOROLA : ByteOrder.INTEL;
    }

    /** True for the first symbol, false for the second. */
    private boolean either(char first, char second) {
        boolean isFirst = tokens.accept(first);
        if (!isFirst && !tokens.accept(second)) {
            throw tokens.expected("dbc.one-of", String.valueOf(first), String.valueOf(second));
        }
        return isFirst;
    }

    private void add(SignalDraft signal, boolean placed) {
        if (network.messages.isEmpty()) {
            throw cursor.statement().refusal("dbc.signal-without-message", signal.identifier);
        }
        MessageDraft message = network.messages.get(network.messages.size() - 1);
        if (++signalCount > Limits.SIGNALS
                || (placed ? message.signals : network.unplaced).size() == Limits.SIGNALS_IN_MESSAGE) {
            throw cursor.statement().refusal("dbc.too-many-signals", Limits.SIGNALS, Limits.SIGNALS_IN_MESSAGE);
        }
        if (placed) {
            message.add(signal);
        } else {
            warnings.add(line(), "dbc.unplaced", signal.identifier, message.identifier, Message.UNPLACED_SIGNALS);
            network.unplaced.add(signal);
        }
        network.declare(Target.signal(message.id, signal.identifier), signal);
    }

    private List<String> usedNodes() {
        List<String> nodes = nodeNames(names -> names.isEmpty()
                || cursor.besideComma()
                || network.nodes.isKnown(cursor.token().text()));
        // Many files lack the last line break, so that alone does not show a cut.
        if (cursor.atEndOfFile()
                && cursor.inUnfinishedLine()
                && (nodes.isEmpty()
                        || cursor.statement().text().endsWith(",")
                        || network.nodes.isTruncated(nodes.get(nodes.size() - 1)))) {
            throw tokens.expected("dbc.a-name");
        }
        if (nodes.isEmpty()) {
            warnings.add(line(), "dbc.node-missing", cursor.statement().excerpt());
        }
        network.nodes.use(nodes, line());
        return nodes;
    }

    /** @param goesOn whether a further line that holds nothing but names belongs to the list so far, or is stray text */
    private List<String> nodeNames(Predicate<List<String>> goesOn) {
        List<String> names = new ArrayList<>();
        while (!cursor.atEndOfStatement() && (!cursor.firstInLine() || (atLineOfNames() && goesOn.test(names)))) {
            if (!tokens.accept(',')) {
                tokens.countEntry();
                names.add(tokens.name());
            }
        }
        return names;
    }

    private boolean atLineOfNames() {
        String text = cursor.text();
        return !cursor.atTruncatedKeyword()
                && LINE_OF_NAMES
                        .matcher(text)
                        .region(cursor.position(), text.length())
                        .lookingAt();
    }

    private int line() {
        return cursor.statement().line();
    }
}
