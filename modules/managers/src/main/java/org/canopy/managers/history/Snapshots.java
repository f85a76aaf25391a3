package org.canopy.managers.history;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;

/** Reads a bus as a whole, now or after a revision. It checks no rights. */
@ApplicationScoped
public class Snapshots {

    private interface Reader {
        List<? extends Dto> read(Controller<?> table, String field, Set<Long> ids);
    }

    @Inject
    Controllers controllers;

    @Inject
    Controller<BusDto> buses;

    @Inject
    Controller<LanguageDto> languages;

    public Snapshot now(long busId) {
        return read(busId, languages.all(Filter.everything()), (table, field, ids) -> table.all(Filter.in(field, ids)))
                .orElseThrow();
    }

    /** As some other state has it, such as the one that a write would leave. Empty if that has no such bus. */
    public Optional<Snapshot> in(Records state, long busId) {
        return read(
                busId,
                state.all(LanguageDto.class, Filter.everything()),
                (table, field, ids) -> state.all(table.type(), Filter.in(field, ids)));
    }

    /** Empty if the bus did not exist then. */
    public Optional<Snapshot> at(long busId, long revision) {
        return read(
                busId,
                languages.past().at(revision),
                (table, field, ids) -> table.past().at(revision, field, ids));
    }

    /** Those that existed then. */
    public List<Snapshot> at(Set<Long> busIds, long revision) {
        return busIds.stream().flatMap(busId -> at(busId, revision).stream()).toList();
    }

    private Optional<Snapshot> read(long busId, List<LanguageDto> spoken, Reader reader) {
        List<Dto> records = new ArrayList<>(reader.read(buses, "id", Set.of(busId)));
        if (records.isEmpty()) {
            return Optional.empty();
        }
        controllers.all().stream()
                .filter(table -> table.type().isBusContent())
                .forEach(table -> records.addAll(reader.read(table, "busId", Set.of(busId))));
        sharedBy(records).forEach((table, ids) -> records.addAll(reader.read(controllers.of(table), "id", ids)));
        return Optional.of(new Snapshot(Stream.concat(records.stream(), spoken.stream())));
    }

    /** The site and the catalog rows. Who has reserved a number is no part of a bus. */
    private static Map<RecordType<? extends Dto>, Set<Long>> sharedBy(List<Dto> records) {
        Map<RecordType<? extends Dto>, Set<Long>> shared = new HashMap<>();
        records.stream().collect(groupingBy(Dto::getClass)).forEach((table, rows) -> {
            for (Field field : RecordType.of(table).fields()) {
                if (field.kind() == Kind.REFERENCE
                        && !field.isBookkeeping()
                        && !field.target().isBusContent()
                        && !field.refersTo(BusDto.class)) {
                    rows.forEach(row -> new FieldValue(field, field.valueIn(row))
                            .referencedIds()
                            .forEach(id -> shared.computeIfAbsent(field.target(), first -> new HashSet<>())
                                    .add(id)));
                }
            }
        });
        return shared;
    }
}
