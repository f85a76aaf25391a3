package org.canopy.managers.migration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.sheet.Lines;
import org.canopy.formats.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** What the ids of one old database have become. They mean something only within it. */
final class OldIds {
    /** Stands for a row that was skipped because it means nothing. */
    static final long NOTHING = 0;

    /** An id without a record is that of a row which was not migrated. */
    private final Map<String, Map<String, Optional<Long>>> byTable = new HashMap<>();

    /** Of several rows for one record, one that was migrated counts. */
    void note(String table, String oldId, @Nullable Long id) {
        byTable.computeIfAbsent(Sheet.gist(table), first -> new HashMap<>())
                .merge(
                        oldId,
                        Optional.ofNullable(id),
                        (known, next) -> known.filter(any -> any != NOTHING).or(() -> next));
    }

    boolean meansNothing(String table, Cell cell) {
        return Optional.of(NOTHING)
                .equals(byTable.getOrDefault(Sheet.gist(table), Map.of()).get(Cell.trim(cell.text())));
    }

    List<Long> idsIn(String table, Cell cell) {
        Map<String, Optional<Long>> known = byTable.getOrDefault(Sheet.gist(table), Map.of());
        return Lines.of(cell).stream()
                .map(oldId -> known.getOrDefault(oldId, Optional.empty())
                        .orElseThrow(() -> new Cell(cell.line(), cell.column(), oldId)
                                .refusal(
                                        known.containsKey(oldId) ? "migration.targetRejected" : "migration.noTarget",
                                        table)))
                .filter(id -> id != NOTHING)
                .toList();
    }
}
