package org.canopy.web.presenter;

import static java.util.stream.Collectors.toMap;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Notation;
import org.canopy.web.form.Input;
import org.canopy.web.form.InputSetting;

/** Query by example: an input for each column, made from its declaration. */
public final class FilterMask implements Serializable {
    public record Entry(Condition condition, List<Input> inputs) implements Serializable {}

    /** A condition that is in force. */
    public record Chip(Condition condition, Phrase text) {}

    private final DataPresenter presenter;
    private List<Entry> entries = List.of();
    private boolean any;

    FilterMask(DataPresenter presenter) {
        this.presenter = presenter;
    }

    /** Empty while the mask is closed. */
    public List<Entry> entries() {
        return entries;
    }

    public List<Chip> chips() {
        List<Condition> active = conditions()
                .filter(condition -> condition.filterIn(state()).isPresent())
                .toList();
        if (active.isEmpty()) {
            return List.of();
        }
        InputSetting setting = setting();
        return active.stream()
                .map(condition -> new Chip(condition, condition.describe(state(), setting)))
                .toList();
    }

    public void toggle() {
        if (entries.isEmpty()) {
            InputSetting setting = setting();
            entries = conditions()
                    .map(condition -> new Entry(condition, condition.inputs(state(), setting)))
                    .toList();
            any = state().matchesAny();
        } else {
            entries = List.of();
        }
    }

    /** Stays open, and changes nothing, while an input cannot be read. */
    public void apply() {
        Map<String, String> asked = new LinkedHashMap<>();
        for (Entry entry : entries) {
            for (int index = 0; index < entry.inputs().size(); index++) {
                String key = entry.condition().keys().get(index);
                entry.inputs().get(index).read().ifPresent(value -> asked.put(key, Notation.text(value)));
            }
        }
        if (entries.stream()
                .flatMap(entry -> entry.inputs().stream())
                .allMatch(input -> input.errors().isEmpty())) {
            state().filterBy(asked, any);
            entries = List.of();
        }
    }

    public void remove(Chip chip) {
        state().dropConditions(chip.condition().keys());
        entries = List.of();
    }

    public void clear() {
        state().filterBy(Map.of(), false);
        entries = List.of();
    }

    public boolean isAny() {
        return any;
    }

    public void setAny(boolean any) {
        this.any = any;
    }

    /** The references that it asks for on a bus, by their keys in an address. */
    Map<String, Field> referencesOnBus() {
        return conditions()
                .map(Condition::column)
                .filter(column -> column.field().reference().isPresent()
                        && column.field().target().has("busId"))
                .collect(toMap(Column::path, Column::field));
    }

    Filter filter() {
        List<Filter> filters = conditions()
                .flatMap(condition -> condition.filterIn(state()).stream())
                .toList();
        return state().matchesAny() && !filters.isEmpty() ? new Filter.Any(filters) : new Filter.All(filters);
    }

    private Stream<Condition> conditions() {
        return presenter.columns().offered().stream()
                .filter(column -> column.field().isFilterable() && !column.derived())
                .filter(column -> !column.isAnyAttribute()
                        || presenter.columns().shown().contains(column)
                        || new Condition(column).filterIn(state()).isPresent())
                .map(Condition::new);
    }

    private InputSetting setting() {
        Stream<FieldValue> values = conditions()
                .map(condition -> new FieldValue(
                        condition.column().field(), condition.valuesIn(state()).get(0)));
        Place place = presenter.source() instanceof Source.Stored stored
                ? stored.place()
                : presenter.page().work().place();
        return presenter.page().forms().setting(InputSetting.Purpose.FILTER, place, values);
    }

    private ListState state() {
        return presenter.state();
    }
}
