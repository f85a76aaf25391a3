package org.canopy.web.form;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.jspecify.annotations.Nullable;

/** A day from the browser's calendar. In a field for a time it means that day's first or last moment where the user is. */
public final class DateInput extends Input {
    private final boolean endOfDay;
    private final String original;
    private String day;

    DateInput(Field field, @Nullable Object value, InputSetting setting, boolean endOfDay) {
        super(field, setting);
        this.endOfDay = endOfDay;
        original = value instanceof Instant instant
                ? instant.atZone(setting.zone()).toLocalDate().toString()
                : Objects.toString(value, "");
        day = original;
    }

    @Override
    public String control() {
        return "date";
    }

    @Override
    Map<String, List<String>> typed() {
        return Map.of(field().name(), List.of(day));
    }

    @Override
    void retype(Map<String, List<String>> typed) {
        textIn(typed).ifPresent(this::setDay);
    }

    @Override
    public boolean isTouched() {
        return !day.equals(original);
    }

    @Override
    @Nullable
    Object value() {
        if (field().kind() == Kind.DAY && !day.isEmpty()) {
            return field().parse(day);
        }
        try {
            return day.isEmpty()
                    ? null
                    : LocalDate.parse(day)
                            .atTime(endOfDay ? LocalTime.MAX : LocalTime.MIN)
                            .atZone(setting().zone())
                            .toInstant()
                            .truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeParseException e) {
            throw new InvalidException(Problem.inField(field().name(), Phrase.of("invalid.date")));
        }
    }

    public String getDay() {
        return day;
    }

    public void setDay(String day) {
        this.day = day;
    }
}
