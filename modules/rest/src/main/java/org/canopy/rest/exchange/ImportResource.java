package org.canopy.rest.exchange;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canopy.can.diff.Side;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.MergeConflictException;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.dto.exchange.ImportOptions;
import org.canopy.dto.exchange.ImportReport;
import org.canopy.dto.exchange.MergeOptions;
import org.canopy.dto.exchange.Upload;
import org.canopy.managers.capacity.Workload;
import org.canopy.managers.exchange.ImportManager;
import org.canopy.rest.Api;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.canopy.rest.request.PreviewOptions;
import org.jspecify.annotations.Nullable;

@Path("buses/" + Api.ID + "/import")
@ApplicationScoped
public class ImportResource {
    private static final Option FORMAT =
            Option.choice("format", "A DBC file, or a communication matrix.", "dbc", "xlsx", "xls", "csv");
    private static final Option SAME_ID = Option.choice(
            "sameId",
            "With mode=add, for a message whose id one of another name has: make one of both, keep the bus's, or take the file's.",
            "combine",
            "keep",
            "take");

    private static final Option MODE = Option.choice("mode", "With add, nothing is deleted.", "replace", "add");
    public static final Option ENCODING = Option.text("encoding", "The file's encoding. Detected by default.");
    static final Option LANGUAGE = Option.text("language", "The language of the file's comments.");
    public static final Option FILE_NAME = Option.text("fileName", "The file's name, for the history.");

    private static final Option BASE_RELEASE =
            Option.number("baseReleaseId", "Merges against the release that the file was made from.");
    private static final Option KEEP =
            Option.text("keep", "The id of a conflict in which the bus wins. Repeat it for more.");
    private static final Option TAKE =
            Option.text("take", "The id of a conflict in which the file wins. Repeat it for more.");
    private static final Option WHOLE =
            Option.flag("whole", "Merges the file as the whole bus, even if it looks like one node's part.");
    public static final List<Option> OPTIONS = List.of(
            FORMAT,
            Option.DRY_RUN,
            MODE,
            ENCODING,
            LANGUAGE,
            MatrixParameters.SHEET,
            MatrixParameters.PROFILE,
            MatrixParameters.BYTE_ORDER,
            MatrixParameters.MOTOROLA,
            SAME_ID,
            FILE_NAME,
            BASE_RELEASE,
            KEEP,
            TAKE,
            PreviewOptions.BASE_REVISION,
            PreviewOptions.PLAN,
            WHOLE);

    @Inject
    ImportManager imports;

    @Inject
    Call call;

    @POST
    public Response importFile(@PathParam("id") long busId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS, KEEP, TAKE);
        ImportOptions options = new ImportOptions(
                FileFormat.ofFile("." + given.get(FORMAT)),
                MatrixParameters.in(given),
                "add".equals(given.get(MODE)),
                given.choice(SAME_ID, ImportOptions.SameId.class).orElse(ImportOptions.SameId.COMBINE),
                given.get(ENCODING),
                given.get(LANGUAGE),
                mergeIn(given));
        WorkContext context = call.context();
        imports.requireImportable(context, busId);

        Upload upload = uploadOf(call);
        ImportReport report = given.isSet(Option.DRY_RUN)
                ? imports.preview(context, busId, upload, options, stage -> {})
                : imports.commit(context, busId, upload, options, PreviewOptions.tokenIn(given), stage -> {});
        if (!report.openConflicts().isEmpty()) {
            throw new MergeConflictException(report.openConflicts());
        }
        return call.answer(200, ImportResult.of(report)).build();
    }

    public static Upload uploadOf(Call call) {
        return Workload.upload(fileNameIn(call), call.file());
    }

    public static String fileNameIn(Call call) {
        return requireNonNullElse(call.parameters().get(FILE_NAME), "");
    }

    private static @Nullable MergeOptions mergeIn(Parameters given) {
        Long releaseId = given.number(BASE_RELEASE);
        Map<String, Side> choices = new HashMap<>();
        given.all(KEEP.name()).forEach(id -> choices.put(id, Side.OURS));
        for (String id : given.all(TAKE.name())) {
            if (choices.put(id, Side.THEIRS) == Side.OURS) {
                throw Rejection.malformed(TAKE.name(), "api.bothSides", id);
            }
        }
        if (releaseId == null && (!choices.isEmpty() || given.isSet(WHOLE))) {
            throw Rejection.malformed(BASE_RELEASE.name(), "invalid.required");
        }
        return releaseId == null ? null : new MergeOptions(releaseId, choices, given.isSet(WHOLE));
    }
}
