package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueTable;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.grid.GridEdits;
import org.canopy.dto.grid.GridFault;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.Positions;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.csv.Numbers;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.generic.Edits;
import org.canopy.managers.rules.Violation;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** Puts the edits of a grid into a write, and finds the cell of each fault. */
final class GridSave<D extends Dto> {
    private final Write write;
    private final Edits edits;
    private final RecordType<D> type;
    private final List<SheetColumn> columns;
    private final Reading reading;
    private final Map<String, Long> idsByKey = new HashMap<>();
    private final List<GridFault> faults = new ArrayList<>();

    GridSave(Write write, Edits edits, RecordType<D> type, List<SheetColumn> columns) {
        this.write = write;
        this.edits = edits;
        this.type = type;
        this.columns = columns;
        reading = new Reading(new Numbers(false, Stream::empty, new Warnings()), new NameLookup(write), new Warnings());
    }

    /** A signal that a colleague has moved to another message is no row of this grid any more. */
    static Filter ownedAs(RecordType<?> type, Values preset) {
        return Filter.like(preset.only(
                name -> type.owner().filter(owner -> owner.name().equals(name)).isPresent()));
    }

    List<GridFault> of(Values preset, GridEdits wanted) {
        List<Long> ids =
                wanted.lines().stream().flatMap(line -> line.id().stream()).toList();
        Filter own = Filter.in("id", ids)
                .and(ownedAs(type, preset))
                .and(write.table(type).readable(write.context()));
        Map<Long, D> stored = write.changes().all(type, own).stream().collect(toMap(Dto::id, Function.identity()));
        for (GridEdits.Line line : wanted.lines()) {
            D present = line.id().map(stored::get).orElse(null);
            try {
                put(line, present, preset);
            } catch (StaleException e) {
                Integer version = requireNonNull(present).version();
                faults.add(new GridFault(line.key(), null, e.summary(), version));
                e.problems()
                        .forEach(problem ->
                                faults.add(new GridFault(line.key(), problem.field(), problem.message(), version)));
            } catch (InvalidException | NotFoundException | InUseException e) {
                blame(line.key(), e);
            }
        }
        if (type.has("position")) {
            arrange(wanted.order());
        }
        // The rules would blame others for what a faulty row has not done.
        if (faults.isEmpty()) {
            write.violations().forEach(this::blame);
        }
        if (faults.isEmpty()) {
            write.commit();
        }
        return faults;
    }

    private void put(GridEdits.Line line, @Nullable D present, Values preset) {
        if (present == null && line.id().isPresent()) {
            if (!line.deleted()) {
                faults.add(new GridFault(line.key(), null, Phrase.of("grid.gone"), null));
            }
        } else if (present != null && line.deleted()) {
            idsByKey.put(line.key(), present.id());
            edits.delete(write, type, present, line.version());
        } else if (present != null) {
            idsByKey.put(line.key(), present.id());
            edits.requireVersion(write, type, present, line.version());
            valuesOf(line, present).ifPresent(values -> edits.update(write, type, present, line.version(), values));
        } else {
            valuesOf(line, null).ifPresent(values -> {
                D created = edits.create(write, type, preset.with(values));
                write.table(type).furnish(write, created);
                idsByKey.put(line.key(), created.id());
            });
        }
    }

    /** Empty if a cell cannot be read. */
    private Optional<Values> valuesOf(GridEdits.Line line, @Nullable D present) {
        Values stored = present == null ? Values.NONE : SheetColumn.valuesOf(type, present, columns, write.changes());
        Values values = Values.NONE;
        int known = faults.size();
        for (SheetColumn column : columns) {
            String name = column.field().name();
            String text = line.cells().get(column.key());
            if (text != null && !(present == null && text.isBlank())) {
                try {
                    Cell cell = GridCells.cellOf(column, text, write.context().locale());
                    Optional<ValueTable> table =
                            column.field().holds(ValueLabel.class) ? valueTable(text.strip()) : Optional.empty();
                    values = values.with(
                            name,
                            table.isPresent()
                                    ? table.get().valueLabels()
                                    : reading.value(
                                            column,
                                            cell,
                                            stored.with(values).get(name),
                                            write.context().place()));
                } catch (FormatException e) {
                    faults.add(new GridFault(line.key(), name, GridCells.forTyping(e.phrase()), null));
                }
            }
        }
        line.cells().keySet().stream()
                .filter(key -> columns.stream().noneMatch(column -> column.key().equals(key)))
                .forEach(key -> faults.add(new GridFault(line.key(), null, Phrase.of("grid.noColumn", key), null)));
        return faults.size() == known ? Optional.of(values) : Optional.empty();
    }

    /** The name of one stands for its labels. */
    private Optional<ValueTable> valueTable(String name) {
        return Optional.ofNullable(write.context().place().busId())
                .flatMap(busId ->
                        write.changes().get(BusDto.class, busId).definitions().valueTable(name));
    }

    /** As few as possible get a new position. */
    private void arrange(List<String> order) {
        List<Long> ids = order.stream()
                .flatMap(key -> Optional.ofNullable(idsByKey.get(key)).or(() -> Notation.wholeNumber(key)).stream())
                .distinct()
                .toList();
        Map<Long, D> byId = write.changes().all(type, Filter.in("id", ids)).stream()
                .filter(record -> write.placeOf(record).equals(write.context().place()))
                .collect(toMap(Dto::id, Function.identity()));
        List<D> records = ids.stream().filter(byId::containsKey).map(byId::get).toList();
        long[] positions = Positions.arrange(records.stream()
                .<@Nullable Long>map(record -> ChangeSet.isTemporary(record.id())
                        ? null
                        : (Long) type.field("position").valueIn(record))
                .toList());
        for (int index = 0; index < positions.length; index++) {
            write.changes().put(type.with(records.get(index), "position", positions[index]));
        }
    }

    private void blame(String row, RefusalException refusal) {
        refusal.problems().forEach(problem -> faults.add(new GridFault(row, problem.field(), problem.message(), null)));
        if (refusal.problems().isEmpty()) {
            faults.add(new GridFault(row, null, refusal.summary(), null));
        }
    }

    private void blame(Violation violation) {
        faults.add(idsByKey.entrySet().stream()
                .filter(row -> violation.record().equals(new RecordKey(type, row.getValue())))
                .findFirst()
                .map(row -> new GridFault(row.getKey(), violation.field(), violation.message(), null))
                .orElseGet(() -> new GridFault(
                        "",
                        null,
                        Refusal.naming(List.of(violation), write.captions()).get(0),
                        null)));
    }
}
