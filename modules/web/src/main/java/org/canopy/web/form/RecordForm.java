package org.canopy.web.form;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueTable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Manager;
import org.canopy.web.conflict.Clash;
import org.canopy.web.draft.Draft;
import org.canopy.web.draft.DraftMark;
import org.canopy.web.draft.Drafting;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.AsksForReason;
import org.jspecify.annotations.Nullable;

/** A record while someone types it. It is generated from the record's declaration, and only the manager saves it. */
public final class RecordForm extends AsksForReason implements Drafting {
    private final Forms forms;
    private final RecordType<? extends Dto> type;
    private InputSetting setting;
    private FieldSet fields;
    private @Nullable Long originalId;
    private @Nullable Long leaseId;
    private Values start;
    private @Nullable Review review;
    private @Nullable String chosenTable;

    /** The start has an id and a version unless the record is new. */
    RecordForm(Forms forms, RecordType<? extends Dto> type, Values start, List<Field> editable, InputSetting setting) {
        this.forms = forms;
        this.type = type;
        this.start = start;
        this.setting = setting;
        fields = new FieldSet(
                type,
                editable.stream()
                        .map(field -> Input.of(field, start.get(field.name()), setting))
                        .toList());
    }

    public RecordType<? extends Dto> type() {
        return type;
    }

    public String label() {
        return wording().text(type.labelField(), start.get(type.labelField().name()));
    }

    /** What the record had, or a new one starts with. */
    public Values start() {
        return start;
    }

    public Wording wording() {
        return setting.wording();
    }

    /** The values that the form shows and cannot change. */
    public List<FieldValue> fixedValues() {
        return type.fields().stream()
                .filter(field -> input(field.name()).isEmpty()
                        && !field.isIdentity()
                        && !field.isBookkeeping()
                        && field.kind() != Kind.STRUCTURE
                        && !(input("pgn").isPresent()
                                && (id() == null || field.name().equals("extended"))))
                .map(field -> new FieldValue(field, start.get(field.name())))
                .filter(fixed -> fixed.value() != null)
                .toList();
    }

    public List<Input> inputs() {
        return fields.inputs();
    }

    public Optional<Input> input(String field) {
        return fields.input(field);
    }

    public List<Phrase> refusal() {
        return fields.refusal();
    }

    public List<Clash> clashes() {
        return fields.clashes();
    }

    public Phrase title() {
        return id() == null
                ? Phrase.of("form.newTitle", type.singular())
                : Phrase.of("form.editTitle", type.singular(), label());
    }

    @Override
    public DraftMark draftMark() {
        Long id = id();
        return id == null
                ? markOfNew()
                : markOf(id, start.get("version"))
                        .inConflictSince(fields.versionBeforeConflict())
                        .with("lease", leaseId);
    }

    @Override
    public void resume(Draft draft) {
        Long id = id();
        if (id != null) {
            RecordForm then = forms.asOf(type, id, draft.version().orElseThrow());
            start = then.start;
            setting = then.setting;
            fields = then.fields;
            // A page whose session has ended could not give up its lease.
            draft.base()
                    .number("lease")
                    .filter(lease -> !lease.equals(leaseId))
                    .ifPresent(lease -> forms.leases().release(forms.context(), lease));
        }
        review = null;
        fields.retype(draft);
        draft.reason().ifPresent(this::setReason);
        if (inputs().stream().anyMatch(input -> input.isTouched() && proposes(input))) {
            propose();
        }
        if (id != null) {
            draft.versionBeforeConflict()
                    .map(version -> forms.asOf(type, id, version).start)
                    .ifPresent(before -> fields.recallClashes(before, start, settingSince(before)));
        }
    }

    public @Nullable Review review() {
        return review;
    }

    /** Says at once if a key is taken, before the rest of the form is filled in. */
    public void check(Input input) {
        List<Problem> problems = new ArrayList<>();
        Values values = entered(problems);
        try {
            problems.addAll(manager().check(context(), id(), values));
        } catch (NotFoundException e) {
            problems.add(Problem.inField(input.field().name(), e.summary()));
        }
        input.blame(problems);
    }

    /** Whether other fields may follow from this one. */
    public boolean proposes(Input input) {
        return manager().proposing().contains(input.field().name());
    }

    /** Fills in what follows from the fields so far, and leaves alone what the user has typed. */
    public void propose() {
        Proposal proposal = manager().propose(context(), id(), entered(new ArrayList<>()));
        fields.replace(input -> {
            String name = input.field().name();
            boolean open = proposal.problems().stream().anyMatch(problem -> name.equals(problem.field()));
            if (input.isTouched() || !(open || proposal.values().has(name))) {
                return input;
            }
            Input proposed = Input.of(input.field(), proposal.values().get(name), setting);
            proposed.blame(proposal.problems());
            return proposed;
        });
    }

    public void proposeInPlace() {
        List<Input> before = inputs();
        propose();
        Redraw.inputs(inputs().stream().filter(input -> !before.contains(input)).toList());
    }

    /** The names of the value tables that the input can take its labels from. */
    public List<String> valueTablesFor(Input input) {
        return input.field().holds(ValueLabel.class)
                ? forms.valueTablesAt(setting.place()).stream()
                        .map(ValueTable::name)
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList()
                : List.of();
    }

