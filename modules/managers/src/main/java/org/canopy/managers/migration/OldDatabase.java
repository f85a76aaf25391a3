package org.canopy.managers.migration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.formats.legacy.FieldSource;
import org.canopy.formats.legacy.LegacySource;
import org.canopy.formats.legacy.Mapping;
import org.canopy.managers.sheets.Ledger;

/** An old database while it is migrated. All tables that the mapping reads are opened and checked first. */
final class OldDatabase {
    private final String name;
    private final String busName;
    private final Map<List<Object>, OldTable> tables = new HashMap<>();
    private final OldIds ids = new OldIds();

    OldDatabase(LegacySource source, Mapping mapping, List<Step> steps, Ledger ledger) {
        name = source.name();
        busName = mapping.buses().getOrDefault(name, source.title());
        Set<String> unused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        unused.addAll(source.tables().keySet());
        BiConsumer<String, List<String>> open = (table, columns) -> {
            unused.remove(table);
            OldTable.of(source, table, columns)
                    .ifPresentOrElse(
                            found -> tables.put(List.of(table, columns), found),
                            () -> ledger.remark(new RowRemark(
                                    Weight.WARNING, name, null, "", Phrase.of("migration.tableMissing", table))));
        };
        for (Step step : steps) {
            open.accept(step.mapping().from(), step.oldColumns());
            step.fields().values().stream()
                    .filter(field -> !field.mapping().link().isEmpty())
                    .forEach(field -> open.accept(field.mapping().link(), field.columns()));
        }
        if (!unused.isEmpty()) {
            ledger.remark(new RowRemark(
                    Weight.WARNING, name, null, "", Phrase.of("migration.tablesUnused", String.join(", ", unused))));
        }
    }

    String name() {
        return name;
    }

    String busName() {
        return busName;
    }

    OldIds ids() {
        return ids;
    }

    Optional<OldTable> tableOf(Step step) {
        return Optional.ofNullable(tables.get(List.of(step.mapping().from(), step.oldColumns())));
    }

    Optional<OldTable> linkTableOf(FieldSource field) {
        return Optional.ofNullable(tables.get(List.of(field.mapping().link(), field.columns())));
    }
}
