package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.formats.csv.Cell;
import org.canopy.managers.generic.Arrival;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Receipt;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.sheets.SourceRow.Fate;
import org.jspecify.annotations.Nullable;

/** Takes rows into one table, a batch at a time. A faulty row is reported and left out, and the caller decides about the others. */
public final class TableImport<D extends Dto> {
    /**
     * What stays the same for all tables of one transaction.
     *
     * @param refused the faults of the rows that spoiled earlier attempts, by their source and line
     */
    public record Setting(
            Managers managers,
            Records records,
            Requests requests,
            RowWriter writer,
            Map<List<Object>, List<Problem>> refused) {}

    private final Setting setting;
    private final Manager<D> table;
    private final RecordType<D> type;
    private final WorkContext context;
    private final List<SheetColumn> columns;
    private final Reading reading;
    private final Overwriting overwriting;
    private final Ledger.Account account;
    private final RowMatcher matcher;
    private final Function<Values, List<Problem>> fieldRules;
    private final Map<List<Object>, Integer> firstLines = new HashMap<>();
    private final Set<Place> begun = new HashSet<>();
    private final Set<SheetColumn> ignored = new HashSet<>();
    private final List<Draft> batch = new ArrayList<>();

    public TableImport(
            Setting setting,
            WorkContext context,
            RecordType<D> type,
            List<SheetColumn> columns,
            Reading reading,
            Overwriting overwriting,
            Ledger.Account account) {
        this.setting = setting;
        this.table = setting.managers().of(type);
        this.type = type;
        this.context = context;
        this.columns = columns;
        this.reading = reading;
        this.overwriting = overwriting;
        this.account = account;
        this.matcher = new RowMatcher(table, context, columns, reading, new NameLookup(setting.managers(), context));
        this.fieldRules = setting.requests().rulesOf(type);
    }

    /** Whether rows with these columns can say which records they stand for. */
    public static boolean canMatch(RecordType<?> type, List<SheetColumn> columns) {
        return !RowMatcher.keyColumnsAmong(type, columns).isEmpty();
    }

    /** Where a row belongs, as far as that can be read. */
    Place placeOf(SourceRow row) {
        return matcher.placed(row).place();
    }

    public void add(SourceRow row) {
        Draft draft = matcher.placed(row);
        setting.refused()
                .getOrDefault(List.of(account.source(), row.line()), List.of())
                .forEach(draft::blame);
        if (draft.isSound()) {
            List<Object> key = matcher.readKey(draft);
            Integer first = draft.isSound() ? firstLines.putIfAbsent(key, row.line()) : null;
            if (first != null) {
                meetAgain(draft, first);
            }
            if (draft.isSound()) {
                matcher.match(draft);
            }
        }
        batch.add(draft);
        if (batch.size() == Query.MAX_LIMIT) {
            finish();
        }
    }

    /** Works off the rows that are waiting. */
    public void finish() {
        Set<Long> ids = batch.stream()
                .flatMap(draft -> Stream.ofNullable(draft.storedId()))
                .collect(toSet());
        Map<Long, D> stored = ids.isEmpty()
                ? Map.of()
                : table.page(context.at(Place.COMPANY), Query.of(Filter.in("id", ids))).items().stream()
                        .collect(toMap(Dto::id, Function.identity()));
        Map<Place, Map<Draft, Arrival<D>>> together = new LinkedHashMap<>();
        for (Draft draft : batch) {
            D present = draft.storedId() == null ? null : stored.get(draft.storedId());
            arrivalOf(draft, present).ifPresent(arrival -> {
                if (setting.writer().takesTogether(table, arrival)) {
                    together.computeIfAbsent(draft.place(), place -> new LinkedHashMap<>())
                            .put(draft, arrival);
                } else {
                    settle(
                            draft,
                            setting.writer()
                                    .storeAlone(
                                            at(draft.place()),
                                            table,
                                            arrival,
                                            account.source(),
                                            draft.row().line()));
                }
            });
        }
        together.forEach(this::store);
        batch.clear();
        setting.writer().forget();
    }

    private void meetAgain(Draft draft, int firstLine) {
        Phrase again = Phrase.of("sheet.sameKey", firstLine);
        if (overwriting == Overwriting.ALWAYS) {
            draft.blame(new Problem(null, 0, again));
            return;
        }
        account.remark(Weight.WARNING, draft.row().line(), "", again);
        if (!batch.isEmpty() && batch.get(0).row().line() <= firstLine) {
            // The first has to be stored before this one can be compared with it.
            finish();
        }
    }

    /** Empty for a row that is settled without a write. */
    private Optional<Arrival<D>> arrivalOf(Draft draft, @Nullable D present) {
        boolean keyIsSound = draft.isSound();
        Values stored = present == null ? Values.NONE : type.valuesOf(present);
        if (draft.place().busId() != null || !type.has("busId")) {
            columns.stream()
                    .filter(column -> !matcher.isKey(column))
                    .forEach(column -> draft.read(column, cell -> read(draft, column, cell, stored)));
        }
        Values values = present == null ? ofNewRecord(draft, keyIsSound) : changesTo(draft, present);
        if (draft.isSound() && overwriting != Overwriting.NEVER && !values.isEmpty()) {
            matcher.indexAt(draft.place())
                    .claim(
                            type.initialValues().with(stored).with(values),
                            present == null ? -draft.row().line() : present.id())
                    .forEach(field -> draft.blame(Problem.inField(field.name(), Phrase.of("invalid.taken"))));
        }
        if (!draft.isSound()) {
            reject(draft);
        } else if (overwriting == Overwriting.NEVER || values.isEmpty()) {
            count(draft, present == null ? Fate.SKIPPED : Fate.UNCHANGED, present);
        } else {
            account.intend(draft.row().line(), present == null ? -1 : present.version());
            return Optional.of(new Arrival<>(present, values));
        }
        return Optional.empty();
    }

