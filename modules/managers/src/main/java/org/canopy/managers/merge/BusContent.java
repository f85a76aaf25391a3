package org.canopy.managers.merge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.Renumbering;
import org.jspecify.annotations.Nullable;

/** The bus's own record and all that is on it, without the site and catalog rows of a snapshot. Owners come before their parts. */
public final class BusContent {

    private static final Comparator<RecordKey> ORDER = Comparator.<RecordKey>comparingInt(
                    key -> key.type().depth())
            .thenComparing(key -> key.type().name())
            .thenComparingLong(RecordKey::id);

    private final Map<RecordKey, Dto> records = new HashMap<>();

    BusContent(Stream<Dto> records) {
        records.forEach(record -> this.records.put(RecordKey.of(record), record));
    }

    public static BusContent of(Snapshot snapshot) {
        return new BusContent(snapshot.records().filter(BusContent::includes));
    }

    public static boolean includes(Dto record) {
        return record instanceof BusDto || RecordType.of(record.getClass()).isBusContent();
    }

    public Stream<Dto> records() {
        return keysOf(this).stream().map(key -> requireNonNull(records.get(key)));
    }

    public boolean has(RecordKey key) {
        return records.containsKey(key);
    }

    public boolean isSameAs(BusContent other) {
        return records.size() == other.records.size()
                && records.keySet().stream().allMatch(key -> same(get(key), other.get(key)));
    }

    public BusContent renumbered(Renumbering ids) {
        return new BusContent(records.values().stream().map(ids::of));
    }

    /** Puts into the changes what turns the present content into this one. The bus keeps its settings. */
    public void replace(BusContent present, ChangeSet changes) {
        List<RecordKey> differing = keysOf(this, present).stream()
                .filter(key -> !same(get(key), present.get(key)))
                .toList();
        // One query for each table, in place of one for each record.
        differing.stream()
                .collect(groupingBy(RecordKey::type, Collectors.mapping(RecordKey::id, Collectors.toList())))
                .forEach((table, ids) -> changes.all(table, Filter.in("id", ids)));
        for (RecordKey key : differing) {
            Dto wanted = get(key);
            if (wanted == null) {
                changes.delete(requireNonNull(present.get(key)));
            } else {
                changes.put(wanted instanceof BusDto bus ? bus.runLike(changes.get(BusDto.class, bus.id())) : wanted);
            }
        }
    }

    static List<RecordKey> keysOf(BusContent... contents) {
        return Stream.of(contents)
                .flatMap(content -> content.records.keySet().stream())
                .distinct()
                .sorted(ORDER)
                .toList();
    }

    /** Whatever their versions, and of a bus whatever its settings. Null stands for no record. */
    static boolean same(@Nullable Dto one, @Nullable Dto other) {
        return Objects.equals(one, other)
                || (one != null
                        && other != null
                        && differences(one, other).findAny().isEmpty());
    }

    static Stream<Field> differences(Dto one, Dto other) {
        return RecordType.of(one.getClass()).fields().stream()
                .filter(field ->
                        !field.isIdentity() && !(one instanceof BusDto && BusDto.SETTINGS.contains(field.name())))
                .filter(field -> !Objects.equals(field.valueIn(one), field.valueIn(other)));
    }

    static Optional<RecordKey> ownerOf(Dto record) {
        return RecordType.of(record.getClass())
                .owner()
                .map(owner -> new RecordKey(owner.target(), owner.idsIn(record).get(0)));
    }

    @Nullable
    Dto get(RecordKey key) {
        return records.get(key);
    }

    /** Null removes it. */
    void set(RecordKey key, @Nullable Dto record) {
        records.compute(key, (same, old) -> record);
    }

    /** By their owners, as they are now. */
    public Map<RecordKey, List<Dto>> parts() {
        Map<RecordKey, List<Dto>> parts = new HashMap<>();
        records()
                .forEach(record -> ownerOf(record)
                        .ifPresent(owner -> parts.computeIfAbsent(owner, first -> new ArrayList<>())
                                .add(record)));
        return parts;
    }
}
