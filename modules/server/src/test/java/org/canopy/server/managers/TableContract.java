package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.Undo;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference.OnDelete;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.undo.UndoManager;
import org.junit.jupiter.api.Test;

/**
 * What every table promises: of writes here, and of all else in the superclasses. The table of {@code ThingDto} inherits
 * it in {@code ThingTableIT}, and all else is derived from the record's declaration. A clause that does not apply to a
 * table is reported as skipped.
 */
abstract class TableContract<D extends Dto> extends RightsContract<D> {

    @Inject
    private UndoManager undos;

    TableContract(Class<D> table) {
        super(table);
    }

    /** Stores a record that refers to the target. It comes first, and then what else had to refer to that for its sake. */
    List<Dto> addUsing(Scene scene, Field reference, Dto target) {
        return List.of(scene.add(table, Scene.pointing(reference, target)));
    }

    /** Stores a record, and answers the values with which another would have the same key. */
    Values takenKey(List<Field> key) {
        return type.valuesOf(scene.addFull(table)).only(name -> key.contains(type.field(name)));
    }

    static TableContract<?> of(Class<? extends Dto> table) {
        String name = table.getSimpleName().replaceFirst("Dto$", "TableIT");
        try {
            return Class.forName(TableContract.class.getPackageName() + "." + name)
                    .asSubclass(TableContract.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    table.getSimpleName() + " needs a subclass of TableContract named " + name, e);
        }
    }

    @Test
    void aNewRecordHasItsValuesAndIsOneRevision() {
        Values given = scene.fullSample(table);
        long revisions = database.revisions();

        D created = manager.create(admin, given);

        assertThat(type.valuesOf(created).byField())
                .containsAllEntriesOf(
                        given.only(name -> !type.field(name).isSecret()).byField());
        assertThat(database.revisions()).isEqualTo(revisions + 1);
    }

    @Test
    void anUpdateChangesWhatItNamesAndTheVersion() {
        assumeChangeable();
        D before = scene.addFull(table);
        Values change = change(scene);

        D after = update(before, change);

        assertThat(after)
                .isEqualTo(type.build(type.valuesOf(before).with(change).with("version", before.version() + 1)));
        assertThat(reread(before)).isEqualTo(after);
    }

