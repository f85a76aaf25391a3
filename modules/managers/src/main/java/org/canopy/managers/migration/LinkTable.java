package org.canopy.managers.migration;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.RowRemark.Weight;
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
    private final String name;

    LinkTable(OldTable table, FieldSource source, Ledger.Account account) {
        this.account = account;
        this.name = source.mapping().link();
        Warnings warnings = new Warnings();
        table.forEach(
                warnings,
                row -> {
                    try {
                        add(
                                table.text(row, source.mapping().by()),
                                source.cell(row.line(), column -> table.cell(row, column)));
                    } catch (FormatException e) {
                        account.reject(row.line(), e.phrase());
                    }
                },
                (row, fault) -> account.reject(row.line(), fault));
        account.warn(warnings);
    }

    /** An entry that cannot be resolved is rejected alone, at its own row. */
    Cell listOf(String ownerId, int line, Consumer<Cell> resolution) {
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
        return new Cell(line, name, cells.stream().map(Cell::text).collect(joining("\n")));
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
        twin.ifPresent(
                first -> account.remark(Weight.WARNING, entry.line(), "", Phrase.of("sheet.sameKey", first.line())));
        if (entry.isBlank() || twin.isPresent()) {
            account.count(entry.isBlank() ? Fate.SKIPPED : Fate.UNCHANGED);
        } else {
            list.add(entry);
        }
    }
}
