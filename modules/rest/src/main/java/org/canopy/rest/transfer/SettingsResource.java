package org.canopy.rest.transfer;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.dto.transfer.SettingsRequest;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.managers.transfer.SettingsExportManager;
import org.canopy.managers.transfer.SettingsImportManager;
import org.canopy.rest.Api;
import org.canopy.rest.exchange.DownloadHeaders;
import org.canopy.rest.exchange.ImportResource;
import org.canopy.rest.exchange.ImportResult;
import org.canopy.rest.history.MomentOptions;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.canopy.rest.request.PreviewOptions;

@Path("buses/" + Api.ID + "/settings")
@ApplicationScoped
public class SettingsResource {
    private static final Option FORMAT = Option.choice("format", "The files' format.", "csv", "json", "xml");
    private static final Option MODULE =
            Option.number("moduleId", "One gives a file. Several, or none for the whole bus, give a zip.");
    private static final Option LANGUAGE =
            Option.text("language", "Repeat it for more text columns. By default the company's language.");
    public static final List<Option> EXPORT_OPTIONS = List.of(
            FORMAT, MODULE, LANGUAGE, Option.VARIANT, MomentOptions.PLAIN.revision(), MomentOptions.PLAIN.release());
    public static final List<Option> IMPORT_OPTIONS =
            List.of(Option.DRY_RUN, ImportResource.ENCODING, ImportResource.FILE_NAME, PreviewOptions.PLAN);

    @Inject
    SettingsExportManager exports;

    @Inject
    SettingsImportManager imports;

    @Inject
    ImportManager rights;

    @Inject
    Call call;

    @GET
    public Response export(@PathParam("id") long busId) {
        Parameters given = call.parameters();
        given.allowOnly(EXPORT_OPTIONS, MODULE, LANGUAGE);
        SettingsRequest.Format format = SettingsRequest.Format.valueOf(
                requireNonNullElse(given.get(FORMAT), "csv").toUpperCase(Locale.ROOT));
        return DownloadHeaders.answer(
                exports.export(
                        call.context(),
                        new SettingsRequest(busId, given.numbers(MODULE), format, given.all(LANGUAGE.name())),
                        MomentOptions.PLAIN.in(given),
                        given.number(Option.VARIANT)),
                call.locale());
    }

    @POST
    public Response importFiles(@PathParam("id") long busId) {
        Parameters given = call.parameters();
        given.allowOnly(IMPORT_OPTIONS);
        rights.requireImportable(call.context(), busId);
        List<Upload> files = List.of(ImportResource.uploadOf(call));
        String encoding = given.get(ImportResource.ENCODING);
        ImportReport report = given.isSet(Option.DRY_RUN)
                ? imports.preview(call.context(), busId, files, encoding)
                : imports.commit(call.context(), busId, files, encoding, PreviewOptions.tokenIn(given));
        return call.answer(200, ImportResult.of(report)).build();
    }
}
