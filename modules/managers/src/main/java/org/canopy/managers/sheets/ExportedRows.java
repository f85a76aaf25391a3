package org.canopy.managers.sheets;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;
import org.canopy.formats.FormatException;
import org.canopy.formats.csv.Cell;
import org.canopy.managers.writing.Write;

/**
 * Knows what the rows of an export said when they were written. So only the cells that the user has changed are
 * applied, and what others have changed since stays. A row that has another key or bus by now is a plain row.
 */
final class ExportedRows<D extends Dto> {
    /** A row's record as it was exported, and the names that its references had then. */
    record Origin<D extends Dto>(D record, Spelling spelling) {}

    private final Write write;
    private final RecordType<D> type;
    private final List<SheetColumn> columns;
    private final Reading reading;
    private final Ledger.Account account;
    private final BiFunction<Place, Stamp, Records> states;
    private final SheetOptions.OnConflict onConflict;
    private boolean warnedOfStamp;

    /** The states are by place and stamp. */
    ExportedRows(
            Write write,
            RecordType<D> type,
            List<SheetColumn> columns,
            Reading reading,
            Ledger.Account account,
            BiFunction<Place, Stamp, Records> states,
            SheetOptions.OnConflict onConflict) {
        this.write = write;
        this.type = type;
        this.columns = columns;
        this.reading = reading;
        this.account = account;
        this.states = states;
        this.onConflict = onConflict;
    }

    /** Of those placed drafts that still stand for the record that they were exported from. */
    Map<RowDraft, Origin<D>> originsOf(List<RowDraft> drafts, List<SheetColumn> keyColumns) {
        Map<Records, Map<RowDraft, Long>> byState = new LinkedHashMap<>();
        for (RowDraft draft : columns.contains(SheetColumn.stampOf(type)) ? drafts : List.<RowDraft>of()) {
            stampOf(draft)
                    .ifPresent(stamp -> byState.computeIfAbsent(
                                    states.apply(draft.place(), stamp), first -> new LinkedHashMap<>())
                            .put(draft, stamp.id()));
        }
        Map<RowDraft, Origin<D>> origins = new HashMap<>();
        byState.forEach((state, ids) -> {
            Map<Long, D> records = state.all(type, Filter.in("id", ids.values())).stream()
                    .collect(toMap(Dto::id, Function.identity()));
            Spelling spelling = new RecordNames(state::keys)
                    .spelling(
                            write.context().locale(),
                            records.values().stream()
                                    .flatMap(record -> type.references().stream()
                                            .map(field -> new FieldValue(field, field.valueIn(record)))));
            ids.forEach((draft, id) -> Optional.ofNullable(records.get(id))
                    .filter(record -> isAt(draft.place(), record))
                    .map(record -> new Origin<>(record, spelling))
                    .filter(origin -> keepsItsKey(draft, keyColumns, origin))
                    .ifPresent(origin -> origins.put(draft, origin)));
        });
        // One query finds out which of them are still there.
        write.changes()
                .all(
                        type,
                        Filter.in(
                                "id",
                                origins.values().stream()
                                        .map(origin -> origin.record().id())
                                        .toList()));
        return origins;
    }

    /** Whether the cell still names what it did. That may have another name by now, or be gone. */
    boolean namesTheSame(SheetColumn column, Cell cell, Origin<D> origin) {
        Field field = column.field();
        return field.reference().isPresent()
                && Reading.spells(cell, origin.spelling().namesOf(field, field.valueIn(origin.record())));
    }

    /** The cells of a row that differ from the export, over the record as it is now. Empty if a conflict is open. */
    Optional<Values> merge(RowDraft draft, D exported, D present) {
        Values then = valuesOf(exported);
        Values now = valuesOf(present);
        Values row = then.with(draft.values());
        Values merged = Values.NONE;
        boolean open = false;
        List<Phrase> overtaken = new ArrayList<>();
        for (SheetColumn column : columns.stream()
                .filter(column -> column.field().access() != Access.Mode.READ_ONLY)
                .toList()) {
            Object wanted = column.valueIn(row);
            boolean byUser = !Objects.equals(wanted, column.valueIn(then));
            boolean byOthers = !Objects.equals(column.valueIn(now), column.valueIn(then))
                    && !Objects.equals(column.valueIn(now), wanted);
            if (byOthers && !byUser && isChangedByOthers(exported)) {
                overtaken.add(Phrase.of("sheet.cellNow", column.title(), textOf(column, now)));
            }
            if (byUser && byOthers) {
                report(
                        draft,
                        column.field().name(),
                        Phrase.of(
                                "sheet.conflict",
                                draft.row().cell(column).column(),
                                write.captions().fullName(present),
                                textOf(column, then),
                                textOf(column, row),
                                textOf(column, now)));
                open |= onConflict == SheetOptions.OnConflict.REFUSE;
            }
            if (byUser && (!byOthers || onConflict == SheetOptions.OnConflict.TAKE)) {
                String field = column.field().name();
                merged = merged.with(
                        field,
                        column.language() != null && now.with(merged).get(field) instanceof Texts texts
                                ? texts.with(column.language().tag(), String.valueOf(wanted))
                                : wanted);
            }
        }
        overtaken.stream()
                .reduce((first, second) -> Phrase.of("count.list", first, second))
                .ifPresent(cells -> account.remark(
                        RowRemark.Weight.WARNING,
                        draft.row().line(),
                        "",
                        Phrase.of("sheet.othersStay", write.captions().fullName(present), cells)));
        return open ? Optional.empty() : Optional.of(merged);
    }

