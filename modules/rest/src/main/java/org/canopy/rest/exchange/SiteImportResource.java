package org.canopy.rest.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.SiteImportOptions;
import org.canopy.dto.exchange.SiteImportReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.managers.exchange.SiteImportManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.canopy.rest.request.PreviewOptions;
import org.jspecify.annotations.Nullable;

@Path("sites/" + Api.ID + "/import")
@ApplicationScoped
public class SiteImportResource {
    private static final Option MODE = Option.choice(
            "mode",
            "Whether networks get new buses, replace those of the buses of their names, or both.",
            "create",
            "update",
            "both");
    private static final Option FILE_NAME = Option.text("fileName", "The file's name, after which its bus is named.");

    public static final List<Option> OPTIONS = List.of(
            FILE_NAME,
            MODE,
            Option.DRY_RUN,
            ImportResource.ENCODING,
            ImportResource.LANGUAGE,
            MatrixParameters.SHEET,
            MatrixParameters.PROFILE,
            MatrixParameters.BYTE_ORDER,
            MatrixParameters.MOTOROLA,
            PreviewOptions.PLAN);

    /** A new bus of a dry run has no id. */
    public record ImportedBus(
            @Nullable Long id,
            String name,
            String source,
            boolean created,
            String busType,
            int messages,
            int signals) {}

    public record SiteImportResult(List<ImportedBus> buses, List<Problem> warnings, String plan, List<Phrase> locks) {}

    @Inject
    SiteImportManager imports;

    @Inject
    Call call;

    @POST
    public Response importFiles(@PathParam("id") long siteId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        SiteImportOptions options = new SiteImportOptions(
                given.choice(MODE, SiteImportOptions.Mode.class).orElse(SiteImportOptions.Mode.CREATE),
                MatrixParameters.in(given),
                given.get(ImportResource.ENCODING),
                given.get(ImportResource.LANGUAGE),
                Map.of(),
                false);
        WorkContext context = call.context();
        imports.requireAllowed(context, siteId, options.mode());
        List<Upload> uploads = List.of(ImportResource.uploadOf(call));
        SiteImportReport report = given.isSet(Option.DRY_RUN)
                ? imports.preview(context, siteId, uploads, options)
                : imports.commit(context, siteId, uploads, options, PreviewOptions.tokenIn(given));
        return call.answer(
                        200,
                        new SiteImportResult(
                                report.buses().stream()
                                        .map(bus -> new ImportedBus(
                                                bus.id(),
                                                bus.name(),
                                                bus.source(),
                                                bus.fate() == SiteImportReport.Fate.CREATED,
                                                bus.busType(),
                                                bus.messages(),
                                                bus.signals()))
                                        .toList(),
                                SiteImportManager.warningsOf(report),
                                report.plan(),
                                report.locks()))
                .build();
    }
}
