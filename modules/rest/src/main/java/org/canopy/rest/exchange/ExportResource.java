package org.canopy.rest.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.dto.exchange.Download;
import org.canopy.dto.exchange.ExportOptions;
import org.canopy.dto.exchange.FileFormat;
import org.canopy.managers.exchange.ExportManager;
import org.canopy.rest.Api;
import org.canopy.rest.history.MomentOptions;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

@Path("buses/" + Api.ID + "/export")
@ApplicationScoped
public class ExportResource {
    private static final Option FORMAT =
            Option.choice("format", "A DBC file, a communication matrix, or a handbook.", "dbc", "xlsx", "csv", "html");
    private static final Option NODE = Option.number("nodeId", "Only the messages that this node sends or receives.");
    private static final Option ENCODING = Option.text("encoding", "By default that of the imported file.");
    public static final Option LANGUAGE = Option.text("language", "The language of the comments.");
    private static final Option PROFILE =
            Option.text("profile", "Writes a matrix in the layout of this profile of the site.");
    public static final Option CONFORMING = Option.flag("conforming", "Writes a file that strict tools accept.");

    public static final List<Option> OPTIONS = List.of(
            FORMAT,
            NODE,
            ENCODING,
            LANGUAGE,
            CONFORMING,
            PROFILE,
            Option.VARIANT,
            MomentOptions.PLAIN.revision(),
            MomentOptions.PLAIN.release());

    @Inject
    ExportManager exports;

    @Inject
    Call call;

    @GET
    public Response exportFile(@PathParam("id") long busId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        Download file = exports.export(
                call.context(),
                busId,
                new ExportOptions(
                        given.choice(FORMAT, FileFormat.class).orElse(FileFormat.DBC),
                        given.number(NODE),
                        given.isSet(CONFORMING),
                        given.get(ENCODING),
                        given.get(LANGUAGE),
                        MomentOptions.PLAIN.in(given),
                        given.get(PROFILE),
                        given.number(Option.VARIANT)));

        return DownloadHeaders.answer(file, call.locale());
    }
}
