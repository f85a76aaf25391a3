package org.canopy.web.dialog;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.AttributeFields;
import org.canopy.dto.schema.Attributed;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Shown;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.BulkManager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.writing.Previews;
import org.canopy.web.form.Forms;
import org.canopy.web.form.Input;
import org.canopy.web.form.InputSetting;
import org.canopy.web.frame.AsksForReason;
import org.canopy.web.frame.Browser;
import org.canopy.web.frame.Notices;
import org.canopy.web.frame.Refusals;
import org.canopy.web.frame.Work;
import org.canopy.web.presenter.ChangeLine;
import org.canopy.web.presenter.DataPresenter;
import org.canopy.web.presenter.Presenters;
import org.canopy.web.presenter.Targets;
import org.canopy.web.presenter.Use;
import org.jspecify.annotations.Nullable;

/** Sets one field in many records. It shows the old and new value of each before anything is saved. */
@Named
@ViewScoped
public class BulkEditDialog extends AsksForReason {
    private record Plan(List<Edit> edits, DataPresenter changes) implements Serializable {}

    private @Nullable Targets targets;
    private @Nullable Input input;
    private @Nullable Plan plan;
    private List<Phrase> refusal = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @Inject
    BulkManager bulk;

    @Inject
    Previews previews;

    @Inject
    Forms forms;

    @Inject
    Presenters presenters;

    @Inject
    Notices notices;

    public void open(Targets targets) {
        this.targets = targets;
        forgetReason();
        input = null;
        back();
    }

    public @Nullable Targets targets() {
        return targets;
    }

    /** A key is left out, because no two records can have the same. */
    public List<Field> fields() {
        return Stream.ofNullable(targets)
                .flatMap(chosen -> Stream.concat(
                                chosen.type().shownFields(work.conditions()).stream()
                                        .filter(field -> field.shownWhen() != Shown.When.COUNTING_FROM_LSB),
                                AttributeFields.of(chosen.type(), work.definitions()).stream())
                        .filter(field -> field.access() == Access.Mode.READ_WRITE
                                && !chosen.type().isKey(field)))
                .toList();
    }

    public @Nullable Input input() {
        return input;
    }

    /** Null until the user has asked for a preview. */
    public @Nullable DataPresenter changes() {
        return plan == null ? null : plan.changes();
    }

    public int changeCount() {
        return plan == null ? 0 : plan.edits().size();
    }

    public List<Phrase> refusal() {
        return refusal;
    }

    public void preview() {
        refusal = List.of();
        Input entered = requireNonNull(input);
        Targets chosen = requireNonNull(targets);
        Values value = Values.of(
                entered.field().name(), entered.read().orElse(entered.field().initial()));
        if (entered.errors().isEmpty()) {
            entered.setErrors(managers.of(chosen.type()).check(work.everywhere(), null, value).stream()
                    .map(Problem::message)
                    .toList());
        }
        if (entered.errors().isEmpty()) {
            try {
                plan = plan(chosen.type(), chosen.versions().keySet(), entered);
            } catch (RefusalException e) {
                plan = null;
                refusal = Refusals.explain(chosen.type(), e);
            }
        }
    }

    public void back() {
        plan = null;
        refusal = List.of();
    }

    public void confirm() {
        Targets chosen = requireNonNull(targets);
        RecordType<? extends Dto> type = chosen.type();
        try {
            bulk.update(
                    withReason(work.everywhere()), type, requireNonNull(plan).edits());
            notices.done(Phrase.of("bulk.done", type.title(), changeCount()));
            Browser.reload();
        } catch (RefusalException e) {
            // If someone else's change was in the way, the new preview starts from it.
            preview();
            refusal = Refusals.explain(type, e);
        }
    }

    public String getField() {
        return input == null ? "" : input.field().name();
    }

    public void setField(@Nullable String name) {
        if (!getField().equals(name)) {
            input = fields().stream()
                    .filter(field -> field.name().equals(name))
                    .findFirst()
                    .map(this::inputFor)
                    .orElse(null);
        }
    }

    private Input inputFor(Field field) {
        return Input.of(
                field,
                field.initial(),
                forms.setting(
                        InputSetting.Purpose.CREATE,
                        requireNonNull(targets).place(),
                        Stream.of(new FieldValue(field, null))));
    }

    /** It starts from the records as they are now, which is what the user then sees and confirms. */
    private <D extends Dto> Plan plan(RecordType<D> type, Set<Long> ids, Input entered) {
        Field field = entered.field();
        // A text in some languages leaves the others alone, and no text at all clears them.
        boolean empties = Objects.equals(entered.appliedTo(null), field.initial());
        List<Edit> edits = new ArrayList<>();
        Map<Long, Definitions> definitions = new HashMap<>();
        for (D record : bulk.read(work.everywhere(), type, ids)) {
            Object before = field.valueIn(
                    record,
                    () -> definitions.computeIfAbsent(
                            ((Attributed) record).busId(), busId -> managers.definitionsOf(work.context(), busId)));
            Object after = empties ? field.initial() : entered.appliedTo(before);
            if (!Objects.equals(before, after)) {
                edits.add(new Edit(record.id(), record.version(), Values.of(field.name(), after)));
            }
        }
        List<RecordChange> changes = previews.changesOf(() -> bulk.update(work.everywhere(), type, edits));
        return new Plan(edits, presenters.create("changes", ChangeLine.sourceOf(changes, work.context()), Use.PREVIEW));
    }
}
