package org.canopy.managers.migration;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.functions.ParameterPositions;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.formats.legacy.FieldSource;
import org.canopy.formats.legacy.RowCondition;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.managers.sheets.Ledger;
import org.canopy.managers.sheets.Overwriting;
import org.canopy.managers.sheets.PendingRows;
import org.canopy.managers.sheets.Reading;
import org.canopy.managers.sheets.Resolver;
import org.canopy.managers.sheets.SheetColumn;
import org.canopy.managers.sheets.SourceRow;
import org.canopy.managers.sheets.SourceRow.Fate;
import org.canopy.managers.sheets.TableImport;
import org.jspecify.annotations.Nullable;

/** Takes one old table into one of Canopy's, and notes what its ids have become. */
final class TableMigration {
    private final Step step;
    private final OldTable table;
    private final FieldSource idSource;
    private final OldIds ids;
    private final WorkContext context;
    private final Resolver byName;
    private final Ledger.Account account;
    private final Map<SheetColumn, LinkTable> links = new HashMap<>();

    TableMigration(Step step, OldDatabase source, OldTable table, WorkContext onBus, Resolver byName, Ledger ledger) {
        this.step = step;
        this.table = table;
        this.idSource = FieldSource.of(step.mapping().id());
        this.ids = source.ids();
        this.context = onBus;
        this.byName = byName;
        this.account = ledger.open(
                table.place()
                        + (step.mapping().as().isEmpty()
                                ? ""
                                : " (" + step.mapping().as() + ")"),
                step.type());
        step.fields()
                .forEach((column, field) -> source.linkTableOf(field)
                        .ifPresent(pairs -> links.put(
                                column, new LinkTable(pairs, field, ledger.open(pairs.place(), step.type())))));
    }

    void run(PendingRows rows, Overwriting overwriting) {
        Warnings warnings = new Warnings();
        Numbers numbers = table.numbers(
                step.fields().entrySet().stream()
                        .filter(field -> field.getKey().field().kind() == Kind.DECIMAL)
                        .flatMap(field -> field.getValue().columns().stream()),
                warnings);
        TableImport<?> target = new TableImport<>(
                rows,
                context,
                step.type(),
                step.columns(),
                new Reading(numbers, this::resolve, warnings),
                overwriting,
                account);
        if (step.mapping().distinct()) {
            target.expectRepeats();
        }
        List<RowCondition> conditions = step.conditions();
        Predicate<SheetRow> wanted = row ->
                conditions.stream().allMatch(condition -> condition.isMetBy(table.cell(row, condition.column())));
        Map<String, Integer> idCounts = new HashMap<>();
        table.forEach(
                new Warnings(),
                row -> {
                    if (wanted.test(row)) {
                        idCounts.merge(idOf(row), 1, Integer::sum);
                    }
                },
                (row, fault) -> {});
        table.forEach(
                warnings,
                row -> {
                    String skip = step.mapping().skipIfEmpty();
                    if (!wanted.test(row)) {
                        account.count(Fate.SKIPPED);
                    } else if (!step.mapping().distinct()
                            && !idOf(row).isEmpty()
                            && idCounts.getOrDefault(idOf(row), 0) > 1) {
                        reject(
                                row,
                                Phrase.of("migration.idTwice", step.mapping().id(), idOf(row)));
                    } else if (!skip.isEmpty() && table.text(row, skip).isEmpty()) {
                        account.count(Fate.SKIPPED);
                        settle(row, Fate.SKIPPED, OldIds.NOTHING);
                    } else {
                        target.add(new OldRow(row));
                    }
                },
                this::reject);
        target.finish();
        if (idCounts.isEmpty() && !conditions.isEmpty()) {
            warnings.add(
                    0,
                    "migration.noRowWanted",
                    conditions.stream()
                            .map(condition -> condition.column() + ": " + condition.text())
                            .collect(joining(", ")));
        }
        account.warn(warnings);
    }

    /** Comes after all rows are settled. */
    void close() {
        links.values().forEach(link -> link.close(step.from()));
    }

    private final class OldRow implements SourceRow {
        private final SheetRow row;

        OldRow(SheetRow row) {
            this.row = row;
        }

        @Override
        public int line() {
            return row.line();
        }

        @Override
        public Cell cell(SheetColumn column) {
            if (step.gaps().filter(column::equals).isPresent()) {
                return gaps(step.column("parameterIds").orElseThrow());
            }
            FieldSource source = requireNonNull(step.fields().get(column));
            return source.mapping().link().isEmpty()
                    ? source.cell(
                            row.line(),
                            name -> table.cell(row, name),
                            source.mapping().last().isEmpty() ? ByteOrder.INTEL : byteOrder())
                    : new Cell(
                            row.line(),
                            source.mapping().link(),
                            linked(column).values().stream().map(Cell::text).collect(joining("\n")));
        }

        private SortedMap<Integer, Cell> linked(SheetColumn column) {
            LinkTable link = links.get(column);
            return link == null
                    ? new TreeMap<>()
                    : link.listOf(idOf(row), entry -> {
                        if (column.field().reference().isPresent()) {
                            resolve(column.field(), entry, context.place(), List.of());
                        }
                    });
        }

        /** A parameter that was skipped leaves a gap too. */
        private Cell gaps(SheetColumn parameters) {
            FieldSource source = requireNonNull(step.fields().get(parameters));
            SortedMap<Integer, Cell> placed = !source.mapping().link().isEmpty()
                    ? linked(parameters)
                    : source.mapping().columns().isEmpty()
                            ? new TreeMap<>()
                            : source.numbered(name -> table.cell(row, name));
            placed.values().removeIf(entry -> ids.meansNothing(source.mapping().refersTo(), entry));
            return new Cell(
                    row.line(),
                    source.mapping().columns() + source.mapping().link(),
                    requireNonNullElse(ParameterPositions.gapsBetween(placed.keySet()), ""));
        }

        private ByteOrder byteOrder() {
            return step.column("byteOrder")
                            .map(this::cell)
                            .filter(cell -> Sheet.gist(cell.text()).startsWith("motorola"))
                            .isPresent()
                    ? ByteOrder.MOTOROLA
                    : ByteOrder.INTEL;
        }

        @Override
        public void settled(Fate fate, @Nullable Long id) {
            settle(row, fate, id);
        }
    }

    private List<Long> resolve(Field reference, Cell cell, Place place, List<Long> stored) {
        String target = requireNonNull(step.fields().get(new SheetColumn(reference, null)))
                .mapping()
                .refersTo();
        return target.isEmpty() ? byName.idsIn(reference, cell, place, stored) : ids.idsIn(target, cell);
    }

    private void reject(SheetRow row, Phrase fault) {
        account.reject(row.line(), fault);
        settle(row, Fate.REJECTED, null);
    }

    private void settle(SheetRow row, Fate fate, @Nullable Long id) {
        ids.note(step.mapping().name(), idOf(row), id);
        links.values().forEach(link -> link.settle(idOf(row), fate));
    }

    private String idOf(SheetRow row) {
        try {
            return step.mapping().id().isEmpty()
                    ? ""
                    : Cell.trim(idSource.cell(row.line(), name -> table.cell(row, name))
                            .text());
        } catch (FormatException noPartner) {
            // The row is rejected for that once its other cells are read.
            return "";
        }
    }
}
