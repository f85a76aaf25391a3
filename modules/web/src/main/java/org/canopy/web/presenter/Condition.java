package org.canopy.web.presenter;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeValue;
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
        Filter own = isRange()
                ? new Filter.Between(column.path(), values.get(0), values.get(1))
                : values.get(0) instanceof String text && column.field().kind() != Kind.TAGS
                        ? new Filter.Contains(column.path(), text)
                        : Filter.equal(column.path(), values.get(0));
        return Optional.of(column.definition() == null ? own : ofAttribute(column.definition(), own));
    }

    /** A label is stored as its index, and a record without a value has the default. */
    private Filter ofAttribute(AttributeDefinition definition, Filter own) {
        Filter stored = own;
        AttributeValue preset =
                column.field().kind() == Kind.TEXT || column.isAnyAttribute() ? definition.defaultValue() : null;
        boolean byDefault = false;
        if (own instanceof Filter.Contains wanted && definition.enumeration()) {
            stored = new Filter.Any(Stream.concat(
                            IntStream.range(0, definition.parameters().size())
                                    .filter(index -> definition
                                            .parameters()
                                            .get(index)
                                            .text()
                                            .equals(wanted.text()))
                                    .mapToObj(Integer::toString),
                            Stream.of(wanted.text()).filter(label -> !label.matches("\\d+")))
                    .map(text -> Filter.equal(column.path(), text))
                    .toList());
            byDefault = preset != null && definition.textOf(preset).equals(wanted.text());
        } else if (preset != null && own instanceof Filter.Contains wanted) {
            byDefault = preset.text()
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted.text().toLowerCase(Locale.ROOT));
        } else if (preset != null && own instanceof Filter.Between range) {
            byDefault = preset.toNumber()
                    .filter(number -> !(range.from() instanceof BigDecimal from && number.compareTo(from) < 0))
                    .filter(number -> !(range.to() instanceof BigDecimal to && number.compareTo(to) > 0))
                    .isPresent();
        }
        return byDefault ? stored.or(Filter.equal(column.path(), null)) : stored;
    }

    Phrase describe(ListState state, InputSetting setting) {
        List<String> texts = valuesIn(state).stream()
                .map(value -> value instanceof Instant instant
                        ? instant.atZone(setting.zone()).toLocalDate().toString()
                        : setting.wording().text(column.field(), value))
                .toList();
        if (!isRange()) {
            boolean text = (column.field().kind() == Kind.TEXT || column.field().kind() == Kind.TEXTS)
                    && (column.definition() == null || !column.definition().enumeration());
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
