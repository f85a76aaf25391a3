package org.canopy.managers.sheets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.history.Deed;
import org.canopy.dto.network.BusDto;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.managers.generic.Journal;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Requests;

/** The part of an import of tables that needs the database. */
@ApplicationScoped
public class SheetTransactions {
    @Inject
    Managers managers;

    @Inject
    Controllers controllers;

    @Inject
    Requests requests;

    @Inject
    RowWriter writer;

    @Inject
    RevisionStamp revision;

    @Inject
    Journal journal;

    /** Runs work on tables as one revision, which says that it is the import of this file. */
    @Transactional
    public void inOneRevision(
            String fileName, Map<List<Object>, List<Problem>> refused, Consumer<TableImport.Setting> work) {
        revision.describe(Deed.IMPORTED, "");
        revision.setFileName(fileName);
        work.accept(new TableImport.Setting(managers, controllers, requests, writer, refused));
    }

    /**
     * Writes the sound rows of all sheets.
     *
     * @param verdict throws if they are not to be committed
     */
    @Transactional
    public SheetReport write(
            WorkContext context,
            SheetFile file,
            Map<List<Object>, List<Problem>> refused,
            Runnable rowDone,
            Consumer<SheetReport> verdict) {
        Ledger ledger = new Ledger();
        file.remarks().forEach(ledger::remark);
        SheetReport report = ledger.report(journal.firstOf(
                context,
                SheetReport.LISTED,
                () -> inOneRevision(
                        file.name(),
                        refused,
                        setting -> file.sheets()
                                .forEach(sheet -> write(
                                        setting,
                                        context,
                                        sheet,
                                        ledger.open(sheet.sheet().name(), sheet.type()),
                                        rowDone)))));
        verdict.accept(report);
        return report;
    }

    private void write(
            TableImport.Setting setting,
            WorkContext context,
            MappedSheet sheet,
            Ledger.Account account,
            Runnable rowDone) {
        Warnings warnings = new Warnings();
        Reading reading = new Reading(sheet.numbers(warnings), new NameLookup(managers, context), warnings);
        TableImport<?> table = new TableImport<>(
                setting, context, sheet.type(), sheet.columns(), reading, Overwriting.ALWAYS, account);
        List<SheetRow> busRows = sheet.firstRowOfEachBus();
        Long busId = context.place().busId();
        if (busId != null && !busRows.isEmpty()) {
            requireOneBus(sheet, busRows, managers.of(BusDto.class).get(context, busId), account);
        }
        writer.lock(
                context,
                Stream.concat(
                                Stream.of(context.place()),
                                busRows.stream().map(row -> table.placeOf(sheet.rowOf(row, (fate, record) -> {}))))
                        .toList());
        NetworkReview review = new NetworkReview();
        try (Stream<SheetRow> rows = sheet.sheet().rows()) {
            rows.forEach(row -> {
                sheet.sheet()
                        .slip(row, warnings)
                        .ifPresentOrElse(
                                fault -> account.reject(row.line(), fault),
                                () -> table.add(
                                        sheet.rowOf(row, (fate, record) -> review.note(row.line(), fate, record))));
                rowDone.run();
            });
        }
        table.finish();
        review.report(setting, context, account);
        account.warn(warnings);
    }

    /** The rows of one other bus are a copy. Those of several would be mixed up. */
    private static void requireOneBus(
            MappedSheet sheet, List<SheetRow> busRows, BusDto target, Ledger.Account account) {
        if (busRows.size() > 1) {
            account.remark(
                    Weight.ERROR, busRows.get(1).line(), "busId", Phrase.of("sheet.severalBuses", target.name()));
        } else if (!sheet.names(busRows.get(0), target)) {
            account.remark(Weight.WARNING, busRows.get(0).line(), "busId", Phrase.of("sheet.otherBus", target.name()));
        }
    }
}
