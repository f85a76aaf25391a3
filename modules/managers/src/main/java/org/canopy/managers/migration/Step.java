package org.canopy.managers.migration;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.legacy.FieldSource;
import org.canopy.formats.legacy.Mapping;
import org.canopy.formats.legacy.Mapping.TableMapping;
import org.canopy.formats.legacy.RowCondition;
import org.canopy.managers.sheets.SheetColumn;
import org.canopy.managers.sheets.SheetColumns;
import org.canopy.managers.sheets.TableImport;

/** One old table of a mapping's entry, checked against Canopy's table. */
record Step(TableMapping mapping, String from, RecordType<? extends Dto> type, Map<SheetColumn, FieldSource> fields) {
    /**
     * In the order in which they can run.
     *
     * @param tables those that a migration can fill
     * @throws FormatException with all faults of the mapping
     */
    static List<Step> allOf(Mapping mapping, List<SheetColumns> tables) {
        Warnings faults = new Warnings();
        List<Step> steps = new ArrayList<>();
        for (TableMapping entry : mapping.tables()) {
            tables.stream()
                    .filter(table -> table.type().name().equals(entry.into()))
                    .findFirst()
                    .ifPresentOrElse(
                            table -> Stream.concat(Stream.of(entry.from()), entry.also().stream())
                                    .forEach(from -> steps.add(of(entry, from, table, faults))),
                            () -> faults.add(
                                    0,
                                    "migration.noSuchTable",
                                    entry.into(),
                                    tables.stream()
                                            .map(table -> table.type().name())
                                            .sorted()
                                            .collect(joining(", "))));
        }
        steps.forEach(step -> step.checkAgainst(steps, faults));
        if (!faults.isEmpty()) {
            throw new FormatException(faults.inLineOrder());
        }
        steps.sort(Comparator.comparingInt(step -> step.type.depth()));
        return steps;
    }

    List<SheetColumn> columns() {
        return Stream.concat(fields.keySet().stream(), gaps().stream()).toList();
    }

    /** The column that the positions of a function code's parameters fill, unless the mapping does. */
    Optional<SheetColumn> gaps() {
        return type.findField("parameterGaps")
                .map(field -> new SheetColumn(field, null))
                .filter(column ->
                        !fields.containsKey(column) && column("parameterIds").isPresent());
    }

    Optional<SheetColumn> column(String key) {
        return fields.keySet().stream()
                .filter(column -> column.key().equals(key))
                .findFirst();
    }

    List<RowCondition> conditions() {
        return mapping.where().entrySet().stream()
                .map(where -> new RowCondition(where.getKey(), where.getValue()))
                .toList();
    }

    /** Those that it reads in its own table and in the joined ones. */
    List<String> oldColumns() {
        return Stream.of(
                        FieldSource.of(mapping.id()).columns().stream(),
                        Stream.of(mapping.skipIfEmpty()).filter(column -> !column.isEmpty()),
                        mapping.where().keySet().stream(),
                        mapping.join().stream().map(Mapping.Join::by),
                        fields.values().stream()
                                .filter(source -> source.mapping().link().isEmpty())
                                .flatMap(source -> source.columns().stream()))
                .flatMap(Function.identity())
                .toList();
    }

    private static Step of(TableMapping entry, String from, SheetColumns table, Warnings faults) {
        List<SheetColumn> fillable = table.all().stream()
                .filter(column -> column.field().access() != Access.Mode.READ_ONLY
                        && !List.of("busId", "siteId").contains(column.key()))
                .toList();
        Map<SheetColumn, FieldSource> fields = new LinkedHashMap<>();
        entry.fields()
                .forEach((key, source) -> table.withKey(key)
                        .filter(fillable::contains)
                        .ifPresentOrElse(
                                column -> fields.put(column, new FieldSource(source)),
                                () -> faults.add(
                                        0,
                                        "migration.noSuchField",
                                        entry.into(),
                                        key,
                                        fillable.stream().map(SheetColumn::key).collect(joining(", ")))));
        return new Step(entry, from, table.type(), fields);
    }

    private void checkAgainst(List<Step> steps, Warnings faults) {
        conditions().stream()
                .filter(condition -> !condition.makesSense())
                .forEach(condition ->
                        faults.add(0, "migration.noCondition", mapping.into(), condition.column(), condition.text()));
        if (mapping.join().stream()
                .anyMatch(join -> Stream.of(join.table(), join.by(), join.id()).anyMatch(String::isEmpty))) {
            faults.add(0, "migration.noJoin", mapping.into());
        }
        if (from.isEmpty() || !TableImport.canMatch(type, columns())) {
            faults.add(
                    0,
                    "migration.incomplete",
                    mapping.into(),
                    type.naturalKey().get(type.naturalKey().size() - 1).name());
        }
        fields.forEach((column, source) -> {
            String target = source.mapping().refersTo();
            List<Step> named = steps.stream()
                    .filter(step -> step.from.equals(step.mapping.from())
                            && step.mapping.name().equalsIgnoreCase(target)
                            && !step.mapping.id().isEmpty())
                    .toList();
            if (!source.isComplete()
                    || (!source.mapping().link().isEmpty() && mapping.id().isEmpty())) {
                faults.add(0, "migration.noOrigin", mapping.into(), column.key());
            } else if (!target.isEmpty()
                    && (named.size() != 1
                            || !column.field().refersTo(named.get(0).type.javaType()))) {
                faults.add(0, "migration.wrongTarget", mapping.into(), column.key(), target);
            }
        });
    }
}
