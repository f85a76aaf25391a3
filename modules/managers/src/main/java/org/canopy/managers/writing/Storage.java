package org.canopy.managers.writing;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.canopy.dao.capacity.Errand;
import org.canopy.dao.database.Batches;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dao.locks.LockController;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.access.Place;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Subject;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Renumbering;
import org.canopy.managers.changes.RowChange;

/** Stores a change set that has passed all checks, in batches, and signs its revision. */
@ApplicationScoped
class Storage {
    @Inject
    Controllers controllers;

    @Inject
    WritableTables tables;

    @Inject
    LockController locks;

    @Inject
    ChangeRequestController requests;

    @Inject
    RevisionStamp revision;

    /** Observers see a write just before it is stored, while its earlier state can still be read. */
    @Inject
    Event<Write> storing;

    /** Answers which id each temporary one has become. The locks on what is deleted end with it. */
    public LongUnaryOperator store(Write write, Map<RecordKey, UnaryOperator<Dto>> inserts, List<LockDto> held) {
        Errand.runToEnd();
        Map<Long, Long> ids = new HashMap<>();
        LongUnaryOperator storedIds = id -> ChangeSet.isTemporary(id) ? requireNonNull(ids.get(id)) : id;
        List<RecordType<? extends Dto>> types = new ArrayList<>(write.changes().changedTables());
        storing.fire(write);
        revision.set(write.context());
        write.headline().ifPresent(headline -> {
            revision.describe(headline.deed(), headline.source());
            revision.setFileName(headline.fileName());
        });
        // Named now, since the names may have to be read from what is about to go.
        List<Subject> subjects = Subjects.of(write);
        types.forEach(type -> save(write, type, inserts, ids, storedIds));
        Collections.reverse(types);
        types.forEach(type -> delete(write, type));
        subjects.forEach(subject -> revision.add(Subjects.withIds(subject, storedIds)));
        held.stream()
                .filter(lock -> lock.recordId() != null
                        && write.changes()
                                .changeOf(controllers.named(lock.table()).type(), lock.recordId())
                                .filter(change -> change.after() == null)
                                .isPresent())
                .forEach(lock -> locks.delete(Filter.equal("id", lock.id())));
        return storedIds;
    }

    /** Gives the records of a draft the ids of their originals. */
    public Renumbering originsIn(Place draft) {
        return new Renumbering(requests.originsOf(requireNonNull(draft.busId())));
    }

    public <D extends Dto> D read(RecordType<D> type, long id) {
        return controllers.find(type, id).orElseThrow();
    }

    private <D extends Dto> void save(
            Write write,
            RecordType<D> type,
            Map<RecordKey, UnaryOperator<Dto>> inserts,
            Map<Long, Long> ids,
            LongUnaryOperator storedIds) {
        WritableTable<D> table = tables.of(type);
        List<RowChange<D>> changes = write.changes().changes(type);
        Map<Long, Integer> versions = new HashMap<>();
        Batches.of(SpareKeys.neededBy(type, changes))
                .forEach(batch -> controllers
                        .of(type)
                        .saveAll(batch)
                        .forEach(moved -> versions.put(moved.id(), moved.version())));
        Function<RowChange<D>, D> toStore = change -> withIds(type, change.record(), storedIds, versions);
        // Updates come first, because Hibernate would insert before a key is given up.
        for (Predicate<RowChange<D>> kind : List.<Predicate<RowChange<D>>>of(
                change -> change.action() == Action.UPDATED,
                change -> ChangeSet.isTemporary(change.record().id()) && change.before() == null)) {
            for (List<RowChange<D>> batch :
                    Batches.of(changes.stream().filter(kind).toList())) {
                List<D> saved = inserts.containsKey(batch.get(0).key())
                        ? batch.stream()
                                .map(change -> requireNonNull(inserts.get(change.key()))
                                        .apply(toStore.apply(change)))
                                .map(type.javaType()::cast)
                                .toList()
                        : table.saveAll(
                                write.context(), batch.stream().map(toStore).toList());
                List<RowChange<D>> done = new ArrayList<>();
                for (int index = 0; index < batch.size(); index++) {
                    ids.put(batch.get(index).record().id(), saved.get(index).id());
                    done.add(new RowChange<>(type, batch.get(index).before(), saved.get(index)));
                }
                table.written(write.context(), done);
            }
        }
        for (List<RowChange<D>> batch : Batches.of(changes.stream()
                .filter(change -> change.before() == null
                        && !ChangeSet.isTemporary(change.record().id()))
                .toList())) {
            controllers.of(type).revive(batch.stream().map(toStore).toList());
            table.written(write.context(), batch);
        }
    }

    private <D extends Dto> void delete(Write write, RecordType<D> type) {
        for (List<RowChange<D>> batch : Batches.of(write.changes().changes(type).stream()
                .filter(change -> change.after() == null)
                .toList())) {
            tables.of(type).written(write.context(), batch);
            controllers
                    .of(type)
                    .delete(Filter.in(
                            "id",
                            batch.stream().map(change -> change.record().id()).toList()));
        }
    }

    private static <D extends Dto> D withIds(
            RecordType<D> type, D record, LongUnaryOperator storedIds, Map<Long, Integer> versions) {
        return type.build(field -> {
            Object value = field.valueIn(record);
            if (field.name().equals("id")) {
                return ChangeSet.isTemporary(record.id()) ? 0L : record.id();
            } else if (field.name().equals("version")) {
                return versions.getOrDefault(record.id(), record.version());
            } else if (field.kind() == Kind.REFERENCES) {
                return field.idsIn(record).stream().map(storedIds::applyAsLong).toList();
            }
            return field.kind() == Kind.REFERENCE && value instanceof Long id
                    ? (Object) storedIds.applyAsLong(id)
                    : value;
        });
    }
}
