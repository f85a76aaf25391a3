package org.canopy.web.form;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.TagList;
import org.jspecify.annotations.Nullable;

/** Reads values as people type them in their language. */
public final class Typed {
    private Typed() {}

    /**
     * Null for an empty text.
     *
     * @throws InvalidException if the text is no value of this field, or could be two
     */
    public static @Nullable Object value(Field field, String text, Locale locale) {
        String typed = field.isSecret() ? text : text.strip();
        if (typed.isEmpty()) {
            return null;
        }
        return switch (field.kind()) {
            case DECIMAL -> field.parse(withDecimalPoint(field, typed, locale));
            case TAGS -> TagList.read(typed);
            case STRUCTURE -> TypedLines.read(field, typed);
            default -> field.parse(typed);
        };
    }

    /** Browsers send every line break as CR LF. */
    static String lineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The other decimal separator works too, unless it stands where the user's language groups thousands. */
    private static String withDecimalPoint(Field field, String number, Locale locale) {
        char own = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
        char other = own == ',' ? '.' : ',';
        if (number.matches("[+-]?[1-9]\\d{0,2}[" + other + "]\\d{3}")) {
            Phrase readings = Phrase.of(
                    "invalid.ambiguous", number, number.replace(String.valueOf(other), ""), number.replace(other, own));
            throw new InvalidException(Problem.inField(field.name(), readings));
        }
        if (number.chars()
                        .filter(character -> character == '.' || character == ',')
                        .count()
                > 1) {
            throw new InvalidException(Problem.inField(field.name(), Phrase.of("invalid.grouped")));
        }
        return number.replace(',', '.');
    }
}
