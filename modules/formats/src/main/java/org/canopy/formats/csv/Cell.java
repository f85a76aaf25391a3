package org.canopy.formats.csv;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.jspecify.annotations.Nullable;

/** A value as people type it, and its place. Each reading of it refuses with that place. For numbers see {@link Numbers}.
 *
 * @param number if the file itself says which number it is */
public record Cell(
        int line, String column, String text, @Nullable BigDecimal number) {
    private static final int EXCERPT = 60;
    private static final Pattern MINUS = Pattern.compile("^[-−–] ?(?=\\d)");
    private static final Set<String> YES = Set.of("true", "yes", "ja", "wahr", "x", "1");
    private static final Set<String> NO = Set.of("false", "no", "nein", "falsch", "0");
    private static final Pattern CAN_ID =
            Pattern.compile("(?!0x$)(?:0x([0-9a-f]{1,16})|([0-9a-f]{1,16})h|(\\d{1,16}))(x?)");
    /** Spreadsheets add midnight to a day. */
    private static final Pattern DAY =
            Pattern.compile("(\\d{1,4})([-./]) ?(\\d{1,2})\\2 ?(\\d{1,4})(?:[ t]0?0:00(?::00(?:\\.0+)?)?)?");

    public Cell(int line, String column, String text) {
        this(line, column, text, null);
    }

    /** Unlike {@link String#strip} it also takes off no-break spaces, which come along with pasted text. */
    public static String trim(String text) {
        return text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
    }

    /** With plain digits and signs for the wide ones of Asian keyboards, and a plain minus at the start. */
    public static String plainDigits(String text) {
        StringBuilder plain = new StringBuilder();
        trim(text).chars().forEach(each -> plain.append((char) (each >= '！' && each <= '～' ? each - '！' + '!' : each)));
        return MINUS.matcher(plain).replaceFirst("-").replace('−', '-');
    }

    /** Short enough for a message. */
    public static String excerpt(String text) {
        return text.codePointCount(0, text.length()) > EXCERPT
                ? text.substring(0, text.offsetByCodePoints(0, EXCERPT)) + "…"
                : text;
    }

    public boolean isBlank() {
        return trim(text).isEmpty();
    }

    public boolean flag() {
        String word = word();
        if (!YES.contains(word) && !NO.contains(word)) {
            throw refusal("csv.not-a-flag");
        }
        return YES.contains(word);
    }

    /** The constant of that name, in any case. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        List<String> names = Stream.of(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(word())) {
            throw refusal("csv.not-a-choice", String.join(", ", names));
        }
        return type.getEnumConstants()[names.indexOf(word())];
    }

    /** From 0x181, 181h or 385, with an x after it for an extended id. */
    public CanId canId() {
        Matcher id = CAN_ID.matcher(word());
        if (id.matches()) {
            BigInteger value = id.group(3) != null
                    ? new BigInteger(id.group(3))
                    : new BigInteger(id.group(id.group(1) != null ? 1 : 2), 16);
            if (value.bitLength() < Integer.SIZE) {
                return new CanId(value.intValue(), !id.group(4).isEmpty());
            }
        }
        throw refusal("csv.not-a-can-id");
    }

    /** From 2026-12-21 or 21.12.2026, and from 21/12/2026 or 12/21/2026 where only one order makes sense. */
    public LocalDate day() {
        Matcher day = DAY.matcher(word());
        if (!day.matches() || (day.group(1).length() == 4) == (day.group(4).length() == 4)) {
            throw refusal("csv.not-a-day");
        }
        int first = Integer.parseInt(day.group(1));
        int second = Integer.parseInt(day.group(3));
        int third = Integer.parseInt(day.group(4));
        try {
            if (day.group(1).length() == 4) {
                return LocalDate.of(first, second, third);
            }
            if (day.group(2).equals(".") || first > 12 || first == second) {
                return LocalDate.of(third, second, first);
            }
            if (second > 12) {
                return LocalDate.of(third, first, second);
            }
        } catch (DateTimeException noSuchDay) {
            throw refusal("csv.not-a-day");
        }
        throw refusal("csv.ambiguous-day");
    }

    /** The phrase gets the column as {0}, the text as {1} and then the other arguments. */
    public FormatException refusal(String key, Object... others) {
        List<Object> arguments = Stream.concat(Stream.of(column, excerpt(text)), Stream.of(others))
                .toList();
        return new FormatException(line, new Phrase(key, arguments));
    }

    private String word() {
        return trim(text).toLowerCase(Locale.ROOT);
    }
}
