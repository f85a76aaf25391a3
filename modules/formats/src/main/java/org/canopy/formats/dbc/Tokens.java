package org.canopy.formats.dbc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads the next token as what the grammar expects there. Anything else is {@link Unreadable}; too much of it refuses the file. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX](\\p{XDigit}{1,16})");

    private static final int DIGITS_OF_LONG = 18;

    private final Cursor cursor;
    private final String text;
    private final Matcher number;
    private final Warnings warnings;
    private int entries;

    Tokens(Cursor cursor, Warnings warnings) {
        this.cursor = cursor;
        this.warnings = warnings;
        text = cursor.text();
        number = NUMBER.matcher(text);
    }

    boolean accept(char symbol) {
        boolean found = cursor.at(symbol);
        if (found) {
            cursor.moveTo(cursor.position() + 1);
        }
        return found;
    }

    boolean accept(String word) {
        int end = cursor.position() + word.length();
        boolean found = text.startsWith(word, cursor.position()) && !Syntax.isWordAt(text, end);
        if (found) {
            cursor.moveTo(end);
        }
        return found;
    }

    void expect(char symbol) {
        if (!accept(symbol)) {
            throw expected("dbc.a-symbol", String.valueOf(symbol));
        }
    }

    String name() {
        if (!cursor.atWord() || cursor.atKeywordLine()) {
            throw expected("dbc.a-name");
        }
        int end = cursor.endOfWord();
        String name = within(Limits.NAME_LENGTH, text.substring(cursor.position(), end));
        cursor.moveTo(end);
        return name;
    }

    String string(int mostCharacters) {
        return within(mostCharacters, quoted(false));
    }

    /** A string that is the last thing in its statement. */
    String finalString() {
        return within(Limits.TEXT_LENGTH, quoted(true));
    }

    boolean atNumber() {
        return atDecimal() || HEXADECIMAL.matcher(cursor.token().text()).matches();
    }

    private boolean atDecimal() {
        return plainDigitsEnd() > 0 || matchesDecimal();
    }

    private boolean matchesDecimal() {
        return number.region(cursor.position(), text.length()).lookingAt() && !Syntax.isWordAt(text, number.end());
    }

    /** Zero unless the token is a few digits and nothing else, as most numbers are. They need no pattern. */
    private int plainDigitsEnd() {
        int end = endOfDigits();
        int count = end - cursor.position();
        return count > 0 && count <= DIGITS_OF_LONG && !Syntax.isWordAt(text, end) ? end : 0;
    }

    private int endOfDigits() {
        int end = cursor.position();
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    BigDecimal number() {
        BigDecimal value = numberAhead();
        if (value == null) {
            throw expected("dbc.a-number");
        }
        cursor.moveTo(cursor.endOfWord());
        return value;
    }

    long wholeNumber(long most) {
        BigDecimal value = numberAhead();
        if (value == null || value.signum() < 0 || value.scale() > 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw expected("dbc.a-whole-number", most);
        }
        cursor.moveTo(cursor.endOfWord());
        return value.longValueExact();
    }

    CanId id() {
        return Syntax.id(wholeNumber(Syntax.HIGHEST_ID));
    }

    /** Digits alone, because in a range a minus follows without a space. */
    BigInteger digits() {
        int end = endOfDigits();
        if (end == cursor.position()) {
            throw expected("dbc.a-number");
        }
        BigInteger value = decimal(end).toBigIntegerExact();
        cursor.moveTo(end);
        return value;
    }

    AttributeValue value(boolean last) {
        if (cursor.atString()) {
            return AttributeValue.of(within(Limits.TEXT_LENGTH, quoted(last)));
        }
        if (cursor.atEndOfStatement()) {
            throw expected("dbc.a-value");
        }
        return atDecimal() ? AttributeValue.of(number()) : AttributeValue.of(name());
    }

    /** Reads entries up to the end of the statement. Commas between them are optional. */
    <T> List<T> list(Supplier<T> entry) {
        List<T> list = new ArrayList<>();
        while (!cursor.atEndOfStatement()) {
            if (!accept(',')) {
                countEntry();
                list.add(entry.get());
            }
        }
        return list;
    }

    List<ValueLabel> labels() {
        return list(() -> new ValueLabel(number(), string(Limits.TEXT_LENGTH)));
    }

    /** Ends a statement that should have a semicolon. */
    Statement semicolon() {
        if (!cursor.atEndOfStatement()) {
            throw expected("dbc.a-symbol", ";");
        }
        if (!accept(';')) {
            warnings.add(
                    cursor.statement().line(),
                    "dbc.semicolon-missing",
                    cursor.statement().excerpt());
        }
        return cursor.statement();
    }

    /** Passes the whole current statement, however much of it was read. */
    Statement skipStatement() {
        cursor.backToStatementStart();
        do {
            if (cursor.atString()) {
                quoted(false);
            } else {
                cursor.moveTo(Math.max(cursor.position() + 1, cursor.endOfWord()));
            }
        } while (!cursor.atEndOfFile() && !cursor.atKeywordLine() && !accept(';'));
        return cursor.statement();
    }

    void countEntry() {
        if (++entries > Limits.FILE_ENTRIES) {
            throw cursor.statement().refusal("dbc.too-many-entries", Limits.FILE_ENTRIES);
        }
    }

    String within(int mostCharacters, String value) {
        if (value.length() > mostCharacters) {
            throw cursor.statement().refusal("dbc.text-too-long", value.length(), mostCharacters);
        }
        return value;
    }

    Unreadable expected(String key, Object... arguments) {
        Phrase wanted = Phrase.of(key, arguments);
        Phrase found = cursor.atString()
                ? Phrase.of("dbc.a-string")
                : Phrase.of("dbc.a-symbol", cursor.token().excerpt());
        return new Unreadable(
                cursor.atEndOfFile()
                        ? Phrase.of("dbc.expected-at-end", wanted)
                        : Phrase.of("dbc.expected", wanted, found));
    }

    private String quoted(boolean last) {
        if (!cursor.atString()) {
            throw expected("dbc.a-string");
        }
        int open = cursor.position();
        int close = Quotes.end(text, open, last);
        if (close < 0) {
            throw cursor.token().refusal("dbc.string-never-closes");
        }
        if (close != Quotes.regularEnd(text, open)) {
            warnings.add(
                    cursor.line(), "dbc.quotes-guessed", new Statement(text, open, close + 1, cursor.line()).excerpt());
        }
        cursor.moveTo(close + 1);
        return Quotes.unquote(text.substring(open + 1, close));
    }

    private @Nullable BigDecimal numberAhead() {
        int plainEnd = plainDigitsEnd();
        if (plainEnd > 0) {
            return Decimals.canonical(BigDecimal.valueOf(Long.parseLong(text, cursor.position(), plainEnd, 10)));
        } else if (matchesDecimal()) {
            return decimal(number.end());
        }
        Matcher hexadecimal = HEXADECIMAL.matcher(cursor.token().text());
        if (!hexadecimal.matches()) {
            return null;
        }
        BigDecimal value = new BigDecimal(new BigInteger(hexadecimal.group(1), 16));
        warnings.add(cursor.line(), "dbc.hexadecimal", hexadecimal.group(), value);
        return value;
    }

    private BigDecimal decimal(int end) {
        try {
            if (end - cursor.position() <= Decimals.TEXT_LENGTH) {
                BigDecimal value = Decimals.canonical(new BigDecimal(text.substring(cursor.position(), end)));
                if (Decimals.withinLimits(value)) {
                    return value;
                }
            }
        } catch (NumberFormatException | ArithmeticException exponentOverflow) {
            throw numberTooLarge();
        }
        throw numberTooLarge();
    }

    private FormatException numberTooLarge() {
        return cursor.token()
                .refusal(
                        "dbc.number-too-large",
                        cursor.token().excerpt(),
                        Limits.DECIMAL_DIGITS,
                        Limits.DECIMAL_EXPONENT);
    }
}
