package org.canopy.managers.sheets;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.canopy.dto.access.Place;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.formats.csv.Cell;
import org.jspecify.annotations.Nullable;

/** Reads the references of a row that is on no bus, such as a route's. Another cell names the bus of each. */
record ScopedCells(RowDraft row, Resolver references) {

    /** A message beside a signal only says where that signal is. */
    @Nullable
    Long idIn(Field reference, Cell cell, @Nullable Object stored) {
        Field scope = reference.scope().orElseThrow();
        if (cell.isBlank() || filled(field -> isOwner(reference, field)).isPresent()) {
            return null;
        }
        Cell bus = filled(scope::equals).orElseThrow(() -> cell.refusal("sheet.needsBus", scope.title()));
        Place place = new Place(
                row.place().siteId(),
                references.idsIn(scope, bus, row.place(), List.of()).get(0));
        Cell named = filled(field -> isOwner(field, reference))
                .map(owner -> Cell.trim(owner.text()) + ".")
                .filter(owner -> !Cell.trim(cell.text()).startsWith(owner))
                .map(owner -> new Cell(cell.line(), cell.column(), owner + Cell.trim(cell.text())))
                .orElse(cell);
        return references
                .idsIn(reference, named, place, new FieldValue(reference, stored).referencedIds())
                .get(0);
    }

    private Optional<Cell> filled(Predicate<Field> wanted) {
        return row.columns().stream()
                .filter(column -> wanted.test(column.field()))
                .map(row.row()::cell)
                .filter(cell -> !cell.isBlank())
                .findFirst();
    }

    private static boolean isOwner(Field whole, Field part) {
        return whole.scope().isPresent()
                && whole.scope().equals(part.scope())
                && part.target().owner().map(Field::target).equals(Optional.of(whole.target()));
    }
}
