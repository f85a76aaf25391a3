package org.canopy.managers.rules;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Selector;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.text.Phrase;
import org.canopy.dto.schema.Texts;

/** What any value must be, whatever its field, to come back unchanged from every database and exported file. */
public final class Storable {
    private static final int LIST_ENTRIES = 70_000;

    private Storable() {}

    public static Optional<Phrase> faultOf(Object value) {
        if (value instanceof String line) {
            return line.chars().anyMatch(Character::isISOControl) ? fault("invalid.controlCharacter") : ofText(line);
        } else if (value instanceof Texts texts) {
            return first(texts.byLanguage().keySet(), Storable::faultOf)
                    .or(() -> first(texts.byLanguage().values(), Storable::ofText));
        } else if (value instanceof BigDecimal number && !Decimals.withinLimits(number)) {
            return fault("invalid.decimalLimits", Limits.DECIMAL_DIGITS, Limits.DECIMAL_EXPONENT);
        } else if (value instanceof List<?> entries) {
            return ofList(entries);
        } else if (value instanceof ValueLabel label) {
            return faultOf(label.value()).or(() -> ofText(label.label()));
        } else if (value instanceof Selector selector) {
            return selector.values().isEmpty()
                    ? fault("invalid.selectorValues")
                    : faultOf(selector.multiplexor()).or(() -> ofList(selector.values()));
        } else if (value instanceof ValueRange range) {
            boolean rising = range.from().signum() >= 0 && range.from().compareTo(range.to()) <= 0;
            return rising ? faultOf(new BigDecimal(range.to())) : fault("invalid.selectorValues");
        }
        return Optional.empty();
    }

    public static Optional<Phrase> ofText(String text) {
        if (text.length() > Limits.TEXT_LENGTH) {
            return fault("invalid.tooLong", Limits.TEXT_LENGTH);
        }
        boolean broken =
                text.codePoints().anyMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
        return broken ? fault("invalid.brokenCharacter") : Optional.empty();
    }

    private static Optional<Phrase> ofList(List<?> entries) {
        if (entries.size() > LIST_ENTRIES) {
            return fault("invalid.tooMany", LIST_ENTRIES);
        }
        // One value cannot have two labels.
        long different = entries.stream()
                .map(entry -> entry instanceof ValueLabel label ? label.value() : entry)
                .distinct()
                .count();
        return different < entries.size() ? fault("invalid.repeated") : first(entries, Storable::faultOf);
    }

    private static <T> Optional<Phrase> first(Collection<T> values, Function<? super T, Optional<Phrase>> check) {
        return values.stream().map(check).flatMap(Optional::stream).findFirst();
    }

    private static Optional<Phrase> fault(String key, Object... arguments) {
        return Optional.of(Phrase.of(key, arguments));
    }
}
