package org.canopy.rest.exchange;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.can.network.Limits;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.Upload;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

@Path("buses/" + Api.ID + "/import")
@ApplicationScoped
public class ImportResource {
    private static final Option FORMAT = Option.choice("format", "The file's format.", "dbc");

    private static final Option MODE = Option.choice("mode", "With add, nothing is deleted.", "replace", "add");
    public static final Option ENCODING = Option.text("encoding", "The file's encoding. Detected by default.");
    private static final Option LANGUAGE = Option.text("language", "The language of the file's comments.");
    public static final Option FILE_NAME = Option.text("fileName", "The file's name, for the history.");

    public static final List<Option> OPTIONS = List.of(FORMAT, Option.DRY_RUN, MODE, ENCODING, LANGUAGE, FILE_NAME);

    @Inject
    ImportManager imports;

    @Inject
    Call call;

    @POST
    public Response importFile(@PathParam("id") long busId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        ImportOptions options =
                new ImportOptions("add".equals(given.get(MODE)), given.get(ENCODING), given.get(LANGUAGE));
        WorkContext context = call.context();
        imports.requireImportable(context, busId);

        Upload upload = new Upload(
                requireNonNullElse(given.get(FILE_NAME), ""),
                call.body(Limits.FILE_BYTES).orElseThrow(TooLargeException::new));
        ImportReport report = given.isSet(Option.DRY_RUN)
                ? imports.preview(context, busId, upload, options, stage -> {})
                : imports.commit(context, busId, upload, options, null, stage -> {});
        return call.answer(200, ImportResult.of(report)).build();
    }
}
