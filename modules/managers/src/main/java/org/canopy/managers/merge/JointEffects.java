package org.canopy.managers.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.CachedRecords;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.rules.Rules;
import org.canopy.managers.rules.Tolerance;
import org.canopy.managers.rules.Violation;

/**
 * What two changes do only together. Some just follow, as a new signal follows the type that the other side has changed.
 * Others break a rule, as by an overlap or a taken id, and are conflicts.
 *
 * @param shared the site and catalog rows of all sides
 */
record JointEffects(Judge judge, Sides sides, List<Dto> shared, Questions questions) {

    /** A choice can bring up further collisions. What is left after so many is up to the rules of the write. */
    private static final int ROUNDS = 50;

    private static final Set<String> LAYOUT =
            Set.of("messageId", "startBit", "length", "byteOrder", "multiplexor", "selectors");

    /** Records that break a rule together, and the fields by which they do. */
    private record Collision(Violation violation, Set<RecordKey> records, Predicate<Field> fields) {}

    /** The side that a record was given, and how many choices came before that. */
    private record Decision(int rank, Side side) {}

    void settle(BusContent merged) {
        follow(merged, sides.bus());
        follow(merged, sides.draft());
        Map<RecordKey, Decision> decisions = new HashMap<>();
        for (int round = 0; round < ROUNDS && questions.open().isEmpty(); round++) {
            BusContent before = new BusContent(merged.records());
            Set<RecordKey> touched = new HashSet<>();
            // Of two that share a record, settling one may settle the other.
            for (Collision collision : collisionsIn(merged)) {
                if (Collections.disjoint(touched, collision.records())) {
                    touched.addAll(collision.records());
                    decide(collision, merged, decisions);
                }
            }
            if (merged.isSameAs(before)) {
                return;
            }
        }
    }

    /** Lets the records that only this side has changed follow the changes of the other. */
    private void follow(BusContent merged, BusContent side) {
        ChangeSet changes = from(side, merged);
        rulesOf(changes).follow();
        changes.changes()
                .filter(change -> change.action() == Action.UPDATED
                        && BusContent.same(merged.get(change.key()), change.before())
                        && !BusContent.same(sides.base().get(change.key()), change.before()))
                .forEach(change -> merged.set(change.key(), change.after()));
    }

    private Collection<Collision> collisionsIn(BusContent merged) {
        ChangeSet changes = from(sides.bus(), merged);
        changes.markComplete();
        Map<Object, Collision> collisions = new LinkedHashMap<>();
        // As strict as a page, since only what neither side has by itself counts.
        List<Violation> violations = new ArrayList<>(rulesOf(changes)
                .check(new Tolerance(false, true, () -> List.of(recordsOf(sides.draft())))));
        changes.changes()
                .filter(change -> change.after() != null
                        && !BusContent.same(change.after(), sides.draft().get(change.key())))
                .forEach(change -> violations.addAll(judge.faults().apply(change)));
        for (Violation violation : violations) {
            if (violation.kind() != Violation.Kind.MISSING) {
                Collision collision = collisionOf(violation, merged);
                collisions.putIfAbsent(collision.records(), collision);
            } else if (violation.others().get(0).type().isBusContent()) {
                // All that need one record are one question.
                collisions
                        .computeIfAbsent(violation.others().get(0), first -> collisionOf(violation, merged))
                        .records()
                        .add(violation.record());
            }
        }
        return collisions.values();
    }

    private Collision collisionOf(Violation violation, BusContent merged) {
        RecordKey blamed = violation.record();
        Set<RecordKey> records = new LinkedHashSet<>(List.of(blamed));
        if (violation.others().isEmpty()) {
            records.addAll(changedAround(blamed, merged));
            return new Collision(violation, records, field -> field.kind() != Kind.TEXTS);
        }
        records.addAll(violation.others());
        return new Collision(
                violation,
                records,
                switch (violation.kind()) {
                    case DUPLICATE ->
                        field -> field.name().equals("shortName")
                                || blamed.type().uniqueKeys().stream().anyMatch(key -> key.contains(field));
                    case IN_USE -> field -> field.refersTo(blamed.type().javaType());
                    case MISSING ->
                        field -> field.refersTo(violation.others().get(0).type().javaType());
                    case INVALID -> field -> LAYOUT.contains(field.name());
                });
    }

