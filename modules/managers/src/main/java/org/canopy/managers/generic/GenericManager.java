package org.canopy.managers.generic;

import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * The table module of every entity. It checks rights, fields, references, versions and keys as the record declares
 * them. A subclass adds its own rules in {@link #complete}, {@link #faultsOf}, {@link #save}, {@link #follow} and {@link #remove}.
 */
@Transactional
public abstract class GenericManager<D extends Dto> extends TableReader<D> {
    @Inject
    private FieldRules fieldRules;

    @Inject
    private References references;

    @Inject
    private Conflicts conflicts;

    @Inject
    private Deletions deletions;

    @Inject
    private Writes writes;

    @Inject
    private Parts parts;

    protected GenericManager(Policy policy) {
        super(policy);
    }

    @Override
    public D create(WorkContext context, Values given) {
        D created = create(context, given, draft -> save(context, null, draft));
        follow(context, null, created);
        return created;
    }

    @Override
    public D duplicate(WorkContext context, long originalId, Values given) {
        get(context, originalId);
        return create(context, given);
    }

    /** A duplicate on the original's bus, with copies of its parts in place of what would follow from a new record. */
    protected D duplicateWithParts(WorkContext context, long originalId, Values given) {
        WorkContext onItsBus = context.at(placeOf(get(context, originalId)));
        D copy = create(onItsBus, given, draft -> save(onItsBus, null, draft));
        parts.duplicate(onItsBus, type(), originalId, copy.id());
        return copy;
    }

    /** Creates a record whose insert needs more than its fields. */
    protected D create(WorkContext context, Values given, UnaryOperator<D> insert) {
        if (policy().create().isCompanyWide()) {
            context.actor().require(policy().create(), Place.COMPANY);
        }
        Input<D> input = new Input<>(type(), given).filledIn(propose(context, null, given), type().initialValues());
        Values entered = input.forNewRecordAt(context.place());
        fieldRules.check(type(), entered);
        references.requireReadable(context, type(), entered);
        D draft = type().build(complete(
                context,
                null,
                type().initialValues().with(entered).with(references.busOfOwner(context, type(), entered))));
        Place place = placeOf(draft);
        context.actor().require(policy().create(), place);
        input.requireFixedFieldsAsIn(draft);

        writes.begin(context.at(place));
        requireNoCollision(context, draft, entered);
        D saved = insert.apply(draft);
        // A new site or bus is its own place, and has only now got its id.
        writes.note(type(), null, saved, placeOf(saved));
        return saved;
    }

    @Override
    public D update(WorkContext context, long id, int version, Values given) {
        D before = takeForWriting(context, id, version, policy().change());
        Input<D> input = new Input<>(type(), given).filledIn(propose(context, id, given), type().valuesOf(before));
        input.requireFixedFieldsAsIn(before);
        Values entered = input.changesTo(before);
        if (entered.isEmpty()) {
            return before;
        }
        // Only what changes is checked, so that a defect from a file does not block other edits.
        fieldRules.check(type(), entered);
        references.requireReadable(context, type(), entered);
        D draft = type().build(complete(context, before, type().valuesOf(before).with(entered)));
        requireNoCollision(context, draft, entered);
        writes.note(type(), before, draft, placeOf(draft));
        D saved = save(context, before, draft);
        follow(context, before, saved);
        return saved;
    }

    @Override
    public void delete(WorkContext context, long id, int version) {
        D record = takeForWriting(context, id, version, policy().delete());
        if (!type().isDeletable()) {
            throw new InUseException(Phrase.of("refusal.kept." + type().name(), type().labelOf(record)));
        }
        deletions.requireUnused(context, type(), record);
        writes.note(type(), record, null, placeOf(record));
        remove(context, record);
    }

    @Override
    public <T> T withLatest(WorkContext context, long id, Function<D, T> write) {
        writes.lock(Set.of(placeOf(get(context, id))));
        return write.apply(get(context, id));
    }

    @Override
    public D restore(WorkContext context, D earlier) {
        Optional<D> present = find(context, earlier.id());
        if (present.isPresent()) {
            return update(
                    context,
                    earlier.id(),
                    present.get().version(),
                    type().valuesOf(earlier).only(name -> type().field(name).access() == Access.Mode.READ_WRITE));
        }
        Place place = placeOf(getEver(context, earlier.id()));
        context.actor().require(policy().create(), place);
        // A bus that is gone has no row to lock.
        writes.begin(context.at(type().has("busId") ? place : new Place(place.siteId(), null)));
        conflicts.requireUniqueKeys(context, controller(), earlier);
        controller().revive(List.of(earlier));
        writes.note(type(), null, earlier, place);
        return controller().find(earlier.id()).orElseThrow();
    }

    @Override
    public void requireRightTo(WorkContext context, @Nullable D from, @Nullable D to) {
        context.actor()
                .require(
                        from == null ? policy().create() : to == null ? policy().delete() : policy().change(),
                        context.place());
    }

    @Override
    public List<D> receive(WorkContext context, List<Arrival<D>> arrivals) {
        if (!type().has("busId")) {
            throw new IllegalArgumentException(type() + " are on no bus");
        }
        context.actor().require(Right.EDIT_NETWORK, context.place());
        return store(
                context,
                arrivals,
                arrivals.stream().map(arrival -> draftOf(context, arrival)).toList());
    }

    @Override
    public List<Receipt<D>> takeIn(WorkContext context, List<Arrival<D>> arrivals) {
        List<Arrival<D>> sound = new ArrayList<>();
        List<D> drafts = new ArrayList<>();
        List<List<Problem>> faults = new ArrayList<>();
        for (Arrival<D> arrival : arrivals) {
            D draft = draftOf(context, arrival);
            requireRightTo(context, arrival.present(), draft);
            List<Problem> found = faultsOf(context, arrival.present(), draft);
            faults.add(found);
            if (found.isEmpty()) {
                sound.add(arrival);
                drafts.add(draft);
            }
        }
        Iterator<D> saved = store(context, sound, drafts).iterator();
        return faults.stream()
                .map(found -> new Receipt<>(found.isEmpty() ? saved.next() : null, found))
                .toList();
    }

    @Override
    public Set<String> consequential() {
        return Set.of();
    }

    @Override
    public Set<String> proposing() {
        return Set.of();
    }

    @Override
    public Proposal propose(WorkContext context, @Nullable Long id, Values values) {
        return Proposal.NONE;
    }

    @Override
    public Comparator<D> deletionOrder() {
        return Comparator.comparingLong(Dto::id);
    }

    @Override
    public List<Dependents> dependentsOf(WorkContext context, Set<Long> ids) {
        return deletions.dependentsOf(context, type(), ids);
    }

    @Override
    public List<Problem> check(WorkContext context, @Nullable Long id, Values given) {
        Values proposed = propose(context, id, given).values();
        List<Problem> problems = new ArrayList<>(
                fieldRules.problems(type(), given.only(name -> given.get(name) != null || !proposed.has(name))));
        Values sound = given.only(name -> problems.stream().noneMatch(problem -> name.equals(problem.field())));
        Values stored = id == null
                ? new Input<>(type(), Values.NONE).forNewRecordAt(context.place())
                : type().valuesOf(get(context, id));
        problems.addAll(conflicts.takenKeys(
                context, controller(), type().initialValues().with(stored).with(sound), reach(context)));
        return problems;
    }

    /**
     * Fills in what Canopy derives. The entered values are valid by now.
     *
     * @param before null for a new record
     */
    protected Values complete(WorkContext context, @Nullable D before, Values values) {
        return values;
    }

    /** What the table's own rules have against a record before it is stored. It only reads, so imports can ask for many. */
    protected List<Problem> faultsOf(WorkContext context, @Nullable D before, D after) {
        return List.of();
    }

    /** Stores a record that has passed the common checks. On a bus, this runs under its lock. */
    protected D save(WorkContext context, @Nullable D before, D after) {
        new Faults().addAll(faultsOf(context, before, after)).requireNone();
        return controller().save(after);
    }

    /** Changes the other records that have to follow one which was just stored. */
    protected void follow(WorkContext context, @Nullable D before, D after) {}

    protected void remove(WorkContext context, D record) {
        controller().delete(Filter.equal("id", record.id()));
    }

    protected static InvalidException invalid(String field, String phraseKey, Object... arguments) {
        return new InvalidException(Problem.inField(field, Phrase.of(phraseKey, arguments)));
    }

    private D draftOf(WorkContext context, Arrival<D> arrival) {
        D present = arrival.present();
        Values values = (present == null ? type().initialValues() : type().valuesOf(present)).with(arrival.values());
        // What Canopy would derive gives way to what the record brings along.
        return type().build(complete(context, present, values).with(arrival.values()));
    }

    private List<D> store(WorkContext context, List<Arrival<D>> arrivals, List<D> drafts) {
        List<D> saved = controller().saveAll(drafts);
        for (int index = 0; index < saved.size(); index++) {
            D present = arrivals.get(index).present();
            writes.noteArrival(type(), present, saved.get(index), context.place());
            if (present != null) {
                follow(context, present, saved.get(index));
            }
        }
        return saved;
    }

    private D takeForWriting(WorkContext context, long id, int version, Right right) {
        Place place = placeOf(get(context, id));
        context.actor().require(right, place);
        writes.begin(context.at(place));
        // Read again: another writer may have held the bus until now.
        D current = get(context, id);
        conflicts.requireVersion(context, controller(), current, version);
        return current;
    }

    private void requireNoCollision(WorkContext context, D after, Values entered) {
        references.requireWithin(context, placeOf(after), type(), entered);
        if (type().uniqueKeys().stream().flatMap(List::stream).map(Field::name).anyMatch(entered::has)) {
            conflicts.requireUniqueKeys(context, controller(), after);
        }
    }
}
