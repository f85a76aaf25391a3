package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.canopy.can.frame.J1939Id;
import org.canopy.can.network.CanId;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.MessageFields;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.derived.DerivedInput;
import org.canopy.managers.sheets.SourceRow.Fate;
import org.canopy.managers.writing.WritableTable;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** Puts rows of one table into a write, a batch at a time. A faulty row is reported and left out, and the caller decides about the others. */
public final class TableImport<D extends Dto> {
    private final PendingRows pending;
    private final Write write;
    private final RecordType<D> type;
    private final List<SheetColumn> columns;
    private final Reading reading;
    private final Overwriting overwriting;
    private final Ledger.Account account;
    private final RowMatcher matcher;
    private final RowValues<D> values;
    private final Map<List<Object>, Integer> firstLines = new HashMap<>();
    private final List<RowDraft> batch = new ArrayList<>();
    private @Nullable ExportedRows<D> exported;
    private boolean repeats;

    /** The context's place is that of the rows which name none. */
    public TableImport(
            PendingRows pending,
            WorkContext context,
            RecordType<D> type,
            List<SheetColumn> columns,
            Reading reading,
            Overwriting overwriting,
            Ledger.Account account) {
        this.pending = pending;
        this.write = pending.write();
        this.type = type;
        this.columns = columns;
        this.reading = reading;
        this.overwriting = overwriting;
        this.account = account;
        this.matcher = new RowMatcher(write, context, type, columns, reading);
        this.values = new RowValues<>(write, type, reading, overwriting, account, pending.fieldRulesOf(type));
    }

    /** Whether rows with these columns can say which records they stand for. */
    public static boolean canMatch(RecordType<?> type, List<SheetColumn> columns) {
        return !RowMatcher.keyColumnsAmong(type, columns).isEmpty();
    }

    /** Lets rows that say which state they were exported from be compared with that. */
    void compareWith(BiFunction<Place, Stamp, Records> states, SheetOptions.OnConflict onConflict) {
        exported = new ExportedRows<>(write, type, columns, reading, account, states, onConflict);
    }

    /** For a table in which many rows stand for one record, so that this is not worth a warning. */
    public void expectRepeats() {
        repeats = true;
    }

    public void add(SourceRow row) {
        batch.add(matcher.placed(row));
        if (batch.size() == Query.MAX_LIMIT) {
            finish();
        }
    }

    /** Works off the rows that are waiting. */
    public void finish() {
        Map<RowDraft, ExportedRows.Origin<D>> origins =
                exported == null ? Map.of() : exported.originsOf(batch, matcher.keyColumns());
        batch.stream().filter(draft -> !origins.containsKey(draft)).forEach(this::match);
        // One query for the records of the whole batch.
        write.changes()
                .all(
                        type,
                        Filter.in(
                                "id",
                                batch.stream()
                                        .flatMap(draft -> Stream.ofNullable(draft.storedId()))
                                        .toList()));
        batch.forEach(draft -> Optional.ofNullable(origins.get(draft))
                .ifPresentOrElse(origin -> takeExported(draft, origin), () -> take(draft)));
        batch.clear();
    }

    private void match(RowDraft draft) {
        if (draft.isSound()) {
            List<Object> key = matcher.readKey(draft);
            if (draft.isSound()) {
                matcher.match(draft);
            }
            if (draft.isSound()) {
                requireFirst(
                        draft,
                        draft.storedId() == null || overwriting != Overwriting.ALWAYS
                                ? key
                                : List.of(draft.storedId()));
            }
        }
    }

    private void requireFirst(RowDraft draft, List<Object> identity) {
        Integer first = firstLines.putIfAbsent(identity, draft.row().line());
        if (first != null && overwriting == Overwriting.ALWAYS) {
            draft.blame(new Problem(null, 0, Phrase.of("sheet.sameKey", first)));
        } else if (first != null && !repeats) {
            account.remark(Weight.WARNING, draft.row().line(), "", Phrase.of("sheet.sameKey", first));
        }
    }

    private void take(RowDraft draft) {
        if (draft.isSound() && draft.storedId() == null && overwriting != Overwriting.ALWAYS) {
            // An earlier row of this batch may have created it.
            matcher.match(draft);
        }
        D present = Optional.ofNullable(draft.storedId())
                .flatMap(id -> write.changes().find(type, id))
                .orElse(null);
        boolean keyIsSound = draft.isSound();
        if (draft.place().busId() != null || !type.has("busId")) {
            values.read(draft, otherColumns(), present, (column, cell) -> false);
        }
        put(
                draft,
                present,
                present == null
                        ? values.ofNewRecord(draft, keyIsSound)
                        : values.changesTo(draft, present, draft.values()));
    }

