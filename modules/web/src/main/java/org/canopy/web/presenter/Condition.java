package org.canopy.web.presenter;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Kind;
import org.canopy.web.form.Input;
import org.canopy.web.form.InputSetting;
import org.jspecify.annotations.Nullable;

/** What can be asked of one column. The field's kind decides: a text that it contains, a range, or one value. */
public record Condition(Column column) implements Serializable {

    /** Its names in an address: the column's path, or one for each end of a range. */
    List<String> keys() {
        return isRange() ? List.of(column.path() + ".from", column.path() + ".to") : List.of(column.path());
    }

    /** A value for each key. One that is missing, or that a link has garbled, is null. */
    List<@Nullable Object> valuesIn(ListState state) {
        List<@Nullable Object> values = new ArrayList<>();
        for (String key : keys()) {
            String text = state.condition(key);
            try {
                values.add(text.isEmpty() ? null : column.field().parse(text));
            } catch (InvalidException e) {
                values.add(null);
            }
        }
        return values;
    }

    Optional<Filter> filterIn(ListState state) {
        List<@Nullable Object> values = valuesIn(state);
        if (values.stream().allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        if (isRange()) {
            return Optional.of(new Filter.Between(column.path(), values.get(0), values.get(1)));
        }
        return Optional.of(
                values.get(0) instanceof String text
                        ? new Filter.Contains(column.path(), text)
                        : Filter.equal(column.path(), values.get(0)));
    }

    Phrase describe(ListState state, InputSetting setting) {
        List<String> texts = valuesIn(state).stream()
                .map(value -> value instanceof Instant instant
                        ? instant.atZone(setting.zone()).toLocalDate().toString()
                        : setting.wording().text(column.field(), value))
                .toList();
        if (!isRange()) {
            boolean text = column.field().kind() == Kind.TEXT || column.field().kind() == Kind.TEXTS;
            return Phrase.of(text ? "filter.contains" : "filter.is", column.title(), texts.get(0));
        }
        if (texts.get(0).isEmpty() || texts.get(1).isEmpty()) {
            return Phrase.of(
                    texts.get(0).isEmpty() ? "filter.atMost" : "filter.atLeast",
                    column.title(),
                    texts.get(0) + texts.get(1));
        }
        return Phrase.of("filter.between", column.title(), texts.get(0), texts.get(1));
    }

    List<Input> inputs(ListState state, InputSetting setting) {
        List<@Nullable Object> values = valuesIn(state);
        if (!isRange()) {
            return List.of(Input.ofCondition(column.field(), column.title(), values.get(0), setting, false));
        }
        return List.of(
                Input.ofCondition(
                        column.field(), Phrase.of("filter.from", column.title()), values.get(0), setting, false),
                Input.ofCondition(
                        column.field(), Phrase.of("filter.to", column.title()), values.get(1), setting, true));
    }

    private boolean isRange() {
        Kind kind = column.field().kind();
        return kind == Kind.INTEGER || kind == Kind.DECIMAL || kind == Kind.INSTANT || kind == Kind.DAY;
    }
}
