package org.canopy.managers.generic;

import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Proposal;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.Clones;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.WritableTable;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The table module of every entity. It turns what users enter into a {@link Write}. A subclass adds what one record
 * has to meet in {@link #faultsOf}, and what Canopy derives in {@link #complete}. Rules between records are {@code Rules}.
 */
@Transactional
public abstract class GenericManager<D extends Dto> extends TableReader<D> implements WritableTable<D> {
    @Inject
    private FieldRules fieldRules;

    @Inject
    private Conflicts conflicts;

    @Inject
    private Deletions deletions;

    @Inject
    private Writer writer;

    @Inject
    private Edits edits;

    protected GenericManager(Policy policy) {
        super(policy);
    }

    @Override
    public D create(WorkContext context, Values given) {
        return create(context, given, this::furnish);
    }

    @Override
    public D duplicate(WorkContext context, long originalId, Values given) {
        get(context, originalId);
        return create(context, given);
    }

    /** A duplicate on the original's bus, with copies of its parts in place of what a new record starts with. */
    protected D duplicateWithParts(WorkContext context, long originalId, Values given) {
        D original = get(context, originalId);
        return create(
                context.at(placeOf(original)), given, (write, copy) -> Clones.ofParts(write.changes(), original, copy));
    }

    /** The caller adds to the write what else the new record needs. */
    protected D create(WorkContext context, Values given, BiConsumer<Write, D> finish) {
        return createAll(context, write -> {
                    D created = edits.create(write, type(), given);
                    finish.accept(write, created);
                    return List.of(created);
                })
                .get(0);
    }

    /** Stores the records that the source puts into a write, and answers them as they are then. */
    protected List<D> createAll(WorkContext context, Function<Write, List<D>> source) {
        Write write = writer.begin(context);
        List<D> created = source.apply(write);
        write.commit();
        return created.stream().map(record -> write.stored(type(), record)).toList();
    }

    @Override
    public D update(WorkContext context, long id, int version, Values given) {
        Write write = writer.begin(context);
        D before = edits.take(write, type(), id, rightToChange(given));
        edits.update(write, type(), before, version, given);
        return write.commit().stored(type(), before);
    }

    @Override
    public void delete(WorkContext context, long id, int version) {
        Write write = writer.begin(context);
        edits.delete(write, type(), edits.take(write, type(), id, policy().delete()), version);
        write.commit();
    }

    @Override
    public <T> T withLatest(WorkContext context, long id, Function<D, T> write) {
        writer.waitFor(placeOf(get(context, id)));
        return write.apply(get(context, id));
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

    @Override
    public Right readRight() {
        return policy().read();
    }

    @Override
    public Filter readable(WorkContext context) {
        return reach(context);
    }

    @Override
    public Proposal proposalIn(Records records, @Nullable D before, Values values) {
        return Proposal.NONE;
    }

    @Override
    public void requireRights(WorkContext context, List<RowChange<D>> changes) {
        changes.stream()
                .map(RowChange::action)
                .distinct()
                .forEach(action -> context.actor().require(policy().rightTo(action), context.place()));
    }

    @Override
    public List<Violation> violationsIn(WorkContext context, List<RowChange<D>> changes) {
        List<Violation> violations = new ArrayList<>();
        for (RowChange<D> change : changes) {
            D after = change.after();
            if (after != null) {
                faultsOf(
                                context,
                                change.before(),
                                ChangeSet.isTemporary(after.id()) ? type().with(after, "id", 0L) : after)
                        .forEach(fault -> violations.add(Violation.invalid(after, fault.field(), fault.message())));
            }
        }
        return violations;
    }

    @Override
    public List<D> saveAll(WorkContext context, List<D> records) {
        return controller().saveAll(records);
    }

    @Override
    public void written(WorkContext context, List<RowChange<D>> changes) {}

    @Override
    public Values complete(WorkContext context, @Nullable D before, Values values) {
        return values;
    }

    protected Right rightToChange(Values given) {
        return policy().change();
    }

    /** What the table's own rules have against a record before it is stored. It only reads, so imports can ask for many. */
    protected List<Problem> faultsOf(WorkContext context, @Nullable D before, D after) {
        return List.of();
    }

    @Override
    public void furnish(Write write, D created) {
        write.rules().furnish(created);
    }

    protected Writer writer() {
        return writer;
    }

    protected Edits edits() {
        return edits;
    }

    protected static InvalidException invalid(String field, String phraseKey, Object... arguments) {
        return new InvalidException(Problem.inField(field, Phrase.of(phraseKey, arguments)));
    }
}
