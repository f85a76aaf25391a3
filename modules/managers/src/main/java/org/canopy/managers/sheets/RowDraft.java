package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.formats.FormatException;
import org.canopy.formats.csv.Cell;
import org.jspecify.annotations.Nullable;

/** A row while it is worked on: its place, its values so far, and its faults. */
final class RowDraft {
    private final RecordType<?> type;
    private final SourceRow row;
    private final List<SheetColumn> columns;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final List<Problem> faults = new ArrayList<>();
    private Place place;
    private @Nullable Long storedId;

    RowDraft(RecordType<?> type, SourceRow row, List<SheetColumn> columns, Place place) {
        this.type = type;
        this.row = row;
        this.columns = columns;
        this.place = place;
    }

    SourceRow row() {
        return row;
    }

    List<SheetColumn> columns() {
        return columns;
    }

    Place place() {
        return place;
    }

    void moveTo(Place place) {
        this.place = place;
    }

    /** Null for a new record. */
    @Nullable
    Long storedId() {
        return storedId;
    }

    void match(long storedId) {
        this.storedId = storedId;
    }

    Values values() {
        return new Values(values);
    }

    @Nullable
    Object get(String field, @Nullable Object otherwise) {
        return values.getOrDefault(field, otherwise);
    }

    void set(String field, @Nullable Object value) {
        values.put(field, value);
    }

    /** Notes it as a fault if the cell or its reading is refused. */
    void read(SheetColumn column, Consumer<Cell> reading) {
        try {
            reading.accept(row.cell(column));
        } catch (FormatException e) {
            faults.add(Problem.inField(column.field().name(), e.phrase()));
        }
    }

    /** A fault of a field is put at its cell, unless that has one already. */
    void blame(Problem problem) {
        String field = problem.field();
        if (field == null) {
            faults.add(problem);
        } else if (faults.stream().noneMatch(fault -> field.equals(fault.field()))) {
            faults.add(Problem.inField(field, Phrase.of("sheet.in", nameOfCell(field), problem.message())));
        }
    }

    boolean isSound() {
        return faults.isEmpty();
    }

    void reject(Ledger.Account account) {
        faults.forEach(fault -> account.remark(
                RowRemark.Weight.ERROR, row.line(), requireNonNullElse(fault.field(), ""), fault.message()));
        account.count(SourceRow.Fate.REJECTED);
        row.settled(SourceRow.Fate.REJECTED, null);
    }

    private Object nameOfCell(String field) {
        return columns.stream()
                .filter(column -> column.field().name().equals(field))
                .findFirst()
                .<Object>map(column -> row.cell(column).column())
                .orElseGet(() -> Phrase.of(
                        "sheet.missingColumn",
                        type.findField(field).<Object>map(Field::title).orElse(field)));
    }
}
