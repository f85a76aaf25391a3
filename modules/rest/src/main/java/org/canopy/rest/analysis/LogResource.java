package org.canopy.rest.analysis;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.analysis.LogFile;
import org.canopy.dto.analysis.LogSelection;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.analysis.LogManager;
import org.canopy.rest.Api;
import org.canopy.rest.exchange.DownloadHeaders;
import org.canopy.rest.exchange.ImportResource;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

@Path("buses/" + Api.ID + "/decode-log")
@ApplicationScoped
public class LogResource {
    private static final Option FORMAT =
            Option.choice("format", "A report, or a CSV file with a line for each value.", "json", "csv");
    private static final Option SIGNALS =
            Option.number("signalIds", "Only this signal, with its curve. Repeat it for more.");
    public static final List<Option> OPTIONS = List.of(
            FORMAT,
            SIGNALS,
            Option.text("fromSecond", "Only frames from this time on."),
            Option.text("toSecond", "Only frames up to this time."),
            Option.text("channel", "Only frames of this channel, such as can0 or 1."),
            ImportResource.FILE_NAME);

    @Inject
    LogManager logs;

    @Inject
    Call call;

    @POST
    public Response decode(@PathParam("id") long busId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS, SIGNALS);
        Values selection = given.valuesOf(RecordType.of(LogSelection.class));
        LogFile file = new LogFile(ImportResource.fileNameIn(call), call.file());
        return "csv".equals(given.get(FORMAT))
                ? DownloadHeaders.answer(logs.export(call.context(), busId, file, selection))
                : call.answer(200, logs.read(call.context(), busId, file, selection, percent -> {}))
                        .build();
    }
}
