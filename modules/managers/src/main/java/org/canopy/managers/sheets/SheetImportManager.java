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
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.PreviewToken;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.exchange.SheetMapping;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.formats.FormatException;
import org.canopy.formats.Warnings;
import org.canopy.formats.sheet.Sheet;
import org.canopy.formats.sheet.Sheets;
import org.canopy.managers.files.Encodings;
import org.canopy.managers.files.FileFaults;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.writing.Previews;
import org.jspecify.annotations.Nullable;

/** Creates and updates the records of any table from CSV files and workbooks. It deletes nothing. */
@Gate
@ApplicationScoped
public class SheetImportManager {
    private static final Phrase REFUSED = SheetImport.REFUSED;

    @Inject
    Managers managers;

    @Inject
    SheetTables tables;

    @Inject
    SheetImport sheetImport;

    @Inject
    Previews previews;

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
                ? (context.place().isDraft() ? Policy.NETWORK : Policy.CATALOG)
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
        SheetFile file = FileFaults.refusedAs(REFUSED, () -> read(context, upload, options));
        return previews.of(() -> sheetImport.run(context, file, PreviewToken.NONE, progress));
    }

    /**
     * Takes all rows as one revision, or none.
     *
     * @param seenPlan that of the preview which the user confirmed, or null without one
     */
    public SheetReport commit(
            WorkContext context, Upload upload, SheetOptions options, @Nullable String seenPlan, IntConsumer progress) {
        return sheetImport.run(
                context,
                FileFaults.refusedAs(REFUSED, () -> read(context, upload, options)),
                PreviewToken.of(seenPlan),
                progress);
    }

    public static SheetReport requireNoErrors(SheetReport report) {
        return SheetImport.requireNoErrors(report);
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
                    .filter(index -> mapping.columns().get(index).isEmpty() && !mapping.isBlank(index))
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
        return new SheetFile(FileNames.ofUpload(upload.name()), sheets, remarks, options.onConflict());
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
        // Of several sheets, one table gets a visible one: that of its name, else the one with the most of its
        // headings.
        Sheet best = Collections.max(
                sheets,
                Comparator.comparing((Sheet sheet) -> !sheet.hidden() && sheet.recognized() > 0)
                        .thenComparing(sheet -> candidates.get(0).isNamed(sheet.name()))
                        .thenComparingInt(Sheet::recognized));
        Map<Sheet, SheetMapping> mapped = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            Optional<SheetMapping> chosen = options.mappings().stream()
                    .filter(mapping -> mapping.sheet().equals(sheet.name()))
                    .findFirst();
            SheetColumns table = candidates.stream()
                    .filter(candidate -> chosen.map(mapping ->
                                    mapping.table().equals(candidate.type().name()))
                            .orElse(
                                    wanted == null
                                            ? !sheet.hidden() && candidate.isNamed(sheet.name())
                                            : sheet == best))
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