    /** For a rule that names no others: what the bus has changed next to the record. */
    private List<RecordKey> changedAround(RecordKey blamed, BusContent merged) {
        Dto record = requireNonNull(
                requireNonNullElse(merged.get(blamed), sides.bus().get(blamed)));
        return BusContent.keysOf(sides.base(), sides.bus()).stream()
                .filter(key ->
                        !BusContent.same(sides.base().get(key), sides.bus().get(key)))
                .filter(key -> refers(record, key)
                        || Stream.of(sides.base().get(key), sides.bus().get(key))
                                .filter(Objects::nonNull)
                                .anyMatch(other -> refers(other, blamed)
                                        || (BusContent.ownerOf(record).isPresent()
                                                && BusContent.ownerOf(other).equals(BusContent.ownerOf(record)))))
                .toList();
    }

    private static boolean refers(Dto record, RecordKey target) {
        return RecordType.of(record.getClass()).references().stream()
                .anyMatch(field -> !field.name().equals("busId")
                        && field.target().equals(target.type())
                        && field.idsIn(record).contains(target.id()));
    }

    /** What an earlier choice has brought about goes the same way, or two choices could undo each other for ever. */
    private void decide(Collision collision, BusContent merged, Map<RecordKey, Decision> decisions) {
        Decision decision = collision.records().stream()
                .map(decisions::get)
                .filter(Objects::nonNull)
                .min(Comparator.comparingInt(Decision::rank))
                .orElseGet(() -> new Decision(decisions.size(), ask(collision)));
        for (RecordKey key : collision.records()) {
            decisions.put(key, decision);
            take(sides.of(decision.side()), key, collision.fields(), merged);
        }
    }

    private Side ask(Collision collision) {
        Violation violation = collision.violation();
        Phrase topic = violation.kind() == Violation.Kind.MISSING
                        || (violation.kind() == Violation.Kind.IN_USE
                                && !violation.others().isEmpty())
                ? Phrase.of(
                        "draftMerge.used",
                        questions.name(
                                violation.kind() == Violation.Kind.MISSING
                                        ? violation.others().get(0)
                                        : violation.record()))
                : Phrase.of("draftMerge.together", questions.name(violation.record()), violation.message());
        return questions.ask(
                violation.record(),
                Notation.code(violation.kind()),
                topic,
                said(collision, sides.base()),
                said(collision, sides.bus()),
                said(collision, sides.draft()));
    }

    private Phrase said(Collision collision, BusContent side) {
        List<Phrase> states = new ArrayList<>();
        for (RecordKey key : collision.records()) {
            Dto ours = sides.bus().get(key);
            Dto theirs = sides.draft().get(key);
            List<Field> fields = (ours == null || theirs == null
                            ? key.type().fields().stream()
                                    .filter(field -> field.name()
                                            .equals(collision.violation().field()))
                            : BusContent.differences(ours, theirs))
                    .filter(collision.fields().and(field -> !field.isBookkeeping()))
                    .toList();
            if (!fields.isEmpty() || (ours == null) != (theirs == null)) {
                states.add(questions.state(key, side.get(key), fields));
            }
        }
        return Questions.listed("merge.and", states);
    }

    /** A record comes or goes with its parts. Of one that stays, the other fields keep what the merge has made of them. */
    private static void take(BusContent side, RecordKey key, Predicate<Field> fields, BusContent merged) {
        Dto wanted = side.get(key);
        Dto present = merged.get(key);
        if (wanted != null && present != null) {
            merged.set(key, key.type().build(field -> field.valueIn(fields.test(field) ? wanted : present)));
            return;
        }
        merged.set(key, wanted);
        for (Dto part : (wanted == null ? merged : side).parts().getOrDefault(key, List.of())) {
            RecordKey own = RecordKey.of(part);
            if (wanted == null || !merged.has(own)) {
                merged.set(own, side.get(own));
            }
        }
    }

    private ChangeSet from(BusContent side, BusContent merged) {
        ChangeSet changes = new ChangeSet(judge.tables(), new CachedRecords(recordsOf(side)));
        merged.replace(side, changes);
        return changes;
    }

    private Snapshot recordsOf(BusContent side) {
        return new Snapshot(Stream.concat(shared.stream(), side.records()));
    }

    private Rules rulesOf(ChangeSet changes) {
        return new Rules(changes, Actor.CANOPY, judge.languages(), record -> true);
    }
}
