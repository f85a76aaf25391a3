package org.canopy.formats.matrix;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.network.ValueType;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** The words that makers put into cells. */
final class Words {
    /** Which bit of a Motorola signal a start bit is. */
    enum End {
        MOST_SIGNIFICANT,
        LEAST_SIGNIFICANT,
        /** The most significant, with each byte counted from its top. */
        SEQUENTIAL;

        static End of(StartBitConvention convention) {
            return convention == StartBitConvention.LSB ? LEAST_SIGNIFICANT : MOST_SIGNIFICANT;
        }

        BitRange bits(int start, int length) {
            return this == LEAST_SIGNIFICANT
                    ? BitRange.fromLeastSignificant(start, length, ByteOrder.MOTOROLA)
                    : new BitRange(this == SEQUENTIAL ? start ^ 7 : start, length, ByteOrder.MOTOROLA);
        }

        int startOf(BitRange bits) {
            return this == LEAST_SIGNIFICANT ? bits.bit(0) : this == SEQUENTIAL ? bits.start() ^ 7 : bits.start();
        }
    }

    /** The end is null if the word leaves it open. */
    record Order(ByteOrder order, @Nullable End end) {}

    record DataType(boolean signed, ValueType type) {
        static final DataType UNSIGNED = new DataType(false, ValueType.INTEGER);
    }

    /** Null for what the word does not say. */
    record FrameKind(@Nullable Boolean extended, @Nullable Boolean fd) {}

    enum Mark {
        SENDS,
        RECEIVES,
        BOTH,
        CROSS
    }

