package org.canopy.managers.sheets;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Tally;
import org.canopy.dto.history.RecordChange;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.Warnings;
import org.canopy.managers.sheets.SourceRow.Fate;

/** Keeps the account of an import: what became of the rows, and what there is to say about them. */
public final class Ledger {
    private final List<Account> accounts = new ArrayList<>();
    private final List<RowRemark> remarks = new ArrayList<>();
    private final Map<Weight, Integer> counts = new EnumMap<>(Weight.class);

    /** That of one sheet or old table. */
    public final class Account {
        private final String source;
        private final String table;
        private final Map<Fate, Integer> fates = new EnumMap<>(Fate.class);

        private Account(String source, String table) {
            this.source = source;
            this.table = table;
        }

        public void count(Fate fate) {
            fates.merge(fate, 1, Integer::sum);
        }

        public void remark(Weight weight, int line, String field, Phrase message) {
            Ledger.this.remark(new RowRemark(weight, source, line == 0 ? null : line, field, message));
        }

        public void reject(int line, Phrase fault) {
            remark(Weight.ERROR, line, "", fault);
            count(Fate.REJECTED);
        }

        public void warn(Warnings warnings) {
            warnings.inLineOrder().forEach(warning -> remark(Weight.WARNING, warning.line(), "", warning.message()));
        }

        String source() {
            return source;
        }

        private Tally tally() {
            ToIntFunction<Fate> rows = fate -> fates.getOrDefault(fate, 0);
            return new Tally(
                    source,
                    table,
                    Stream.of(Fate.values()).mapToInt(rows).sum(),
                    rows.applyAsInt(Fate.CREATED),
                    rows.applyAsInt(Fate.UPDATED) + rows.applyAsInt(Fate.UNCHANGED),
                    rows.applyAsInt(Fate.UPDATED),
                    rows.applyAsInt(Fate.REJECTED),
                    rows.applyAsInt(Fate.SKIPPED));
        }
    }

    public Account open(String source, RecordType<?> table) {
        Account account = new Account(source, table.name());
        accounts.add(account);
        return account;
    }

    public void remark(RowRemark remark) {
        if (counts.merge(remark.weight(), 1, Integer::sum) <= SheetReport.LISTED) {
            remarks.add(remark);
        }
    }

    public SheetReport report(List<RecordChange> changes, String plan) {
        List<String> sources = accounts.stream().map(Account::source).toList();
        List<RowRemark> listed = new ArrayList<>(remarks);
        listed.sort(Comparator.comparing(RowRemark::weight)
                .thenComparingInt(remark -> sources.indexOf(remark.source()))
                .thenComparingInt(remark -> requireNonNullElse(remark.line(), 0)));
        counts.forEach((weight, count) -> {
            if (count > SheetReport.LISTED) {
                listed.add(
                        new RowRemark(weight, "", null, "", Phrase.of("sheet.notListed", count - SheetReport.LISTED)));
            }
        });
        return new SheetReport(accounts.stream().map(Account::tally).toList(), changes, listed, plan);
    }
}
