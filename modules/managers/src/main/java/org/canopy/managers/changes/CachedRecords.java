package org.canopy.managers.changes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** Reads no record twice that is looked up by id or reference. A lookup of many is one question to the source. */
public final class CachedRecords implements Records {
    private final Records source;

    /** By the field {@code id} or a reference, and then by its value. */
    private final Map<Field, Map<Long, List<Dto>>> known = new HashMap<>();

    public CachedRecords(Records source) {
        this.source = source;
    }

    @Override
    public <D extends Dto> List<D> all(RecordType<D> type, Filter filter) {
        return Lookup.in(type, filter)
                .map(lookup -> all(type, lookup))
                .orElseGet(() -> remembered(type, source.all(type, filter)));
    }

    @Override
    public <D extends Dto> Optional<D> find(RecordType<D> type, long id) {
        List<Dto> found = knownBy(type.field("id"))
                .computeIfAbsent(
                        id,
                        first -> source.find(type, id).<List<Dto>>map(List::of).orElse(List.of()));
        return found.isEmpty() ? Optional.empty() : Optional.of(type.javaType().cast(found.get(0)));
    }

    @Override
    public Set<Long> ids(RecordType<? extends Dto> type, Filter filter) {
        return isKnown(type, filter) ? Records.super.ids(type, filter) : source.ids(type, filter);
    }

    @Override
    public long count(RecordType<? extends Dto> type, Filter filter) {
        return isKnown(type, filter) ? all(type, filter).size() : source.count(type, filter);
    }

    @Override
    public <D extends Dto> List<Values> keys(RecordType<D> type, Filter filter) {
        return isKnown(type, filter) ? Records.super.keys(type, filter) : source.keys(type, filter);
    }

    private <D extends Dto> List<D> all(RecordType<D> type, Lookup lookup) {
        Map<Long, List<Dto>> answers = knownBy(lookup.field());
        Set<Long> missing =
                lookup.ids().stream().filter(id -> !answers.containsKey(id)).collect(toSet());
        if (!missing.isEmpty()) {
            List<D> read =
                    remembered(type, source.all(type, Filter.in(lookup.field().name(), missing)));
            missing.forEach(id -> answers.putIfAbsent(id, new ArrayList<>()));
            if (!lookup.isById()) {
                read.forEach(record -> lookup.field().idsIn(record).stream()
                        .filter(missing::contains)
                        .forEach(id -> requireNonNull(answers.get(id)).add(record)));
            }
            if (lookup.field().refersTo(BusDto.class)) {
                // With all parts on a bus, those of each owner are known too.
                type.owner()
                        .ifPresent(owner -> knownBy(owner)
                                .putAll(read.stream()
                                        .collect(Collectors.<Dto, Long>groupingBy(
                                                part -> owner.idsIn(part).get(0)))));
            }
        }
        SortedMap<Long, D> found = new TreeMap<>();
        lookup.ids()
                .forEach(id -> requireNonNull(answers.get(id))
                        .forEach(
                                record -> found.put(record.id(), type.javaType().cast(record))));
        return List.copyOf(found.values());
    }

    /** The first reading of a record counts, so that it has one state here. */
    private <D extends Dto> List<D> remembered(RecordType<D> type, List<D> read) {
        Map<Long, List<Dto>> byId = knownBy(type.field("id"));
        return read.stream()
                .map(record ->
                        byId.merge(record.id(), List.of(record), (first, again) -> first.isEmpty() ? again : first))
                .map(first -> type.javaType().cast(first.get(0)))
                .toList();
    }

    private boolean isKnown(RecordType<?> type, Filter filter) {
        return Lookup.in(type, filter)
                .filter(lookup -> knownBy(lookup.field()).keySet().containsAll(lookup.ids()))
                .isPresent();
    }

    private Map<Long, List<Dto>> knownBy(Field field) {
        return known.computeIfAbsent(field, first -> new HashMap<>());
    }
}
