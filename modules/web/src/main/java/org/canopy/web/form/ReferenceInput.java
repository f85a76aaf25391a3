package org.canopy.web.form;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.inject.spi.CDI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** One record or several, found by typing. Only the first matches are ever loaded. */
public final class ReferenceInput extends Input {
    private static final int SUGGESTIONS = 20;

    private final List<Long> original;
    private List<Choice> choices;

    ReferenceInput(Field field, @Nullable Object value, InputSetting setting) {
        super(field, setting);
        original = new FieldValue(field, value).referencedIds();
        choices = original.stream()
                .map(id -> new Choice(id, setting.wording().labels().of(field.target(), id)))
                .toList();
    }

    @Override
    public String control() {
        return takesMany() ? "references" : "reference";
    }

    @Override
    public String focus() {
        return control() + "_input";
    }

    /** Its records are looked for here. */
    public Place place() {
        return setting().place();
    }

    /** A filter may itself be in the picker, which opens only once. */
    public boolean offersPicker() {
        return !isCondition();
    }

    public void pick(Choice choice) {
        choices = takesMany()
                ? Stream.concat(choices.stream().filter(earlier -> !earlier.isTyped()), Stream.of(choice))
                        .distinct()
                        .toList()
                : List.of(choice);
        setErrors(List.of());
    }

    /** The owner is null if the input belongs to no record. */
    public Filter offered(@Nullable RecordForm owner) {
        return owner == null ? Filter.everything() : owner.candidates(this);
    }

    public Suggester suggester(@Nullable RecordForm owner) {
        return new Suggester(this, owner);
    }

    /** PrimeFaces passes only the typed text to the method that it calls. */
    public record Suggester(ReferenceInput input, @Nullable RecordForm owner) {
        public List<Choice> suggest(String typed) {
            return input.matches(Filter.search(typed).and(input.offered(owner)));
        }
    }

    private List<Choice> matches(Filter filter) {
        WorkContext context = CDI.current().select(Work.class).get().context().at(place());
        Managers managers = CDI.current().select(Managers.class).get();
        Map<Long, String> found = managers.of(field().target()).choices(context, filter, SUGGESTIONS);
        Map<Long, String> homes =
                field().scope().isPresent() ? homesOf(managers, context, field().target(), found.keySet()) : Map.of();
        return found.entrySet().stream()
                .map(match -> new Choice(match.getKey(), homes.getOrDefault(match.getKey(), "") + match.getValue()))
                .toList();
    }

    /** Such as {@code Body › Drive › }, for records that are looked for on several buses, where namesakes are usual. */
    private static <D extends Dto> Map<Long, String> homesOf(
            Managers managers, WorkContext context, RecordType<D> table, Set<Long> ids) {
        List<D> records = managers.all(context, table, Query.of(Filter.in("id", ids)));
        Map<Long, String> homes = new HashMap<>();
        Stream.concat(Stream.of(table.field("busId")), table.owner().stream())
                .distinct()
                .forEach(above -> {
                    Map<Long, String> names = managers.of(above.target())
                            .labels(
                                    context,
                                    records.stream()
                                            .flatMap(record -> above.idsIn(record).stream())
                                            .collect(toSet()));
                    records.forEach(record -> homes.merge(
                            record.id(), names.get(above.idsIn(record).get(0)) + " › ", String::concat));
                });
        return homes;
    }

    @Override
    Map<String, List<String>> typed() {
        return Map.of(
                field().name(), choices.stream().map(ChoiceConverter::textOf).toList());
    }

    @Override
    void retype(Map<String, List<String>> typed) {
        List<String> texts = typed.get(field().name());
        if (texts != null) {
            setChoices(texts.stream()
                    .flatMap(text -> ChoiceConverter.choiceIn(text).stream())
                    .toList());
        }
    }

    @Override
    public boolean isTouched() {
        return !ids().equals(original);
    }

    @Override
    @Nullable
    Object value() {
        choices = choices.stream().map(this::resolved).toList();
        return takesMany() ? ids() : ids().stream().findFirst().orElse(null);
    }

    /** A name that was typed in full is as good as chosen, unless several records have it. */
    private Choice resolved(Choice choice) {
        if (!choice.isTyped()) {
            return choice;
        }
        Field label = field().target().labelField();
        Optional<?> value = label.kind() == Kind.INTEGER
                ? Notation.wholeNumber(choice.label())
                        .filter(number -> number == number.intValue())
                        .map(Long::intValue)
                : Optional.of(choice.label());
        List<Choice> named =
                value.map(wanted -> matches(Filter.equal(label.name(), wanted))).orElse(List.of());
        if (named.size() != 1) {
            throw new InvalidException(Problem.inField(field().name(), Phrase.of("invalid.notChosen", choice.label())));
        }
        return named.get(0);
    }

    public boolean takesMany() {
        return field().kind() == Kind.REFERENCES && !isCondition();
    }

    private List<Long> ids() {
        return choices.stream().map(Choice::id).distinct().toList();
    }

    public @Nullable Choice getChoice() {
        return choices.isEmpty() ? null : choices.get(0);
    }

    public void setChoice(@Nullable Choice choice) {
        choices = Stream.ofNullable(choice).toList();
    }

    public List<Choice> getChoices() {
        return new ArrayList<>(choices);
    }

    public void setChoices(@Nullable List<Choice> choices) {
        this.choices = choices == null
                ? List.of()
                : choices.stream().filter(Objects::nonNull).toList();
    }
}
