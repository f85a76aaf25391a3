package org.canopy.managers.sheets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.capacity.Errand;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.StreamedFile;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.formats.sheet.SheetCell;
import org.canopy.formats.sheet.SheetWriter;
import org.canopy.managers.capacity.Workload;
import org.canopy.managers.files.FileNames;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.vehicles.VariantManager;
import org.jspecify.annotations.Nullable;

/** Hands out tables as CSV files and workbooks, which {@link SheetImportManager} takes back. */
@Gate
@ApplicationScoped
public class SheetExportManager {
    /** Ample for a page of rows. At most two dozen fit at once, so that slow downloads cannot hold all connections. */
    private static final long SHARE = Workload.memoryBudget() / 24;

    @Inject
    Managers managers;

    @Inject
    SheetTables tables;

    @Inject
    TableExport export;

    @Inject
    SecurityLog log;

    @Inject
    VariantManager variants;

    /** All that match the query's filter, in its order. */
    public StreamedFile ofTable(WorkContext context, RecordType<? extends Dto> type, Query query, FileFormat format) {
        List<SheetColumns> table = List.of(tables.of(context, type.name()));
        return file(
                context,
                type.title().in(context.locale()),
                format,
                out -> export.write(context, table, only -> query, out));
    }

    /** A sheet for each table of the context's bus; without a bus, for each catalog. */
    public StreamedFile ofWorkbook(WorkContext context, @Nullable Long variantId) {
        Long busId = context.place().busId();
        BusDto bus = busId == null ? null : managers.of(BusDto.class).get(context, busId);
        VariantDto variant = bus == null ? null : variants.chosenFor(context, bus, variantId);
        List<SheetColumns> chosen = tables.all(context).stream()
                .filter(table -> busId == null
                        ? managers.of(table.type()).policy().equals(Policy.CATALOG)
                        : table.type().isBusContent())
                .toList();
        String title = bus == null ? Phrase.of("sheet.catalogs").in(context.locale()) : bus.name();
        return file(
                context,
                title,
                FileFormat.XLSX,
                out -> export.write(
                        context,
                        chosen,
                        table -> Query.of(variant == null ? Filter.everything() : variant.filterOn(table)),
                        out));
    }

    /** For a list that is worked out, such as findings. The caller has read its lines through their own manager. A value is a decimal or a text. */
    public StreamedFile ofLines(
            WorkContext context, String title, List<String> headings, Stream<List<Object>> lines, FileFormat format) {
        return file(context, title, format, out -> {
            out.sheet(
                    FileNames.of(title, "").replaceAll("[\\[\\].]", " ").strip(),
                    headings.stream().map(SheetWriter.Heading::of).toList());
            lines.forEach(line -> out.row(line.stream()
                    .map(value ->
                            value instanceof BigDecimal number ? SheetCell.of(number) : SheetCell.of(value.toString()))
                    .toList()));
        });
    }

    private StreamedFile file(WorkContext context, String title, FileFormat format, Consumer<SheetWriter> content) {
        Errand.expect(SHARE);
        String name = FileNames.of(title, format.extension());
        String place = log.nameOf(context, context.place());
        log.add(SecurityEventDto.Event.EXPORTED, context, place.isEmpty() ? name : name + ", from " + place);

        return new StreamedFile(name, format.mediaType(), stream -> {
            SheetWriter out =
                    format == FileFormat.XLSX ? SheetWriter.xlsx(stream) : SheetWriter.csv(stream, context.locale());
            content.accept(out);
            // Not after a failure, which would give half a table the look of a whole one.
            out.close();
        });
    }
}