    @Test
    void aSaveThatChangesNothingWritesNoRevision() {
        D record = scene.addFull(table);
        long revisions = database.revisions();

        assertThat(update(record, type.valuesOf(record))).isEqualTo(record);
        assertThat(reread(record)).isEqualTo(record);
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void aDeletedRecordIsGoneButKeepsItsLabel() {
        assumeDeletable();
        D record = scene.addFull(table);
        D other = scene.addFull(table);

        delete(record);

        assertThat(manager.page(admin, Query.of(among(List.of(record, other)))).items())
                .containsExactly(other);
        assertThatThrownBy(() -> reread(record)).isInstanceOf(NotFoundException.class);
        assertThatThrownBy(() -> delete(record)).isInstanceOf(NotFoundException.class);
        assertThat(manager.labels(admin, Set.of(record.id())))
                .isEqualTo(Map.of(record.id(), type.captionOf(record, admin.languages())));
    }

    @Test
    void aStaleVersionIsRefusedWithWhoChangedWhat() {
        assumeChangeable();
        assertStaleAfter(scene.addFull(table), change(scene));
    }

    @Test
    void aChangeToOnlyATextOrAListIsAVersionWithHistory() {
        List<Field> collections = collections().stream()
                .filter(field -> field.access() == Access.Mode.READ_WRITE)
                .toList();
        assumeFalse(collections.isEmpty(), "The table has neither texts nor lists of references");
        for (Field field : collections) {
            D record = scene.addFull(table);
            Object value = field.kind() == Kind.TEXTS ? Texts.of("en", "Reworded") : List.of();

            assertStaleAfter(record, Values.of(field.name(), value));
            assertThat(historyOf(record).get(0).changes())
                    .containsExactly(new Change(field.name(), field.valueIn(record), value));
        }
    }

    @Test
    void eachUniqueKeyRefusesADuplicate() {
        assumeFalse(type.uniqueKeys().isEmpty(), "The table declares no unique key");
        for (List<Field> key : type.uniqueKeys()) {
            Values taken = takenKey(key);
            Field chosen = key.get(key.size() - 1);

            assertDuplicate(chosen, () -> scene.add(table, taken));
            if (chosen.access() == Access.Mode.READ_WRITE) {
                assertDuplicate(chosen, () -> update(scene.addFull(table), taken));
            }
        }
    }

    @Test
    void aRecordInUseStaysUntilItsUserIsGone() {
        assumeDeletable();
        for (Field reference : referrers(OnDelete.REFUSE)) {
            Scene own = newScene();
            D record = own.the(table);
            List<Dto> users = of(ownerOf(reference).javaType()).addUsing(own, reference, record);
            Dto user = users.get(0);

            assertThatThrownBy(() -> delete(record), "used by %s", reference)
                    .isInstanceOf(InUseException.class)
                    .hasMessageContainingAll(
                            ownerOf(reference).title().toString(),
                            String.valueOf(ownerOf(reference).labelField().valueIn(user)));
            users.forEach(this::delete);
            delete(record);
            assertThat(manager.find(admin, record.id())).isEmpty();
        }
    }

    @Test
    void whatFollowsARecordGoesWithItInOneRevision() {
        assumeDeletable();
        for (Field reference : referrers(OnDelete.FOLLOW)) {
            Scene own = newScene();
            D record = own.the(table);
            Dto follower = own.add(ownerOf(reference).javaType(), Scene.pointing(reference, record));

            delete(record);

            HistoryEntry last = historyOf(follower).get(0);
            assertThat(last.revision())
                    .as("%s", reference)
                    .isEqualTo(historyOf(record).get(0).revision());
            if (reference.kind() == Kind.REFERENCES) {
                assertThat(reference.valueIn(reread(follower))).isEqualTo(List.of());
            } else {
                assertThat(last.action()).isEqualTo(Action.DELETED);
            }
        }
    }

    @Test
    void historySaysWhoChangedWhatAndWhyAlsoAfterDeletion() {
        assumeDeletable();
        WorkContext editor = scene.newAdmin().because("Measured again").through(Channel.API);
        D created = manager.create(admin.because("Ordered"), scene.fullSample(table));
        Values change = change(scene);
        D changed = manager.update(editor, created.id(), created.version(), change);
        List<HistoryEntry> whileAlive = historyOf(created);
        manager.delete(admin.because("Withdrawn"), changed.id(), changed.version());

        List<HistoryEntry> history = historyOf(created);

        assertThat(history)
                .extracting(HistoryEntry::action, HistoryEntry::user, HistoryEntry::reason, HistoryEntry::channel)
                .containsExactly(
                        tuple(Action.DELETED, admin.actor().login(), "Withdrawn", Channel.PAGE),
                        tuple(Action.UPDATED, editor.actor().login(), "Measured again", Channel.API),
                        tuple(Action.CREATED, admin.actor().login(), "Ordered", Channel.PAGE));
        assertThat(history.get(0).changes()).isEqualTo(type.changes(changed, null));
        assertThat(history.get(1).changes())
                .containsExactlyInAnyOrderElementsOf(change.fields().stream()
                        .map(name -> new Change(name, type.field(name).valueIn(created), change.get(name)))
                        .toList());
        assertThat(history.get(2).changes()).isEqualTo(type.changes(null, created));
        assertThat(history).containsAll(whileAlive);
    }

    @Test
    void anEarlierStateCanBeRestoredAlsoAfterDeletion() {
        assumeTrue(manager.canBeUndone(), "The table's changes are never undone");
        D record = scene.addFull(table);
        long created = historyOf(record).get(0).revision();

        D changed = update(record, change(scene));
        undos.commit(admin, new Undo.Restore(type.name(), record.id(), created), null);
        assertThat(type.changes(record, reread(record))).isEmpty();

        delete(update(reread(record), type.valuesOf(changed).only(change(scene)::has)));
        undos.commit(admin, new Undo.Restore(type.name(), record.id(), created), null);
        assertThat(type.changes(record, reread(record))).isEmpty();
    }

    private void assertStaleAfter(D seen, Values theirChange) {
        WorkContext colleague = scene.newAdmin();
        D theirs = manager.update(colleague, seen.id(), seen.version(), theirChange);

        for (Runnable late : List.<Runnable>of(() -> update(seen, type.valuesOf(seen)), () -> delete(seen))) {
            assertThatThrownBy(late::run).isInstanceOfSatisfying(StaleException.class, stale -> {
                assertThat(stale.summary().arguments())
                        .contains(colleague.actor().login());
                assertThat(stale.problems())
                        .extracting(Problem::field)
                        .containsExactlyInAnyOrderElementsOf(theirChange.fields());
            });
        }
        assertThat(reread(seen)).isEqualTo(theirs);
    }

    private static void assertDuplicate(Field blamed, Runnable attempt) {
        assertThatThrownBy(attempt::run, "same %s", blamed)
                .isInstanceOfSatisfying(
                        DuplicateException.class,
                        duplicate -> assertThat(duplicate.problems())
                                .extracting(Problem::field)
                                .containsExactly(blamed.name()));
    }

    /** The references to this table that a user can set. Skips the test if there is none. */
    private List<Field> referrers(OnDelete onDelete) {
        List<Field> references = managers.all().stream()
                .flatMap(other -> other.type().fields().stream())
                .filter(field -> field.access() != Access.Mode.READ_ONLY)
                .filter(field -> field.reference()
                        .filter(declared -> declared.value() == table && declared.onDelete() == onDelete)
                        .isPresent())
                .toList();
        assumeFalse(references.isEmpty(), "No reference to the table says " + onDelete);
        return references;
    }

    private RecordType<? extends Dto> ownerOf(Field field) {
        return managers.all().stream()
                .filter(other -> other.type().fields().contains(field))
                .findFirst()
                .orElseThrow()
                .type();
    }
}
