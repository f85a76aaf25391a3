package org.canopy.managers.sheets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.formats.csv.Cell;
import org.canopy.managers.derived.DerivedInput;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** Reads a row's cells, and works out which values of its record they set. Faults are noted in the draft. */
final class RowValues<D extends Dto> {
    private final Write write;
    private final RecordType<D> type;
    private final Reading reading;
    private final Overwriting overwriting;
    private final Ledger.Account account;
    private final Function<Values, List<Problem>> fieldRules;
    private final Set<SheetColumn> ignored = new HashSet<>();

    RowValues(
            Write write,
            RecordType<D> type,
            Reading reading,
            Overwriting overwriting,
            Ledger.Account account,
            Function<Values, List<Problem>> fieldRules) {
        this.write = write;
        this.type = type;
        this.reading = reading;
        this.overwriting = overwriting;
        this.account = account;
        this.fieldRules = fieldRules;
    }

    /** A cell that still spells what the known record has is that value. */
    void read(RowDraft draft, List<SheetColumn> columns, @Nullable D known, BiPredicate<SheetColumn, Cell> passedOver) {
        Values stored = known == null ? Values.NONE : SheetColumn.valuesOf(type, known, columns, write.changes());
        columns.forEach(column -> draft.read(column, cell -> {
            if (!passedOver.test(column, cell)) {
                read(draft, column, cell, stored);
            }
        }));
    }

    Values ofNewRecord(RowDraft draft, boolean keyIsSound) {
        Values given = draft.place().asValues().only(type::has).with(draft.values());
        if (!keyIsSound) {
            fieldRules.apply(draft.values()).forEach(draft::blame);
            return given;
        }
        if (!type.isCreatedByForm()) {
            draft.blame(new Problem(null, 0, Phrase.of("sheet.cannotCreate", type.title())));
        }
        Values values = withProposal(null, given);
        fieldRules
                .apply(type.initialValues()
                        .only(name -> type.field(name).isRequired())
                        .with(new DerivedInput<>(write.changes(), type, null, values).stored())
                        .with(values.only(name -> type.field(name).isDerived())))
                .forEach(draft::blame);
        return values;
    }

    Values changesTo(RowDraft draft, D present, Values row) {
        Values stored = SheetColumn.valuesOf(type, present, draft.columns(), write.changes());
        Values wanted = overwriting == Overwriting.ALWAYS
                ? row
                : Overwriting.fillingGaps(row, stored, field -> contradict(draft, present, field));
        Values changes =
                withProposal(present, wanted.differingFrom(stored)).with(wanted).differingFrom(stored);
        changes.fields().stream()
                .filter(name -> type.field(name).access() == Access.Mode.CREATE_ONLY)
                .forEach(name -> draft.blame(Problem.inField(name, Phrase.of("invalid.fixed"))));
        fieldRules.apply(changes).forEach(draft::blame);
        return changes;
    }

    private void read(RowDraft draft, SheetColumn column, Cell cell, Values stored) {
        Field field = column.field();
        Object old = stored.get(field.name());
        if (field.access() == Access.Mode.READ_ONLY) {
            boolean isText = field.kind() == Kind.TEXT || field.kind() == Kind.STRUCTURE;
            if (isText && !cell.isBlank() && !Reading.spells(cell, old) && ignored.add(column)) {
                account.remark(Weight.WARNING, cell.line(), field.name(), Phrase.of("sheet.readOnly", cell.column()));
            }
        } else if (!cell.isBlank() || !(field.isSecret() || (overwriting != Overwriting.ALWAYS && !stored.isEmpty()))) {
            // A cell that is not read leaves the value that a type would give, or that the record has.
            draft.set(field.name(), reading.value(column, cell, draft.get(field.name(), old), draft));
        }
    }

    private void contradict(RowDraft draft, D present, String name) {
        Field field = type.field(name);
        String known = Cell.excerpt(write.captions().text(field, field.valueIn(present)));
        Phrase contradiction = known.isEmpty()
                ? Phrase.of("sheet.contradictsNone", type.singular(), type.labelOf(present), field.title())
                : Phrase.of("sheet.contradicts", type.singular(), type.labelOf(present), known);
        if (overwriting == Overwriting.ONLY_GAPS) {
            draft.blame(Problem.inField(name, contradiction));
        } else {
            account.remark(
                    Weight.WARNING, draft.row().line(), name, Phrase.of("sheet.in", field.title(), contradiction));
        }
    }

    /** What the row says wins. Looking for free bits is worth it only where it says nothing of them. */
    private Values withProposal(@Nullable D present, Values given) {
        Values proposed = write.table(type)
                .proposalIn(
                        write.changes(),
                        present,
                        given.get("startBit") == null ? given : given.only(name -> !name.equals("messageId")))
                .values();
        return proposed.isEmpty()
                ? given
                : proposed.with(given.only(name -> given.get(name) != null || !proposed.has(name)));
    }
}
