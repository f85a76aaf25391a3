package org.canopy.managers.migration;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.functions.ParameterPositions;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.csv.Cell;
import org.canopy.formats.legacy.FieldSource;
import org.canopy.managers.sheets.Ledger;
import org.canopy.managers.sheets.SourceRow.Fate;

/** The rows of a table of pairs, by the id of the row whose list they make up. Each shares that row's fate. */
final class LinkTable {
    private final Ledger.Account account;
    private final Map<String, List<Cell>> entries = new LinkedHashMap<>();

    /** By the lines of the rows, if those state one. */
    private final Map<Integer, Integer> positions = new HashMap<>();

    LinkTable(OldTable table, FieldSource source, Ledger.Account account) {
        this.account = account;

        Warnings warnings = new Warnings();
        table.forEach(
                warnings,
                row -> {
                    if (!source.mapping().at().isEmpty()) {
                        positions.put(
                                row.line(),
                                positionIn(table.cell(row, source.mapping().at())));
                    }
                    add(
                            table.text(row, source.mapping().by()),
                            source.cell(row.line(), column -> table.cell(row, column)));
                },
                (row, fault) -> account.reject(row.line(), fault));
        account.warn(warnings);
    }

    /** By their positions. An entry that cannot be resolved is rejected alone, at its own row. */
    SortedMap<Integer, Cell> listOf(String ownerId, Consumer<Cell> resolution) {
        List<Cell> cells = entries.getOrDefault(ownerId, new ArrayList<>());
        cells.removeIf(cell -> {
            try {
                resolution.accept(cell);
                return false;
            } catch (FormatException e) {
                account.reject(cell.line(), e.phrase());
                return true;
            }
        });
        SortedMap<Integer, Cell> placed = new TreeMap<>();
        cells.forEach(cell -> placed.put(positions.getOrDefault(cell.line(), placed.size() + 1), cell));
        return placed;
    }

    void settle(String ownerId, Fate fate) {
        requireNonNullElse(entries.remove(ownerId), List.<Cell>of()).forEach(cell -> {
            if (fate == Fate.REJECTED) {
                account.reject(cell.line(), Phrase.of("migration.ownerRejected", ownerId));
            } else {
                account.count(fate);
            }
        });
    }

    /** What is left belongs to no row. */
    void close(String ownerTable) {
        entries.forEach((ownerId, cells) -> cells.forEach(
                cell -> account.reject(cell.line(), Phrase.of("migration.noOwner", ownerId, ownerTable))));
    }

    private void add(String ownerId, Cell entry) {
        List<Cell> list = entries.computeIfAbsent(ownerId, first -> new ArrayList<>());
        Optional<Cell> twin =
                list.stream().filter(other -> other.text().equals(entry.text())).findFirst();
        Integer position = positions.get(entry.line());
        if (position != null
                && !entry.isBlank()
                && twin.isEmpty()
                && list.stream().anyMatch(other -> position.equals(positions.get(other.line())))) {
            throw new FormatException(entry.line(), Phrase.of("code.positionTaken", position, ParameterPositions.LAST));
        }
        twin.ifPresent(
                first -> account.remark(Weight.WARNING, entry.line(), "", Phrase.of("sheet.sameKey", first.line())));
        if (entry.isBlank() || twin.isPresent()) {
            account.count(entry.isBlank() ? Fate.SKIPPED : Fate.UNCHANGED);
        } else {
            list.add(entry);
        }
    }

    private static int positionIn(Cell cell) {
        String text = Cell.trim(cell.text());
        if (!text.matches("0*[1-9]\\d{0,2}") || Integer.parseInt(text) > ParameterPositions.LAST) {
            throw new FormatException(
                    cell.line(), Phrase.of("code.positionTaken", Cell.excerpt(text), ParameterPositions.LAST));
        }
        return Integer.parseInt(text);
    }
}
