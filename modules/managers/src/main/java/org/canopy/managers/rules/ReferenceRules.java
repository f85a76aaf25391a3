package org.canopy.managers.rules;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;
import org.canopy.managers.changes.Captions;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/** Every reference leads somewhere: parts go with their owner, and what is still used stays. */
record ReferenceRules(ChangeSet changes, Captions captions, Predicate<Dto> readable) {
    private static final int USERS_READ = 100;
    private static final int USERS_NAMED = 5;

    /** Records of one table that keep a deleted one from going. */
    private record Use(RecordKey deleted, RecordType<? extends Dto> table) {}

    void deleteParts(List<RowChange<? extends Dto>> steps) {
        forFollowers(
                steps.stream(),
                Kind.REFERENCE,
                (referrer, ids) -> changes.all(
                                referrer.table(), Filter.in(referrer.field().name(), ids))
                        .forEach(part -> changes.delete(part, causeIn(referrer.field(), part, ids))));
    }

    /** From a list that follows its targets, only the entry goes. */
    void unlinkDeleted() {
        forFollowers(
                changes.changes(), Kind.REFERENCES, (referrer, ids) -> unlink(referrer.table(), referrer.field(), ids));
    }

    void detach(Dto record) {
        RecordType<? extends Dto> type = RecordType.of(record.getClass());
        changes.tables().referrersOf(type).stream()
                .filter(referrer -> type.isBusContent() && referrer.field().isDetachable())
                .forEach(referrer -> unlink(referrer.table(), referrer.field(), Set.of(record.id())));
    }

    Stream<Violation> violations() {
        return changes.changedTables().stream()
                .flatMap(type -> Stream.concat(
                        stillUsed(type),
                        type.references().stream()
                                .filter(field -> !field.isLoose())
                                .flatMap(field -> missing(type, field))));
    }

    private void forFollowers(
            Stream<RowChange<? extends Dto>> rows, Kind kind, BiConsumer<Tables.Referrer, Set<Long>> action) {
        Map<RecordType<? extends Dto>, Set<Long>> deleted = new LinkedHashMap<>();
        rows.filter(row -> row.after() == null)
                .forEach(row -> deleted.computeIfAbsent(row.type(), first -> new HashSet<>())
                        .add(row.record().id()));
        deleted.forEach((type, ids) -> changes.tables().referrersOf(type).stream()
                .filter(referrer ->
                        referrer.field().goesWithTarget() && referrer.field().kind() == kind)
                .forEach(referrer -> action.accept(referrer, ids)));
    }

    private <D extends Dto> void unlink(RecordType<D> type, Field list, Set<Long> deleted) {
        for (D record : changes.all(type, Filter.in(list.name(), deleted))) {
            List<Long> kept = list.idsIn(record).stream()
                    .filter(id -> !deleted.contains(id))
                    .toList();
            changes.put(
                    type.with(record, list.name(), list.kind() == Kind.REFERENCES ? kept : null),
                    causeIn(list, record, deleted));
        }
    }

    private static ChangeSet.Cause causeIn(Field reference, Dto record, Set<Long> deleted) {
        long id = reference.idsIn(record).stream()
                .filter(deleted::contains)
                .findFirst()
                .orElseThrow();
        return new ChangeSet.Cause(new RecordKey(reference.target(), id), "id");
    }

    private <D extends Dto> Stream<Violation> stillUsed(RecordType<D> type) {
        List<D> deleted = changes.changes(type).stream()
                .filter(change -> change.after() == null && !goesWithItsBus(type, change.record()))
                .map(RowChange::record)
                .toList();
        if (deleted.isEmpty()) {
            return Stream.empty();
        }
        Set<Long> ids = deleted.stream().map(Dto::id).collect(toSet());
        Map<Use, Set<Dto>> uses = new LinkedHashMap<>();
        for (Tables.Referrer referrer : changes.tables().referrersOf(type)) {
            if (referrer.field().isLoose()) {
                continue;
            }
            for (Dto user : some(referrer.table(), Filter.in(referrer.field().name(), ids))) {
                referrer.field().idsIn(user).stream()
                        .filter(ids::contains)
                        .forEach(id -> note(uses, new RecordKey(type, id), user));
            }
        }
        deleted.stream()
                .filter(LanguageDto.class::isInstance)
                .map(LanguageDto.class::cast)
                .forEach(language -> writtenIn(language).forEach(user -> note(uses, RecordKey.of(language), user)));
        return uses.entrySet().stream().map(use -> inUse(use.getKey(), use.getValue()));
    }

