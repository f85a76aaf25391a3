package org.canopy.managers.migration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.formats.legacy.FieldSource;
import org.canopy.formats.legacy.LegacySource;
import org.canopy.formats.legacy.Mapping;
import org.canopy.managers.sheets.Ledger;

/** An old database while it is migrated. All tables that the mapping reads are opened and checked first. */
final class OldDatabase {
    /** How a table is read. */
    private record Use(String table, List<String> columns, List<Mapping.Join> joins) {
        static Use of(Step step) {
            return new Use(step.from(), step.oldColumns(), step.mapping().join());
        }

        static Use of(FieldSource linked) {
            return new Use(linked.mapping().link(), linked.columns(), List.of());
        }
    }

    private final String name;
    private final String busName;
    private final Map<Use, OldTable> tables = new HashMap<>();
    private final OldIds ids = new OldIds();

    OldDatabase(LegacySource source, String busName, List<Step> steps, Ledger ledger) {
        name = source.name();
        this.busName = busName;
        Set<String> unused = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        unused.addAll(source.tables().keySet());
        Consumer<Use> open = use -> {
            unused.remove(use.table());
            use.joins().forEach(join -> unused.remove(join.table()));
            OldTable.of(source, use.table(), use.columns(), use.joins())
                    .ifPresentOrElse(
                            found -> tables.put(use, found),
                            () -> ledger.remark(new RowRemark(
                                    Weight.WARNING, name, null, "", Phrase.of("migration.tableMissing", use.table()))));
        };
        for (Step step : steps) {
            open.accept(Use.of(step));
            step.fields().values().stream()
                    .filter(field -> !field.mapping().link().isEmpty())
                    .forEach(field -> open.accept(Use.of(field)));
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
        return Optional.ofNullable(tables.get(Use.of(step)));
    }

    Optional<OldTable> linkTableOf(FieldSource field) {
        return Optional.ofNullable(tables.get(Use.of(field)));
    }
}