    private void read(Draft draft, SheetColumn column, Cell cell, Values stored) {
        Field field = column.field();
        Object old = stored.get(field.name());
        if (field.access() == Access.Mode.READ_ONLY) {
            boolean isText = field.kind() == Kind.TEXT || field.kind() == Kind.STRUCTURE;
            if (isText && !cell.isBlank() && !Reading.spells(cell, old) && ignored.add(column)) {
                account.remark(Weight.WARNING, cell.line(), field.name(), Phrase.of("sheet.readOnly", cell.column()));
            }
        } else if (!cell.isBlank() || !(field.isSecret() || (overwriting != Overwriting.ALWAYS && !stored.isEmpty()))) {
            // A cell that is not read leaves the value that a type would give, or that the record has.
            draft.set(field.name(), reading.value(column, cell, draft.get(field.name(), old), draft.place()));
        }
    }

    private Values ofNewRecord(Draft draft, boolean keyIsSound) {
        Values given = draft.place().asValues().only(type::has).with(draft.values());
        if (!keyIsSound) {
            fieldRules.apply(draft.values()).forEach(draft::blame);
            return given;
        }
        if (!type.isCreatedByForm()) {
            draft.blame(new Problem(null, 0, Phrase.of("sheet.cannotCreate", type.title())));
        }
        Values values = withProposal(draft, null, given);
        fieldRules
                .apply(type.initialValues()
                        .only(name -> type.field(name).isRequired())
                        .with(values))
                .forEach(draft::blame);
        return values;
    }

    private Values changesTo(Draft draft, D present) {
        Values stored = type.valuesOf(present);
        Values wanted = overwriting == Overwriting.ALWAYS
                ? draft.values()
                : Overwriting.fillingGaps(draft.values(), stored, field -> contradict(draft, present, field));
        Values changes = withProposal(draft, present.id(), wanted.differingFrom(stored))
                .with(wanted)
                .differingFrom(stored);
        changes.fields().stream()
                .filter(name -> type.field(name).access() == Access.Mode.CREATE_ONLY)
                .forEach(name -> draft.blame(Problem.inField(name, Phrase.of("invalid.fixed"))));
        fieldRules.apply(changes).forEach(draft::blame);
        return changes;
    }

    private void contradict(Draft draft, D present, String name) {
        Field field = type.field(name);
        FieldValue known = new FieldValue(field, field.valueIn(present));
        String said = Cell.excerpt(String.join(
                ", ", setting.managers().wording(context, Stream.of(known)).lines(field, known.value())));
        Phrase contradiction = Phrase.of("sheet.contradicts", type.singular(), type.labelOf(present), said);
        if (overwriting == Overwriting.ONLY_GAPS) {
            draft.blame(Problem.inField(name, contradiction));
        } else {
            account.remark(
                    Weight.WARNING, draft.row().line(), name, Phrase.of("sheet.in", field.title(), contradiction));
        }
    }

    /** What the row says wins. Looking for free bits is worth it only where it says nothing of them. */
    private Values withProposal(Draft draft, @Nullable Long id, Values given) {
        if (table.proposing().stream().noneMatch(name -> given.get(name) != null)) {
            return given;
        }
        Values proposed = table.propose(
                        context.at(draft.place()),
                        id,
                        given.get("startBit") == null ? given : given.only(name -> !name.equals("messageId")))
                .values();
        return proposed.with(given.only(name -> given.get(name) != null || !proposed.has(name)));
    }

    private void store(Place place, Map<Draft, Arrival<D>> arrivals) {
        Iterator<Receipt<D>> receipts =
                table.takeIn(at(place), List.copyOf(arrivals.values())).iterator();
        for (Draft draft : arrivals.keySet()) {
            Receipt<D> receipt = receipts.next();
            receipt.faults().forEach(draft::blame);
            Optional.ofNullable(receipt.saved()).ifPresentOrElse(saved -> settle(draft, saved), () -> reject(draft));
        }
    }

    private WorkContext at(Place place) {
        if (begun.add(place)) {
            setting.writer().begin(context.at(place));
        }
        return context.at(place);
    }

    private void settle(Draft draft, D saved) {
        if (draft.storedId() == null && overwriting != Overwriting.ALWAYS) {
            matcher.indexAt(draft.place()).add(type.valuesOf(saved));
        }
        count(draft, draft.storedId() == null ? Fate.CREATED : Fate.UPDATED, saved);
    }

    private void reject(Draft draft) {
        draft.faults()
                .forEach(fault -> account.remark(
                        Weight.ERROR, draft.row().line(), requireNonNullElse(fault.field(), ""), fault.message()));
        count(draft, Fate.REJECTED, null);
    }

    private void count(Draft draft, Fate fate, @Nullable D record) {
        account.count(fate);
        draft.row().settled(fate, record);
    }
}
