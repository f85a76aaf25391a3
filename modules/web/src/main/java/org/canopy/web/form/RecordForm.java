package org.canopy.web.form;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Manager;
import org.canopy.web.frame.Refusals;
import org.jspecify.annotations.Nullable;

/** A record while someone types it. It is generated from the record's declaration, and only the manager saves it. */
public final class RecordForm implements Serializable {
    private final Forms forms;
    private final RecordType<? extends Dto> type;
    private final InputSetting setting;
    private Values start;
    private List<Input> inputs;
    private String reason = "";
    private List<Phrase> refusal = List.of();

    /** The start has an id and a version unless the record is new. */
    RecordForm(Forms forms, RecordType<? extends Dto> type, Values start, List<Field> editable, InputSetting setting) {
        this.forms = forms;
        this.type = type;
        this.start = start;
        this.setting = setting;
        inputs = editable.stream()
                .map(field -> Input.of(field, start.get(field.name()), setting))
                .toList();
    }

    public RecordType<? extends Dto> type() {
        return type;
    }

    public String label() {
        return wording().text(type.labelField(), start.get(type.labelField().name()));
    }

    public Wording wording() {
        return setting.wording();
    }

    /** What was set when the record was made, or is given for a new one. */
    public List<FieldValue> fixedValues() {
        return type.fields().stream()
                .filter(field -> field.access() == Access.Mode.CREATE_ONLY && start.get(field.name()) != null)
                .map(field -> new FieldValue(field, start.get(field.name())))
                .toList();
    }

    public List<Input> inputs() {
        return inputs;
    }

    /** Why the last save failed, apart from what stands beside the fields. */
    public List<Phrase> refusal() {
        return refusal;
    }

    /** Empty if the record was refused; the form then says why and keeps what was typed. */
    public Optional<Dto> save() {
        Manager<? extends Dto> manager = forms.managerOf(type);
        WorkContext context = forms.context().at(setting.place()).because(reason.strip());
        List<Problem> problems = new ArrayList<>();
        Values values = entered(problems);
        try {
            // The manager stops at the first kind of fault, and a form shows all at once.
            problems.addAll(manager.check(context, id(), values));
            if (!problems.isEmpty()) {
                throw new InvalidException(problems);
            }
            Long id = id();
            return Optional.of(
                    id == null
                            ? manager.create(context, values)
                            : manager.update(context, id, (Integer) requireNonNull(start.get("version")), values));
        } catch (StaleException e) {
            continueFromCurrentVersion();
            refusal = Stream.concat(Refusals.explain(type, e).stream(), Stream.of(Phrase.of("form.staleAdvice")))
                    .toList();
        } catch (RefusalException e) {
            show(e);
        }
        return Optional.empty();
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    private @Nullable Long id() {
        return (Long) start.get("id");
    }

    /** All of a new record; of an old one only what the user has changed. */
    private Values entered(List<Problem> unreadable) {
        Values values = setting.newRecord()
                ? start.only(name -> type.field(name).access() == Access.Mode.CREATE_ONLY)
                : Values.NONE;
        for (Input input : inputs) {
            String name = input.field().name();
            input.setErrors(List.of());
            try {
                if (input instanceof TranslatedInput translated && start.get(name) instanceof Texts texts) {
                    values = values.with(name, translated.appliedTo(texts));
                } else if (input.isTouched() || setting.newRecord()) {
                    Object value = input.value();
                    values = values.with(name, value == null ? input.field().initial() : value);
                }
            } catch (InvalidException e) {
                unreadable.addAll(e.problems());
            }
        }
        return values;
    }

    private void show(RefusalException refused) {
        List<Problem> homeless = new ArrayList<>(refused.problems());
        for (Input input : inputs) {
            List<Problem> own = homeless.stream()
                    .filter(problem -> input.field().name().equals(problem.field()))
                    .toList();
            input.setErrors(own.stream().map(Problem::message).toList());
            homeless.removeAll(own);
        }
        refusal = Stream.concat(
                        Stream.of(refused.summary()), homeless.stream().map(problem -> Refusals.explain(type, problem)))
                .toList();
    }

    /** Takes in the other person's changes, so that saving again writes only this user's own. */
    private void continueFromCurrentVersion() {
        RecordForm current = forms.toChange(type, requireNonNull(id()));
        start = current.start;
        inputs = IntStream.range(0, inputs.size())
                .mapToObj(index -> inputs.get(index).isTouched() ? inputs.get(index) : current.inputs.get(index))
                .toList();
    }
}