    private void takeExported(RowDraft draft, ExportedRows.Origin<D> origin) {
        ExportedRows<D> states = requireNonNull(exported);
        D then = origin.record();
        requireFirst(draft, List.of(then.id()));
        values.read(draft, otherColumns(), then, (column, cell) -> states.namesTheSame(column, cell, origin));
        D present = write.changes().find(type, then.id()).orElse(null);
        if (!draft.isSound()) {
            draft.reject(account);
        } else if (present != null) {
            states.merge(draft, then, present)
                    .ifPresentOrElse(
                            wanted -> put(draft, present, values.changesTo(draft, present, wanted)),
                            () -> account.count(Fate.REJECTED));
        } else {
            states.fateOfDeleted(draft, then).ifPresentOrElse(account::count, () -> {
                RowDraft plain = matcher.placed(draft.row());
                match(plain);
                take(plain);
            });
        }
    }

    private List<SheetColumn> otherColumns() {
        return columns.stream().filter(column -> !matcher.isKey(column)).toList();
    }

    private void put(RowDraft draft, @Nullable D present, Values changed) {
        Fate fate = present == null ? Fate.SKIPPED : Fate.UNCHANGED;
        D record = present;
        if (draft.isSound() && overwriting != Overwriting.NEVER && !changed.isEmpty()) {
            fate = present == null ? Fate.CREATED : Fate.UPDATED;
            record = stage(draft, present, changed);
        }
        if (!draft.isSound()) {
            draft.reject(account);
        } else if (record != null
                && write.changes().changes(RecordKey.of(record))
                && (fate != Fate.UNCHANGED || ChangeSet.isTemporary(record.id()))) {
            pending.add(RecordKey.of(record), draft.row(), fate, columns, account);
        } else {
            account.count(record == null ? fate : Fate.UNCHANGED);
            draft.row().settled(record == null ? fate : Fate.UNCHANGED, record == null ? null : record.id());
        }
    }

    /** What a record has against itself costs only its row, and not the others that stand for the same one. */
    private D stage(RowDraft draft, @Nullable D present, Values changed) {
        WritableTable<D> table = write.table(type);
        DerivedInput<D> derived = new DerivedInput<>(
                write.changes(), type, present, present == null ? withOneId(draft, changed) : changed);
        D record = table.draftOf(write, present, derived.stored());
        try {
            record = derived.applyTo(record);
        } catch (InvalidException e) {
            e.problems().forEach(draft::blame);
        }
        if (record instanceof BusDto bus && present != null) {
            // A row is an edit, which takes more than an import onto the bus does.
            write.context().actor().require(Right.CONFIGURE_BUS, bus.place());
        }
        table.violationsIn(write.context(), List.of(new RowChange<>(type, present, record)))
                .forEach(violation -> draft.blame(violation.problem()));
        if (draft.isSound()) {
            write.changes().put(record);
            if (present == null) {
                afterCreating(draft, record);
            }
        }
        return record;
    }

    /** People make a new row by copying one and changing its key, so the id counts where its parts say otherwise. */
    private Values withOneId(RowDraft draft, Values row) {
        if (!(row.get("canId") instanceof Integer id)) {
            return row;
        }
        Values own = Optional.of(id)
                .filter(any -> Boolean.TRUE.equals(row.get("extended")))
                .flatMap(value -> J1939Id.in(new CanId(value, true)))
                .map(parts -> Values.of("pgn", parts.pgn())
                        .with("priority", parts.priority())
                        .with("sourceAddress", parts.source())
                        .with("destinationAddress", parts.destination()))
                .orElse(Values.NONE);
        if (!row.only(name -> MessageFields.ID_PARTS.contains(name) && row.get(name) != null)
                .differingFrom(own)
                .isEmpty()) {
            account.remark(Weight.WARNING, draft.row().line(), "canId", Phrase.of("sheet.idWins", CanId.hex(id)));
        }
        return row.only(name -> !MessageFields.ID_PARTS.contains(name));
    }

    /** What is on a bus comes as it is, since the file has its own rows for pins and messages. */
    private void afterCreating(RowDraft draft, D record) {
        if (overwriting != Overwriting.ALWAYS) {
            matcher.indexAt(draft.place()).add(type.keysOf(record));
        }
        if (!type.isBusContent()) {
            write.table(type)
                    .requireRights(
                            write.context().at(write.placeOf(record)), List.of(new RowChange<>(type, null, record)));
            try {
                write.table(type).furnish(write, record);
            } catch (InvalidException e) {
                e.problems().forEach(draft::blame);
                write.changes().delete(record);
            }
        }
    }
}