    /** Choosing is an action, so nothing stays chosen. */
    public String getValueTable() {
        return "";
    }

    public void setValueTable(@Nullable String name) {
        chosenTable = name;
    }

    public void takeLabels(Input input) {
        forms.valueTablesAt(setting.place()).stream()
                .filter(table -> table.name().equals(chosenTable))
                .findFirst()
                .ifPresent(table -> input.enter(table.valueLabels()));
        Redraw.inputs(List.of(input));
    }

    /** What to offer for a reference, given the other fields. */
    public Filter candidates(Input input) {
        return manager().candidates(input.field(), start.with(entered(new ArrayList<>())));
    }

    /** Empty if the record was refused or waits for a review. The form then says so, and keeps what was typed. */
    public Optional<Dto> save() {
        Review seen = review;
        review = null;
        fields.clear();
        try {
            Values values = checkedValues();
            review = forms.reviews()
                    .of(type, id() == null ? Values.NONE : start, values, () -> write(values))
                    .filter(current -> !current.equals(seen))
                    .orElse(null);
            if (review == null) {
                Dto saved = write(values);
                close();
                draftMark().savedAs(markOf(saved.id(), saved.version()));
                return Optional.of(saved);
            }
        } catch (StaleException e) {
            catchUp(e);
        } catch (RefusalException e) {
            fields.show(e);
        }
        return Optional.empty();
    }

    /** Frees the record for others. */
    public void close() {
        if (leaseId != null) {
            forms.leases().release(forms.context(), leaseId);
        }
    }

    /** Null if the form holds nothing. */
    public @Nullable Long leaseId() {
        return leaseId;
    }

    public long leaseSeconds() {
        return forms.leases().term().toSeconds();
    }

    RecordForm holding(Optional<LockDto> lease) {
        leaseId = lease.map(LockDto::id).orElse(null);
        return this;
    }

    RecordForm asCopyOf(long originalId) {
        this.originalId = originalId;
        return this;
    }

    public boolean copy() {
        return originalId != null;
    }

    /** A save stops at the first kind of fault, and a form shows all at once. */
    private Values checkedValues() {
        List<Problem> problems = new ArrayList<>();
        Values values = entered(problems);
        problems.addAll(manager().check(context(), id(), values));
        if (!problems.isEmpty()) {
            Set<String> faulty = problems.stream()
                    .map(problem -> String.valueOf(problem.field()))
                    .collect(toSet());
            problems.addAll(forms.objections().beyond(context(), type, id(), values, faulty));
            throw new InvalidException(problems);
        }
        return values;
    }

    /** All of a new record; of an old one only what the user has changed. */
    private Values entered(List<Problem> unreadable) {
        boolean isNew = id() == null;
        // A start value that is shown stays what it is, also under another scaling.
        return start.only(name ->
                        isNew && isPreset(type, type.field(name)) && input(name).isEmpty())
                .with(fields.read(
                        start,
                        input -> isNew
                                || input.isTouched()
                                || input.field().name().equals("startValue"),
                        unreadable));
    }

    /** Whether a new record can have it from the page that it is created on, with no input for it. */
    static boolean isPreset(RecordType<?> type, Field field) {
        return field.access() == Access.Mode.CREATE_ONLY || type.owner().equals(Optional.of(field));
    }

    private Dto write(Values values) {
        Long id = id();
        if (id != null) {
            return manager().update(context(), id, (Integer) requireNonNull(start.get("version")), values);
        }
        return originalId == null
                ? manager().create(context(), values)
                : manager().duplicate(context(), originalId, values);
    }

    /** Takes in the other person's changes, so that saving again writes only this user's own. */
    private void catchUp(StaleException refused) {
        Values before = start;
        Long id = id();
        start = id == null ? before : forms.asOf(type, id, Integer.MAX_VALUE).start;
        setting = settingSince(before);
        fields.catchUp(type, refused, before, start, setting);
    }

    /** Knows the labels of all that the record has referred to, and of what is typed. */
    private InputSetting settingSince(Values before) {
        return forms.setting(
                setting.purpose(),
                setting.place(),
                Stream.of(before, start, fields.readable())
                        .flatMap(values -> values.fields().stream()
                                .map(name -> new FieldValue(type.field(name), values.get(name)))));
    }

    private DraftMark markOf(long id, @Nullable Object version) {
        return new DraftMark(Address.ofRecord(type, id, Place.COMPANY).below("edit"), title())
                .with("table", type.name())
                .with("id", id)
                .atVersion(version);
    }

    private DraftMark markOfNew() {
        Address form = Address.ofList(type, setting.place()).below("new").with("copy", originalId);
        for (FieldValue fixed : fixedValues()) {
            if (fixed.field().kind() == Kind.REFERENCE) {
                form = form.with(fixed.field().name(), fixed.value());
            }
        }
        return new DraftMark(form, title()).with("table", type.name());
    }

    private @Nullable Long id() {
        return (Long) start.get("id");
    }

    private Manager<? extends Dto> manager() {
        return forms.managerOf(type);
    }

    private WorkContext context() {
        return withReason(forms.context().at(setting.place()));
    }
}