    private static final int LONGEST = 40;
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)[-–—_/\\\\]{1,3}|n[./]?a\\.?|none|null|nan|无");
    private static final Pattern INTEL_IS_0 =
            Pattern.compile("(?i)0\\s*[:：=-]\\s*(intel|little)|(intel|little\\w*)\\s*[:：=(]\\s*0"
                    + "|1\\s*[:：=-]\\s*(moto|big)|(motorola|big\\w*)\\s*[:：=(]\\s*1");
    private static final Pattern SIGNED_IS_0 =
            Pattern.compile("(?i)0\\s*[:：=-]\\s*(signed|有符号)|1\\s*[:：=-]\\s*(unsigned|无符号)");
    private static final Pattern WIDTH = Pattern.compile("\\D*(8|16|32|64)(?:t|bits?)?");
    private static final Pattern ORDER = Pattern.compile(
            "(?:(intel?|little(?:endian)?|le|i|lsbfirst|小端|英特尔|低(?:字节|位)在前)"
                    + "|motorola|moto|big(?:endian)?|be|m|msbfirst|大端|摩托罗拉|高(?:字节|位)在前)"
                    + "(?:littleendian|bigendian|intel|motorola|standard|forward|format|[lm]sbfirst|格式|模式)?(lsb|msb|sequential)?");
    private static final Pattern FRAME_KIND = Pattern.compile("(?:classic(?:al)?)?(can)?(fd)?"
            + "(?:(standard|std|base|11bits?|20a|标准)|(extended|extend|extd?|erweitert|29bits?|20b|j1939(?:pg)?|扩展))?"
            + "(can)?(fd)?(?:frame|id|format|帧)?(?:11bits?|29bits?)?");

    private Words() {}

    static boolean isPlaceholder(String text) {
        return text.length() < LONGEST && PLACEHOLDER.matcher(Cell.trim(text)).matches();
    }

    static Optional<Order> order(String text) {
        Matcher parts = ORDER.matcher(gist(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        End end = switch (requireNonNullElse(parts.group(2), "")) {
            case "lsb" -> End.LEAST_SIGNIFICANT;
            case "msb" -> End.MOST_SIGNIFICANT;
            case "sequential" -> End.SEQUENTIAL;
            default -> null;
        };
        return Optional.of(
                parts.group(1) != null ? new Order(ByteOrder.INTEL, null) : new Order(ByteOrder.MOTOROLA, end));
    }

    /** Also a digit. As in a DBC file 1 is Intel, unless the heading says otherwise. */
    static Optional<Order> order(String text, String heading) {
        String digit = Cell.trim(text).replaceFirst("^@|\\.0$", "");
        return digit.matches("[01]")
                ? Optional.of(new Order(
                        digit.equals("0") == INTEL_IS_0.matcher(heading).find() ? ByteOrder.INTEL : ByteOrder.MOTOROLA,
                        null))
                : order(isBareEnd(text) ? text + " first" : text);
    }

    /** Taken for the byte that comes first. */
    static boolean isBareEnd(String text) {
        return gist(text).matches("[lm]sb");
    }

    static Optional<DataType> dataType(String text) {
        // The width in uint8 says nothing that the length does not.
        return Optional.ofNullable(
                switch (gist(text).replaceFirst("(?<=int|integer|signed|^[usi])\\d+(t|bits?)?$|整?[数型]$", "")) {
                    case "unsigned",
                            "uint",
                            "u",
                            "unsignedint",
                            "unsignedinteger",
                            "unsignedchar",
                            "unsignedshort",
                            "unsignedlong",
                            "ushort",
                            "uchar",
                            "byte",
                            "word",
                            "dword",
                            "bool",
                            "boolean",
                            "bit",
                            "enum",
                            "vorzeichenlos",
                            "无符号" -> DataType.UNSIGNED;
                    case "signed",
                            "int",
                            "sint",
                            "s",
                            "i",
                            "signedint",
                            "signedinteger",
                            "integer",
                            "short",
                            "long",
                            "signedchar",
                            "signedshort",
                            "signedlong",
                            "vorzeichenbehaftet",
                            "有符号" -> new DataType(true, ValueType.INTEGER);
                    case "float", "ieeefloat", "float32", "single", "real", "real32", "f32", "浮点" ->
                        new DataType(true, ValueType.FLOAT);
                    case "double", "ieeedouble", "float64", "real64", "lreal", "f64" ->
                        new DataType(true, ValueType.DOUBLE);
                    case "unsignedfloat" -> new DataType(false, ValueType.FLOAT);
                    case "unsigneddouble" -> new DataType(false, ValueType.DOUBLE);
                    default -> null;
                });
    }

    /** In bits, for a type that has one. */
    static Optional<Integer> widthOf(String type) {
        Matcher digits = WIDTH.matcher(gist(type));
        return dataType(type)
                .map(known -> digits.matches()
                        ? Integer.valueOf(digits.group(1))
                        : switch (known.type()) {
                            case FLOAT -> Integer.valueOf(Float.SIZE);
                            case DOUBLE -> Integer.valueOf(Double.SIZE);
                            case INTEGER -> gist(type).matches(".*short|word") ? Integer.valueOf(Short.SIZE) : null;
                        });
    }

    /** Also a digit. 1 is signed, unless the heading says otherwise. */
    static Optional<Boolean> signed(String text, String heading) {
        return signed(text)
                .map(signed -> signed
                        != (gist(text).matches("[01]")
                                && SIGNED_IS_0.matcher(heading).find()));
    }

    static Optional<Boolean> signed(String text) {
        return switch (Cell.trim(text)) {
            case "+" -> Optional.of(false);
            case "-", "−" -> Optional.of(true);
            default -> dataType(text).map(DataType::signed).or(() -> flag(text));
        };
    }

    static Optional<Boolean> flag(String text) {
        return switch (gist(text)) {
            case "true", "yes", "y", "ja", "j", "wahr", "1", "是" -> Optional.of(true);
            case "false", "no", "n", "nein", "falsch", "0", "否" -> Optional.of(false);
            default -> mark(text).filter(Mark.CROSS::equals).map(cross -> true);
        };
    }

    static Optional<FrameKind> frameKind(String text) {
        Matcher parts = FRAME_KIND.matcher(gist(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        IntPredicate has = group -> parts.group(group) != null;
        boolean fd = has.test(2) || has.test(6);
        return Optional.of(new FrameKind(
                        (has.test(3) || has.test(4)) ? Boolean.valueOf(has.test(4)) : null,
                        (fd || has.test(1) || has.test(5)) ? Boolean.valueOf(fd) : null))
                .filter(kind -> kind.extended() != null || kind.fd() != null);
    }

    static Optional<Mark> mark(String text) {
        return Optional.ofNullable(
                switch (gist(text)) {
                    case "s", "tx", "t", "send", "sender", "发", "发送" -> Mark.SENDS;
                    case "r", "rx", "e", "receive", "receiver", "收", "接收" -> Mark.RECEIVES;
                    case "sr", "rs", "txrx", "rxtx", "tr", "se", "收发" -> Mark.BOTH;
                    case "x" -> Mark.CROSS;
                    case "" -> Cell.trim(text).matches("[×✓✔√✗✘●•]") ? Mark.CROSS : null;
                    default -> null;
                });
    }

    private static String gist(String text) {
        return text.isEmpty() || text.length() > LONGEST ? "" : Sheet.gist(text);
    }
}