    /** What becomes of a row whose record has been deleted since. Empty if it is to be created anew. */
    Optional<SourceRow.Fate> fateOfDeleted(RowDraft draft, D exported) {
        Phrase title = Phrase.of("undo.record", type.singular(), type.labelOf(exported));
        if (draft.values().differingFrom(valuesOf(exported)).isEmpty()) {
            account.remark(RowRemark.Weight.WARNING, draft.row().line(), "", Phrase.of("sheet.staysDeleted", title));
            return Optional.of(SourceRow.Fate.SKIPPED);
        }
        report(draft, "", Phrase.of("sheet.conflictDeleted", title));
        return switch (onConflict) {
            case REFUSE -> Optional.of(SourceRow.Fate.REJECTED);
            case KEEP -> Optional.of(SourceRow.Fate.SKIPPED);
            case TAKE -> Optional.empty();
        };
    }

    private Values valuesOf(D record) {
        return SheetColumn.valuesOf(type, record, columns, write.changes());
    }

    /** And not only by what follows from this file. */
    private boolean isChangedByOthers(D exported) {
        return write.changes()
                .before()
                .find(type, exported.id())
                .filter(stored -> !type.changes(exported, stored).isEmpty())
                .isPresent();
    }

    private void report(RowDraft draft, String field, Phrase conflict) {
        boolean open = onConflict == SheetOptions.OnConflict.REFUSE;
        account.remark(
                open ? RowRemark.Weight.CONFLICT : RowRemark.Weight.WARNING,
                draft.row().line(),
                field,
                open
                        ? conflict
                        : Phrase.of(
                                onConflict == SheetOptions.OnConflict.KEEP ? "sheet.kept" : "sheet.taken", conflict));
    }

    private String textOf(SheetColumn column, Values values) {
        Object value = column.valueIn(values);
        return Cell.excerpt(
                value instanceof String text ? text : write.captions().text(column.field(), value));
    }

    private Optional<Stamp> stampOf(RowDraft draft) {
        try {
            Cell cell = draft.row().cell(SheetColumn.stampOf(type));
            Optional<Stamp> stamp = Stamp.parse(cell.text());
            if (stamp.isEmpty() && !cell.isBlank() && !warnedOfStamp) {
                warnedOfStamp = true;
                account.remark(
                        RowRemark.Weight.WARNING,
                        cell.line(),
                        "",
                        Phrase.of("sheet.badStamp", cell.column(), Cell.excerpt(cell.text())));
            }
            return stamp.filter(any -> draft.isSound());
        } catch (FormatException brokenCell) {
            // Reading the row reports it.
            return Optional.empty();
        }
    }

    private boolean isAt(Place place, D record) {
        return place.asValues()
                        .only(type::has)
                        .differingFrom(type.valuesOf(record))
                        .isEmpty()
                && write.context().actor().may(write.table(type).readRight(), write.placeOf(record));
    }

    /** The user may have meant a rename, or have sorted the rows without their last column. */
    private boolean keepsItsKey(RowDraft draft, List<SheetColumn> keyColumns, Origin<D> origin) {
        boolean kept = keyColumns.stream().allMatch(column -> keeps(draft, column, origin));
        if (!kept) {
            account.remark(
                    RowRemark.Weight.WARNING,
                    draft.row().line(),
                    "",
                    Phrase.of("sheet.otherKey", type.singular(), type.labelOf(origin.record())));
        }
        return kept;
    }

    private boolean keeps(RowDraft draft, SheetColumn column, Origin<D> origin) {
        Object then = column.field().valueIn(origin.record());
        try {
            Cell cell = draft.row().cell(column);
            return namesTheSame(column, cell, origin) || Objects.equals(reading.value(column, cell, then, draft), then);
        } catch (FormatException unreadable) {
            return false;
        }
    }
}