    /** Only what is on that bus can refer to it, and that refers to the bus too. */
    private boolean goesWithItsBus(RecordType<?> type, Dto record) {
        return type.has("busId")
                && changes.changeOf(
                                RecordType.of(BusDto.class),
                                type.field("busId").idsIn(record).get(0))
                        .filter(bus -> bus.after() == null)
                        .isPresent();
    }

    /** Every translated text refers to its language without declaring it. */
    private Stream<Dto> writtenIn(LanguageDto language) {
        return changes.tables().all().stream()
                .flatMap(table -> table.fields().stream()
                        .filter(field -> field.kind() == Kind.TEXTS)
                        .flatMap(field -> some(table, new Filter.Translated(field.name(), language.tag())).stream()));
    }

    private List<? extends Dto> some(RecordType<? extends Dto> table, Filter filter) {
        return changes.all(
                table,
                Filter.in(
                        "id",
                        changes.ids(table, filter).stream()
                                .sorted()
                                .limit(USERS_READ)
                                .toList()));
    }

    private void note(Map<Use, Set<Dto>> uses, RecordKey deleted, Dto user) {
        RecordKey asked = changes.causeOf(deleted).map(ChangeSet.Cause::record).orElse(deleted);
        uses.computeIfAbsent(new Use(asked, RecordType.of(user.getClass())), first -> new LinkedHashSet<>())
                .add(user);
    }

    private Violation inUse(Use use, Set<Dto> users) {
        List<Dto> known = users.stream().filter(readable).toList();
        Object names = known.isEmpty()
                ? Phrase.of("refusal.inUse.elsewhere")
                : known.stream()
                        .limit(USERS_NAMED)
                        .map(user -> draftOf(user) + captions.fullName(user))
                        .sorted()
                        .collect(joining(", ", "", known.size() > USERS_NAMED ? ", …" : ""));
        RecordKey deleted = use.deleted();
        return new Violation(
                Violation.Kind.IN_USE,
                deleted,
                null,
                Phrase.of(
                        "refusal.inUse",
                        deleted.type().singular(),
                        captions.label(
                                deleted.type(),
                                changes.findEver(deleted.type(), deleted.id()).orElseThrow()),
                        use.table().title(),
                        names),
                known.stream().map(RecordKey::of).toList(),
                null);
    }

    private <D extends Dto> Stream<Violation> missing(RecordType<D> type, Field reference) {
        RecordType<? extends Dto> target = reference.target();
        List<D> referring = changes.changes(type).stream()
                .filter(change -> change.after() != null && change.changes(reference.name()))
                .map(RowChange::record)
                .toList();
        // One that this set deletes is still in use, which has been said.
        Set<Long> absent = referring.stream()
                .flatMap(record -> reference.idsIn(record).stream())
                .filter(id -> changes.changeOf(target, id).isEmpty())
                .collect(toCollection(HashSet::new));
        if (!absent.isEmpty()) {
            absent.removeAll(changes.before().ids(target, Filter.in("id", absent)));
        }
        return absent.isEmpty()
                ? Stream.empty()
                : referring.stream()
                        .flatMap(record -> reference.idsIn(record).stream()
                                .filter(absent::contains)
                                .map(id -> Violation.of(
                                                Violation.Kind.MISSING,
                                                record,
                                                reference.name(),
                                                Phrase.of("refusal.notFound", target.singular(), id))
                                        .with(List.of(new RecordKey(target, id)))));
    }

    /** No list shows what is in a draft, so a refusal has to say where it is. */
    private String draftOf(Dto user) {
        return RecordType.of(user.getClass())
                .findField("busId")
                .flatMap(bus -> changes.findEver(
                        RecordType.of(BusDto.class), bus.idsIn(user).get(0)))
                .filter(bus -> bus.place().isDraft())
                .map(bus -> bus.name() + " › ")
                .orElse("");
    }
}
