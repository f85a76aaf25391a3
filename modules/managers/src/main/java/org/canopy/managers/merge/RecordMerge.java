package org.canopy.managers.merge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.diff.Side;
import org.canopy.can.text.Phrase;
import org.canopy.dto.merge.Entries;
import org.canopy.dto.merge.Merge;
import org.canopy.dto.network.Positions;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RecordKey;
import org.jspecify.annotations.Nullable;

/** Merges each record by itself. It asks where both sides have changed one value, or one has deleted what the other has changed. */
final class RecordMerge {

    /** What Canopy derives from another field, and so goes with the choice for that. */
    private static final Map<String, String> LEADERS =
            Map.of("shortName", "name", "occurrence", "name", "groups", "messageId", "position", "messageId");

    private final Sides sides;
    private final Questions questions;
    private final Map<Side, Map<RecordKey, List<Dto>>> parts;
    private final BusContent merged = new BusContent(Stream.empty());
    private final Set<RecordKey> settled = new HashSet<>();

    private RecordMerge(Sides sides, Questions questions) {
        this.sides = sides;
        this.questions = questions;
        parts = Map.of(
                Side.OURS, sides.bus().parts(), Side.THEIRS, sides.draft().parts());
    }

    static BusContent of(Sides sides, Questions questions) {
        RecordMerge merge = new RecordMerge(sides, questions);
        BusContent.keysOf(sides.bus(), sides.draft()).forEach(merge::merge);
        merge.separatePositions();
        return merge.merged;
    }

    private void merge(RecordKey key) {
        if (!settled.add(key)) {
            return;
        }
        Dto ours = sides.bus().get(key);
        Dto theirs = sides.draft().get(key);
        if (ours != null && theirs != null) {
            merged.set(key, fieldByField(key, ours, theirs));
        } else if (sides.base().has(key)) {
            mergeDeleted(key, ours == null ? Side.THEIRS : Side.OURS);
        } else {
            merged.set(key, ours == null ? theirs : ours);
        }
    }

    /** A record stays or goes together with its parts. */
    private void mergeDeleted(RecordKey key, Side keeper) {
        BusContent deleter = sides.of(Sides.opposite(keeper));
        List<Dto> family = Stream.concat(
                        Stream.ofNullable(sides.of(keeper).get(key)),
                        requireNonNull(parts.get(keeper)).getOrDefault(key, List.of()).stream())
                .toList();
        List<Phrase> changes =
                family.stream().flatMap(record -> changeOf(record, deleter)).toList();
        boolean stays = !changes.isEmpty() && keeps(key, keeper, Questions.listed("merge.and", changes));
        for (Dto record : family) {
            RecordKey member = RecordKey.of(record);
            Dto elsewhere = deleter.get(member);
            if (elsewhere == null) {
                settled.add(member);
                merged.set(member, stays ? record : null);
            } else if (!stays && hasMoved(record)) {
                settled.add(member);
                merged.set(member, elsewhere);
            }
        }
    }

    private boolean keeps(RecordKey key, Side keeper, Phrase changes) {
        Phrase removed = Phrase.of("merge.removed");
        return keeper
                == questions.ask(
                        key,
                        "removed",
                        Phrase.of("merge.gone", questions.name(key)),
                        Phrase.of("merge.present"),
                        keeper == Side.OURS ? changes : removed,
                        keeper == Side.OURS ? removed : changes);
    }

    /** What the deletion would take away. A part that the other side has moved out keeps its changes there. */
    private Stream<Phrase> changeOf(Dto record, BusContent deleter) {
        RecordKey key = RecordKey.of(record);
        Dto before = sides.base().get(key);
        List<Field> fields = before == null
                ? List.of()
                : BusContent.differences(before, record)
                        .filter(field -> !field.isBookkeeping())
                        .toList();
        boolean lost = before == null || (!fields.isEmpty() && (!deleter.has(key) || hasMoved(record)));
        return lost ? Stream.of(questions.state(key, record, fields)) : Stream.empty();
    }

