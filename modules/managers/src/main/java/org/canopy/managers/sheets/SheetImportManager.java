package org.canopy.managers.sheets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StaleException;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetMapping;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.history.Channel;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.Sheets;
import org.canopy.managers.exchange.Encodings;
import org.canopy.managers.exchange.FileFaults;
import org.canopy.managers.exchange.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.Rehearsals;
import org.jspecify.annotations.Nullable;

/** Creates and updates the records of any table from CSV files and workbooks. It deletes nothing. */
@Gate
@ApplicationScoped
public class SheetImportManager {
    private static final Phrase REFUSED = Phrase.of("sheet.refused");

    /** A row that spoils the transaction costs a new one, so only this many of those are found in one go. */
    private static final int ATTEMPTS = 20;

    @Inject
    Managers managers;

    @Inject
    SheetTables tables;

    @Inject
    SheetTransactions transactions;

    @Inject
    Rehearsals rehearsals;

    /** The tables that the user may import here, with the titles of their columns by key. */
    public Map<RecordType<? extends Dto>, Map<String, Phrase>> targets(WorkContext context) {
        Map<RecordType<? extends Dto>, Map<String, Phrase>> targets = new LinkedHashMap<>();
        tables.all(context).stream()
                .filter(table ->
                        managers.of(table.type()).policy().allowsWritingWithin(context.actor(), context.place()))
                .forEach(table -> table.all()
                        .forEach(column -> targets.computeIfAbsent(table.type(), first -> new LinkedHashMap<>())
                                .put(column.key(), column.title())));
        return targets;
    }

    /** Lets a caller refuse before it receives a large file. The table is null for a workbook. */
    public void requireImportable(WorkContext context, @Nullable String table) {
        Policy policy = table == null
                ? Policy.CATALOG
                : managers.of(tables.of(context, table).type()).policy();
        if (!policy.allowsWritingWithin(context.actor(), context.place())) {
            context.actor().require(policy.create(), context.place());
        }
    }

    /** Where each sheet and column would go. */
    public List<SheetMapping> suggest(WorkContext context, Upload upload, SheetOptions options) {
        return FileFaults.refusedAs(
                REFUSED,
                () -> List.copyOf(
                        mapped(context, upload, options, new Warnings()).values()));
    }

    /** Says what {@link #commit} would do now, with all errors, and changes nothing. Progress is in percent. */
    public SheetReport preview(WorkContext context, Upload upload, SheetOptions options, IntConsumer progress) {
        return attempt(context, upload, options, progress, rehearsals::of, report -> {});
    }

    /**
     * Takes all rows as one revision, or none.
     *
     * @param seenPlan that of the preview which the user confirmed, or null without one
     */
    public SheetReport commit(
            WorkContext context, Upload upload, SheetOptions options, @Nullable String seenPlan, IntConsumer progress) {
        return attempt(context, upload, options, progress, Supplier::get, report -> {
            if (seenPlan != null && !seenPlan.equals(report.plan())) {
                throw new StaleException(Phrase.of("sheet.stale"), List.of());
            }
            requireNoErrors(report);
        });
    }

    public static SheetReport requireNoErrors(SheetReport report) {
        List<Problem> errors = report.problems(Weight.ERROR);
        if (!errors.isEmpty()) {
            throw new InvalidException(REFUSED, errors);
        }
        return report;
    }

