package org.canopy.web.layout;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.analysis.DecodedFrame.DecodedSignal;
import org.canopy.dto.analysis.FrameValues.SignalValue;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.canopy.web.form.Typed;
import org.jspecify.annotations.Nullable;

/** A decoded signal, whose value can be typed over with a number or a label. */
public final class ValueLine implements Serializable {
    private static final Field DECIMAL = RecordType.of(SignalDto.class).field("factor");

    private final SignalDto signal;
    private final DecodedSignal decoded;
    private final String colour;
    private final String shown;
    private String text;

    ValueLine(SignalDto signal, DecodedSignal decoded, String colour, Wording wording) {
        this.signal = signal;
        this.decoded = decoded;
        this.colour = colour;
        shown = decoded.value() == null
                ? requireNonNullElse(decoded.label(), decoded.raw())
                : wording.decimal(decoded.value());
        text = shown;
    }

    public SignalDto signal() {
        return signal;
    }

    public DecodedSignal decoded() {
        return decoded;
    }

    public String colour() {
        return colour;
    }

    public String getText() {
        return text;
    }

    public void setText(@Nullable String text) {
        this.text = requireNonNullElse(text, "").strip();
    }

    GridView.Caption caption() {
        String value = requireNonNullElse(decoded.label(), (shown + " " + decoded.unit()).strip());
        return new GridView.Caption(
                signal.name() + " = " + value, signal.name() + " = " + value + " (" + decoded.raw() + ")");
    }

    Optional<SignalValue> change(Locale locale) {
        if (text.equals(shown)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    text.matches("[+-]?[\\d.,]+([eE][+-]?\\d+)?")
                            ? new SignalValue(
                                    signal.name(),
                                    signal.occurrence(),
                                    (BigDecimal) Typed.value(DECIMAL, text, locale),
                                    null)
                            : new SignalValue(signal.name(), signal.occurrence(), null, text));
        } catch (InvalidException e) {
            throw new InvalidException(Problem.inField(
                    "signals",
                    Phrase.of(
                            "problem.inField",
                            signal.name(),
                            e.problems().get(0).message())));
        }
    }
}
