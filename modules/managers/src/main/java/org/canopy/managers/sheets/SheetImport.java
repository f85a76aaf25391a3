package org.canopy.managers.sheets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Records;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.SheetRow;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Headline;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** The part of an import of tables that needs the database. */
@ApplicationScoped
@Transactional
class SheetImport {
    static final Phrase REFUSED = Phrase.of("sheet.refused");

    @Inject
    Writer writer;

    @Inject
    Requests requests;

    @Inject
    Controllers controllers;

    @Inject
    Revisions revisions;

    static SheetReport requireNoErrors(SheetReport report) {
        List<Problem> errors = report.problems(Weight.ERROR);
        List<Problem> conflicts = report.problems(Weight.CONFLICT);
        if (!errors.isEmpty()) {
            throw new InvalidException(REFUSED, errors);
        } else if (!conflicts.isEmpty()) {
            throw new StaleException(Phrase.of("sheet.conflicts"), conflicts);
        }
        return report;
    }

    /** Takes all rows or none. A preview lists what the sound ones would do. Progress is in percent. */
    public SheetReport run(WorkContext context, SheetFile file, PreviewToken seen, IntConsumer progress) {
        Write write = writer.begin(context.through(Channel.IMPORT));
        write.lock(Stream.concat(
                        Stream.of(context.place()), file.sheets().stream().flatMap(sheet -> busesIn(write, sheet)))
                .filter(place -> context.actor().may(Right.EDIT_NETWORK, place))
                .toList());
        Ledger ledger = new Ledger();
        file.remarks().forEach(ledger::remark);
        PendingRows rows = new PendingRows(write, requests);
        AtomicInteger done = new AtomicInteger();
        for (MappedSheet sheet : file.sheets()) {
            add(
                    rows,
                    sheet,
                    file,
                    ledger.open(sheet.sheet().name(), sheet.type()),
                    () -> progress.accept(100 * done.incrementAndGet() / file.size()));
            write.rules().follow();
        }
        write.lock(write.changes().changes(BusDto.class).stream()
                .map(bus -> bus.record().place())
                .toList());
        Set<RecordKey> rejected = rows.rejectOffenders();
        rows.reportFindings();
        rows.settle();
        write.describe(Headline.ofImport(file.name())).requireCurrent(seen);
        SheetReport report = ledger.report(write.list(SheetReport.LISTED, rejected), write.plan());
        if (!write.isPreview()) {
            requireNoErrors(report);
        }
        if (rejected.isEmpty() && !write.changes().changedTables().isEmpty()) {
            write.commit();
        }
        return report;
    }

    private void add(PendingRows rows, MappedSheet sheet, SheetFile file, Ledger.Account account, Runnable rowDone) {
        Write write = rows.write();
        Warnings warnings = new Warnings();
        TableImport<?> table = new TableImport<>(
                rows,
                write.context(),
                sheet.type(),
                sheet.columns(),
                new Reading(sheet.numbers(warnings), new NameLookup(write), warnings),
                Overwriting.ALWAYS,
                account);
        table.compareWith(statesFor(write), file.onConflict());
        Long busId = write.context().place().busId();
        if (busId != null) {
            requireOneBus(sheet, write.changes().get(BusDto.class, busId), account);
        }
        try (Stream<SheetRow> lines = sheet.sheet().rows()) {
            lines.forEach(row -> {
                sheet.sheet()
                        .slip(row, warnings)
                        .ifPresentOrElse(fault -> account.reject(row.line(), fault), () -> table.add(sheet.rowOf(row)));
                rowDone.run();
            });
        }
        table.finish();
        account.warn(warnings);
    }

    /** History is read only where something has happened since. */
    private BiFunction<Place, Stamp, Records> statesFor(Write write) {
        long company = revisions.last();
        Map<Place, Long> last = new HashMap<>();
        BiFunction<Long, Long, Records> state =
                (then, now) -> then >= now ? write.changes().before() : new PastRecords(controllers, then);
        return (place, stamp) -> new Stamp.State(
                state.apply(
                        stamp.ofBus(),
                        last.computeIfAbsent(
                                place, first -> place.busId() == null ? company : revisions.lastOfBus(place.busId()))),
                state.apply(stamp.ofCompany(), company));
    }

    /** Those that the rows name, if no bus is chosen for them. */
    private static Stream<Place> busesIn(Write write, MappedSheet sheet) {
        if (write.context().place().busId() != null) {
            return Stream.empty();
        }
        Warnings unheard = new Warnings();
        RowMatcher matcher = new RowMatcher(
                write,
                write.context(),
                sheet.type(),
                sheet.columns(),
                new Reading(sheet.numbers(unheard), new NameLookup(write), unheard));
        return sheet.firstRowOfEachBus().stream()
                .map(row -> matcher.placed(sheet.rowOf(row)).place());
    }

    /** The rows of one other bus are a copy. Those of several would be mixed up. */
    private static void requireOneBus(MappedSheet sheet, BusDto target, Ledger.Account account) {
        List<SheetRow> busRows = sheet.firstRowOfEachBus();
        if (busRows.size() > 1) {
            account.remark(
                    Weight.ERROR, busRows.get(1).line(), "busId", Phrase.of("sheet.severalBuses", target.name()));
        } else if (busRows.size() == 1 && !sheet.names(busRows.get(0), target)) {
            account.remark(Weight.WARNING, busRows.get(0).line(), "busId", Phrase.of("sheet.otherBus", target.name()));
        }
    }
}