    private boolean hasMoved(Dto record) {
        Dto before = sides.base().get(RecordKey.of(record));
        return before == null || !BusContent.ownerOf(before).equals(BusContent.ownerOf(record));
    }

    private Dto fieldByField(RecordKey key, Dto ours, Dto theirs) {
        Dto base = sides.base().get(key);
        if (BusContent.same(base, theirs) || BusContent.same(ours, theirs)) {
            return ours;
        } else if (BusContent.same(base, ours)) {
            return theirs;
        }
        Set<Field> differing = BusContent.differences(ours, theirs).collect(toSet());
        Map<String, Side> chosen = new HashMap<>();
        return key.type()
                .build(field -> differing.contains(field)
                        ? valueOf(
                                key,
                                field,
                                base == null ? null : field.valueIn(base),
                                field.valueIn(ours),
                                field.valueIn(theirs),
                                chosen)
                        : field.valueIn(ours));
    }

    /** Texts, lists and definitions are merged entry by entry. */
    private @Nullable Object valueOf(
            RecordKey key,
            Field field,
            @Nullable Object base,
            @Nullable Object ours,
            @Nullable Object theirs,
            Map<String, Side> chosen) {
        if (Objects.equals(base, ours) || Objects.equals(base, theirs)) {
            return Objects.equals(base, ours) ? theirs : ours;
        }
        Merge<Object, Object> forDraft = Merge.of(Entries.of(base), Entries.of(theirs), Entries.of(ours));
        List<Merge.Change<Object, Object>> clashes =
                forDraft.theirChanges().stream().filter(Merge.Change::clashes).toList();
        Side side = Side.THEIRS;
        if (LEADERS.containsKey(field.name()) || field.isBookkeeping()) {
            side = chosen.getOrDefault(LEADERS.getOrDefault(field.name(), ""), side);
        } else if (!clashes.isEmpty()) {
            side = questions.ask(
                    key,
                    field.name(),
                    Phrase.of("draftMerge.field", questions.name(key), field.title()),
                    said(field, clashes, Merge.Change::before),
                    said(field, clashes, Merge.Change::theirs),
                    said(field, clashes, Merge.Change::mine));
            chosen.put(field.name(), side);
        }
        return Entries.joined(
                field,
                (side == Side.THEIRS ? forDraft : Merge.of(Entries.of(base), Entries.of(ours), Entries.of(theirs)))
                        .result());
    }

    private Phrase said(
            Field field,
            List<Merge.Change<Object, Object>> clashes,
            Function<Merge.Change<Object, Object>, @Nullable Object> side) {
        Map<Object, Object> entries = new LinkedHashMap<>();
        clashes.forEach(clash -> entries.compute(clash.key(), (key, none) -> side.apply(clash)));
        return questions.value(field, Entries.joined(field, entries));
    }

    /** Both sides add at the end, and so at the same position. The bus's records come first. */
    private void separatePositions() {
        Map<Boolean, List<Dto>> ordered = merged.records()
                .filter(record -> RecordType.of(record.getClass()).has("position"))
                .collect(partitioningBy(record -> sides.bus().has(RecordKey.of(record))));
        Set<List<Object>> taken = new HashSet<>();
        requireNonNull(ordered.get(true)).forEach(record -> taken.add(seatOf(record, positionOf(record))));
        for (Dto record : requireNonNull(ordered.get(false))) {
            long position = positionOf(record);
            while (position != Positions.LAST && !taken.add(seatOf(record, position))) {
                position++;
            }
            Values free = Values.of("position", position);
            merged.set(
                    RecordKey.of(record),
                    RecordType.of(record.getClass())
                            .build(field -> free.has(field.name()) ? free.get(field.name()) : field.valueIn(record)));
        }
    }

    private static long positionOf(Dto record) {
        return (Long) requireNonNull(
                RecordType.of(record.getClass()).field("position").valueIn(record));
    }

    private static List<Object> seatOf(Dto record, long position) {
        return List.of(record.getClass(), BusContent.ownerOf(record), position);
    }
}
