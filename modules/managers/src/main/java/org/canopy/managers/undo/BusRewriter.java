package org.canopy.managers.undo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canopy.dao.generic.Batches;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Journal;
import org.jspecify.annotations.Nullable;

/** Carries out steps on one bus, exactly and in batches. Nothing follows from them: the steps say it all. */
@ApplicationScoped
class BusRewriter {

    @Inject
    Controllers controllers;

    @Inject
    Journal journal;

    /** The steps are checked, and each table comes after those that it refers to. */
    public void write(List<Step<?>> steps) {
        Map<RecordType<? extends Dto>, List<Step<?>>> byTable =
                steps.stream().collect(groupingBy(Step::type, LinkedHashMap::new, Collectors.toList()));
        byTable.forEach(this::store);
        List<RecordType<? extends Dto>> tables = new ArrayList<>(byTable.keySet());
        Collections.reverse(tables);
        for (RecordType<? extends Dto> table : tables) {
            List<Long> doomed = requireNonNull(byTable.get(table)).stream()
                    .filter(step -> step.wanted() == null)
                    .map(step -> step.record().id())
                    .toList();
            Batches.of(doomed).forEach(ids -> controllers.of(table).delete(Filter.in("id", ids)));
        }
        steps.forEach(this::note);
    }

    private <D extends Dto> void store(RecordType<D> type, List<Step<?>> untyped) {
        Controller<D> table = controllers.of(type);
        List<Step<D>> steps = untyped.stream()
                .map(step -> new Step<>(
                        type, type.javaType().cast(step.now()), type.javaType().cast(step.wanted())))
                .toList();
        table.saveAll(outOfTheWay(type, steps));
        table.saveAll(steps.stream()
                .filter(step -> step.now() != null)
                .flatMap(step -> Stream.ofNullable(step.wanted()))
                .toList());
        table.revive(steps.stream()
                .filter(step -> step.now() == null)
                .map(Step::record)
                .toList());
    }

    /** A record that holds a key which another is to get first takes one that none can have. History keeps only the end. */
    private static <D extends Dto> List<D> outOfTheWay(RecordType<D> type, List<Step<D>> steps) {
        Map<Long, D> moved = new LinkedHashMap<>();
        for (List<Field> key : type.uniqueKeys()) {
            Function<D, List<@Nullable Object>> keyOf = record -> key.stream()
                    .<@Nullable Object>map(field -> field.valueIn(record))
                    .toList();
            Map<List<@Nullable Object>, Long> claims = steps.stream()
                    .flatMap(step -> Stream.ofNullable(step.wanted()))
                    .collect(toMap(keyOf, Dto::id, (first, second) -> first));
            Field last = key.get(key.size() - 1);
            steps.stream()
                    .flatMap(step -> Stream.ofNullable(step.now()))
                    .filter(now ->
                            last.valueIn(now) != null && claims.getOrDefault(keyOf.apply(now), now.id()) != now.id())
                    .forEach(now -> {
                        Object spare = last.kind() == Kind.TEXT
                                ? "\t" + now.id()
                                : (Object) (-1 - (int) (now.id() % Integer.MAX_VALUE));
                        moved.put(now.id(), type.with(moved.getOrDefault(now.id(), now), last.name(), spare));
                    });
        }
        return List.copyOf(moved.values());
    }

    private <D extends Dto> void note(Step<D> step) {
        journal.add(step.type(), step.now(), step.wanted());
    }
}
