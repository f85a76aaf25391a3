package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Channel;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.history.Undo;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Change;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference.OnDelete;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.managers.undo.UndoManager;
import org.canopy.server.managers.Standing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What every table promises. The table of {@code ThingDto} inherits it in {@code ThingTableIT}, and all else is derived
 * from the record's declaration. A clause that does not apply to a table is reported as skipped.
 */
abstract class TableContract<D extends Dto> extends ManagerTest {
    private final Class<D> table;
    private final RecordType<D> type;
    private Manager<D> manager;

    @Inject
    private UndoManager undos;

    @Inject
    private SheetExportManager sheetExports;

    @Inject
    private SheetImportManager sheetImports;

    TableContract(Class<D> table) {
        this.table = table;
        this.type = RecordType.of(table);
    }

    /**
     * A valid record, with a value in each field of a unique key. The scene adds texts and references.
     *
     * @param number counts from 1 in each scene; samples with different numbers must be able to exist together
     */
    abstract Values sample(Scene scene, int number);

    /** Values that differ from those of any sample. */
    abstract Values change(Scene scene);

    /** Stores a record that refers to the target. It comes first, and then what else had to refer to that for its sake. */
    List<Dto> addUsing(Scene scene, Field reference, Dto target) {
        return List.of(scene.add(table, Scene.pointing(reference, target)));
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

    RecordType<D> type() {
        return type;
    }

    @BeforeEach
    void findManager() {
        manager = managers.of(table);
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
    void everyWayOfReadingFindsTheRecordAsItWasCreated() {
        D record = scene.addFull(table);
        Filter itself = among(List.of(record));

        assertThat(manager.get(admin, record.id())).isEqualTo(record);
        assertThat(manager.page(admin, Query.of(itself))).isEqualTo(new Page<>(1, List.of(record)));
        assertThat(manager.count(admin, itself)).isOne();
        assertThat(manager.choices(admin, itself, 5))
                .isEqualTo(Map.of(record.id(), type.captionOf(record, admin.languages())));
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
            Values taken = type.valuesOf(scene.addFull(table)).only(name -> key.contains(type.field(name)));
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

    @Test
    void anExportImportsAgainAndChangesNothing() {
        Filter records = among(List.of(scene.addFull(table), scene.add(table, Values.NONE)));
        long revisions = database.revisions();

        everyExportOf(records)
                .forEach(file -> assertThat(importRows(file))
                        .as(file.name())
                        .extracting(SheetReport::unchanged, SheetReport::remarks)
                        .containsExactly(2, List.of()));
        assertThat(database.revisions()).isEqualTo(revisions);
    }

    @Test
    void anExportBringsBackWhatWasChangedOrDeleted() {
        assumeTrue(type.isCreatedByForm() && type.isDeletable(), "The table's records do not come and go by file");
        D record = scene.addFull(table);
        Filter byKey =
                Filter.like(type.valuesOf(record).only(name -> type.naturalKey().contains(type.field(name))));
        Values change = change(scene).only(name -> !type.naturalKey().contains(type.field(name)));

        for (Upload file : everyExportOf(byKey)) {
            for (Consumer<D> damage : List.<Consumer<D>>of(stored -> update(stored, change), this::delete)) {
                damage.accept(manager.page(admin, Query.of(byKey)).items().get(0));
                importRows(file);

                assertThat(type.changes(
                                record,
                                manager.page(admin, Query.of(byKey)).items().get(0)))
                        .as(file.name())
                        .allMatch(left -> type.field(left.field()).isBookkeeping());
            }
        }
    }

    @Test
    void historyStoresAllThatCanBeReadAndNoSecret() {
        new SchemaCheck(database, type).historyHasTheReadableColumnsOnly();
    }

    @Test
    void atItsOwnSiteEachRoleMayDoWhatThePolicySays() {
        for (Role role : Role.values()) {
            D record = scene.addFull(table);
            Place place = manager.placeOf(record);
            assertRights(
                    new Standing(role, Standing.Where.ITS_BUS),
                    scene.newUser(role, place.siteId() == null ? scene.site() : place),
                    record);
        }
    }

    @Test
    void atAForeignSiteEachRoleMayDoWhatThePolicySays() {
        Place elsewhere = newScene().the(BusDto.class).place();
        for (Role role : Role.values()) {
            assertRights(
                    new Standing(role, Standing.Where.OTHER_SITE),
                    scene.newUser(role, elsewhere),
                    scene.addFull(table));
        }
    }

    @Test
    void pagesNeitherRepeatNorSkipRecordsWithEqualValues() {
        List<D> records = Stream.generate(() -> scene.addFull(table)).limit(7).toList();

        for (boolean descending : List.of(false, true)) {
            Query byEqualValues = Query.of(among(records), new Sort("version", descending));
            List<Page<D>> pages = Stream.of(0, 3, 6, 9)
                    .map(offset -> manager.page(admin, byEqualValues.page(offset, 3)))
                    .toList();

            assertThat(pages).extracting(Page::total).containsOnly(7L);
            assertThat(pages.stream().flatMap(page -> page.items().stream())).containsExactlyElementsOf(records);
        }
    }

    @Test
    void everySortOrdersTheRecordsAndKeepsThoseWithEmptyReferences() {
        List<D> records = List.of(
                scene.addFull(table),
                scene.add(table, Values.NONE),
                update(scene.addFull(table), change(scene)),
                scene.addFull(table));
        ExpectedOrder expected = new ExpectedOrder(managers, admin);

        for (String path : ExpectedOrder.pathsOf(type)) {
            for (Sort sort : List.of(new Sort(path, false), new Sort(path, true))) {
                assertThat(manager.page(admin, Query.of(among(records), sort)).map(Dto::id))
                        .as("%s", sort)
                        .isEqualTo(new Page<>(records.size(), expected.idsOf(type, records, sort)));
            }
        }
    }

    @Test
    void aPageTakesAFixedNumberOfStatements() {
        Query query = Query.of(
                among(Stream.generate(() -> scene.addFull(table)).limit(20).toList()));

        for (int rows : List.of(2, 20)) {
            assertThat(database.statementsOf(() -> assertThat(
                                    manager.page(admin, query.page(0, rows)).items())
                            .hasSize(rows)))
                    .as("for %d rows: the count, the rows, and one for each text and list", rows)
                    .isEqualTo(2 + collections().size());
        }
    }

    @Test
    void columnsHaveTheDeclaredTypeLengthAndNullability() {
        new SchemaCheck(database, type).columnsAgree();
    }

    @Test
    void theDatabaseHasTheDeclaredUniqueKeys() {
        new SchemaCheck(database, type).uniqueKeysAgree();
    }

    @Test
    void everyReferenceHasAForeignKeyThatDoesNotCascade() {
        new SchemaCheck(database, type).foreignKeysAgree();
    }

    @Test
    void theTableAndEachFieldAndChoiceHaveATitle() {
        List<Phrase> titles = new ArrayList<>(List.of(type.title(), type.singular()));
        for (Field field : type.fields()) {
            titles.add(field.title());
            if (field.kind() == Kind.CHOICE) {
                field.choices().forEach(choice -> titles.add(Notation.title(choice)));
            }
        }

        assertThat(titles).extracting(Phrase::key).allMatch(Phrasebook.of(Locale.ENGLISH)::has);
    }

    private List<Upload> everyExportOf(Filter records) {
        return Stream.of(FileFormat.CSV, FileFormat.XLSX)
                .flatMap(format -> Stream.of("en", "de")
                        .map(language ->
                                Uploads.of(sheetExports.ofTable(admin.in(language), type, Query.of(records), format))))
                .toList();
    }

    private SheetReport importRows(Upload file) {
        return sheetImports.commit(admin, file, SheetOptions.of(type.name()), null, percent -> {});
    }

    private void assumeChangeable() {
        assumeFalse(type.isFrozen(), "The table's records never change");
    }

    private void assumeDeletable() {
        assumeTrue(type.isDeletable(), "The table's records are never deleted");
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

    private void assertRights(Standing standing, WorkContext user, D record) {
        Policy policy = manager.policy();
        long id = record.id();
        Filter itself = among(List.of(record));
        Values sample = scene.fullSample(table);
        Values change = change(scene);
        Runnable readHistory = () -> manager.history(user, id, Query.of(Filter.everything()));
        int visible = standing.reading(policy) == Outcome.DONE ? 1 : 0;

        assertThat(Outcome.of(() -> manager.get(user, id)))
                .as("%s reads", standing)
                .isEqualTo(standing.reading(policy));
        assertThat(Outcome.of(readHistory)).as("%s reads history", standing).isEqualTo(standing.reading(policy));
        assertThat(manager.count(user, itself)).as("%s counts", standing).isEqualTo(visible);
        assertThat(manager.page(user, Query.of(itself)).items())
                .as("%s lists", standing)
                .hasSize(visible);
        assertThat(manager.choices(user, itself, 5)).as("%s chooses", standing).hasSize(visible);
        assertWrite(standing + " creates", standing.creating(policy), () -> manager.create(user, sample));
        if (type.isFrozen()) {
            return;
        }
        assertWrite(
                standing + " changes",
                standing.changing(policy),
                () -> manager.update(user, id, record.version(), change));
        if (!type.isDeletable()) {
            return;
        }
        assertWrite(
                standing + " deletes",
                standing.deleting(policy),
                () -> manager.delete(user, id, reread(record).version()));

        manager.find(admin, id).ifPresent(this::delete);
        assertThat(Outcome.of(readHistory))
                .as("%s reads history after deletion", standing)
                .isEqualTo(standing.reading(policy));
        assertThat(manager.labels(user, Set.of(id)))
                .as("%s reads the label after deletion", standing)
                .hasSize(visible);
    }

    private void assertWrite(String what, Outcome expected, Runnable attempt) {
        long revisions = database.revisions();
        assertThat(Outcome.of(attempt)).as(what).isEqualTo(expected);
        assertThat(database.revisions() - revisions)
                .as("revisions when %s", what)
                .isEqualTo(expected == Outcome.DONE ? 1 : 0);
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

    private List<Field> collections() {
        return type.fields().stream()
                .filter(field -> field.kind() == Kind.TEXTS || field.kind() == Kind.REFERENCES)
                .toList();
    }

    private Filter among(List<D> records) {
        return Filter.in("id", records.stream().map(Dto::id).toList());
    }
}
