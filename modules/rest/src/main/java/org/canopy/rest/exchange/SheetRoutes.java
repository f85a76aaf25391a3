package org.canopy.rest.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.SheetOptions;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Tally;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.sheets.SheetExportManager;
import org.canopy.managers.sheets.SheetImportManager;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.jspecify.annotations.Nullable;

/** Spreadsheets of one table, for {@link org.canopy.rest.generic.TableResource}, and workbooks of several. */
@Path("workbook")
@ApplicationScoped
public class SheetRoutes {
    public static final Option FORMAT =
            Option.choice("format", "The file's format. An import goes by the content.", "csv", "xlsx");
    private static final Option WORKBOOK_FORMAT = Option.choice("format", "The file's format.", "xlsx");
    private static final Option BUS =
            Option.number("busId", "The bus of all rows. Without it, the columns Site and Bus say it.");
    private static final Option SITE = Option.number("siteId", "The site of the rows that name none.");

    private static final Option ON_CONFLICT = Option.choice(
            "onConflict",
            "For a cell that both the file and Canopy have changed since the export: refuse the file, keep Canopy's value, or take the file's.",
            "refuse",
            "keep",
            "take");
    public static final List<Option> IMPORT_OPTIONS =
            List.of(FORMAT, BUS, SITE, Option.DRY_RUN, ImportResource.ENCODING, ImportResource.FILE_NAME, ON_CONFLICT);
    public static final List<Option> WORKBOOK_OPTIONS = List.of(
            WORKBOOK_FORMAT,
            Option.number("busId", "The bus whose tables to write. Without it, the catalogs."),
            Option.VARIANT);

    /** The numbers count rows. */
    public record SheetResult(
            int created,
            int updated,
            int deleted,
            int unchanged,
            List<Problem> warnings,
            List<Problem> findings,
            List<Tally> sheets) {}

    @Inject
    SheetImportManager imports;

    @Inject
    SheetExportManager exports;

    @Inject
    Managers managers;

    @Inject
    Call call;

    @POST
    @Path("import")
    public Response importWorkbook() {
        return importRows(null);
    }

    @GET
    @Path("export")
    public Response exportWorkbook() {
        call.parameters().allowOnly(WORKBOOK_OPTIONS);
        return DownloadHeaders.answer(
                exports.ofWorkbook(placed(), call.parameters().number(Option.VARIANT)));
    }

    /** The table is null for a workbook. */
    public Response importRows(@Nullable String table) {
        Parameters given = call.parameters();
        given.allowOnly(IMPORT_OPTIONS);
        WorkContext context = placed();
        imports.requireImportable(context, table);
        Upload upload = ImportResource.uploadOf(call);
        SheetOptions options = new SheetOptions(
                table,
                given.get(ImportResource.ENCODING),
                List.of(),
                given.choice(ON_CONFLICT, SheetOptions.OnConflict.class).orElse(SheetOptions.OnConflict.REFUSE));
        SheetReport report = given.isSet(Option.DRY_RUN)
                ? SheetImportManager.requireNoErrors(imports.preview(context, upload, options, percent -> {}))
                : imports.commit(context, upload, options, null, percent -> {});
        return call.answer(
                        200,
                        new SheetResult(
                                report.created(),
                                report.updated(),
                                0,
                                report.unchanged(),
                                report.problems(RowRemark.Weight.WARNING),
                                report.problems(RowRemark.Weight.FINDING),
                                report.tallies()))
                .build();
    }

    public Response exportRows(RecordType<? extends Dto> type, Query query) {
        Parameters given = call.parameters().only(List.of(FORMAT));
        given.allowOnly(List.of(FORMAT));
        WorkContext context = call.context().in(call.locale().toLanguageTag());
        // The rows of one bus have a column for each of its attributes.
        List<String> busIds = call.parameters().all(BUS.name());
        Optional<Place> bus = busIds.size() != 1
                ? Optional.empty()
                : Notation.wholeNumber(busIds.get(0))
                        .flatMap(id -> managers.of(BusDto.class).find(context, id))
                        .map(BusDto::place);
        return DownloadHeaders.answer(exports.ofTable(
                bus.map(context::at).orElse(context),
                type,
                query,
                given.choice(FORMAT, FileFormat.class).orElse(FileFormat.CSV)));
    }

    private WorkContext placed() {
        WorkContext context = call.context().in(call.locale().toLanguageTag());
        Long busId = call.parameters().number(BUS);
        Long siteId = call.parameters().number(SITE);
        return context.at(
                busId != null
                        ? managers.of(BusDto.class).get(context, busId).place()
                        : siteId != null
                                ? Place.site(managers.of(SiteDto.class)
                                        .get(context, siteId)
                                        .id())
                                : Place.COMPANY);
    }
}