    private SheetReport attempt(
            WorkContext context,
            Upload upload,
            SheetOptions options,
            IntConsumer progress,
            Function<Supplier<SheetReport>, SheetReport> transaction,
            Consumer<SheetReport> verdict) {
        SheetFile file = FileFaults.refusedAs(REFUSED, () -> read(context, upload, options));
        Map<List<Object>, List<Problem>> refused = new LinkedHashMap<>();
        while (refused.size() < ATTEMPTS) {
            AtomicInteger done = new AtomicInteger();
            Runnable rowDone = () -> progress.accept(100 * done.incrementAndGet() / file.size());
            try {
                return transaction.apply(
                        () -> transactions.write(context.through(Channel.IMPORT), file, refused, rowDone, verdict));
            } catch (RowRefused e) {
                refused.put(e.faults().getKey(), e.faults().getValue());
            }
        }
        throw new InvalidException(
                Phrase.of("sheet.gaveUp", ATTEMPTS),
                refused.entrySet().stream()
                        .flatMap(row -> row.getValue().stream()
                                .map(fault ->
                                        Problem.atLine((Integer) row.getKey().get(1), fault.message())))
                        .toList());
    }

    private SheetFile read(WorkContext context, Upload upload, SheetOptions options) {
        Warnings warnings = new Warnings();
        List<MappedSheet> sheets = new ArrayList<>();
        List<RowRemark> remarks = new ArrayList<>();
        mapped(context, upload, options, warnings).forEach((sheet, mapping) -> {
            if (mapping.table().isEmpty()) {
                remarks.add(new RowRemark(Weight.WARNING, sheet.name(), null, "", Phrase.of("sheet.leftOut")));
                return;
            }
            requireImportable(context, mapping.table());
            sheets.add(FormatException.within(
                    sheet.name(),
                    () -> MappedSheet.of(
                            sheet, tables.of(context, mapping.table()), mapping.columns(), context.place())));
            IntStream.range(0, mapping.columns().size())
                    .filter(index -> mapping.columns().get(index).isEmpty()
                            && !(mapping.headings().get(index)
                                            + mapping.samples().get(index))
                                    .isEmpty())
                    .forEach(index -> remarks.add(new RowRemark(
                            Weight.WARNING,
                            sheet.name(),
                            sheet.headingLine(),
                            "",
                            Phrase.of("sheet.column-ignored", sheet.nameOf(index, sheet.headingLine())))));
        });
        if (sheets.isEmpty()) {
            throw new FormatException(0, Phrase.of("sheet.noTable"));
        }
        warnings.inLineOrder()
                .forEach(warning -> remarks.add(new RowRemark(
                        Weight.WARNING, "", warning.line() == 0 ? null : warning.line(), "", warning.message())));
        sheets.sort(Comparator.comparingInt(sheet -> sheet.type().depth()));
        return new SheetFile(FileNames.ofUpload(upload.name()), sheets, remarks);
    }

    private Map<Sheet, SheetMapping> mapped(
            WorkContext context, Upload upload, SheetOptions options, Warnings warnings) {
        String wanted = options.table();
        requireImportable(context, wanted);
        List<SheetColumns> candidates = wanted == null ? tables.all(context) : List.of(tables.of(context, wanted));
        List<Sheet> sheets = Sheets.read(
                upload.content(),
                Encodings.named(options.encoding()),
                headings -> candidates.stream()
                        .mapToInt(table -> table.recognized(headings))
                        .max()
                        .orElse(0),
                warnings);
        // Of several sheets, one table gets that of its name, else the one with the most of its headings.
        Sheet best = Collections.max(
                sheets,
                Comparator.comparing((Sheet sheet) -> candidates.get(0).isNamed(sheet.name()))
                        .thenComparingInt(Sheet::recognized));
        Map<Sheet, SheetMapping> mapped = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            Optional<SheetMapping> chosen = options.mappings().stream()
                    .filter(mapping -> mapping.sheet().equals(sheet.name()))
                    .findFirst();
            SheetColumns table = candidates.stream()
                    .filter(candidate -> chosen.map(mapping ->
                                    mapping.table().equals(candidate.type().name()))
                            .orElse(wanted == null ? candidate.isNamed(sheet.name()) : sheet == best))
                    .findFirst()
                    .orElse(null);
            mapped.put(
                    sheet,
                    chosen.filter(mapping -> !mapping.columns().isEmpty())
                            .orElseGet(() -> MappedSheet.suggestion(sheet, table)));
        }
        return mapped;
    }
}
