package org.canopy.rest.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.canopy.dto.exchange.MigrationOptions;
import org.canopy.dto.exchange.RowRemark;
import org.canopy.dto.exchange.SheetReport;
import org.canopy.dto.exchange.Tally;
import org.canopy.managers.migration.MigrationManager;
import org.canopy.rest.Api;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;

@Path("sites/" + Api.ID + "/migrate")
@ApplicationScoped
public class MigrationResource {
    private static final Option ONLY =
            Option.text("only", "A table of Canopy to fill. Repeat it for more. All by default.");

    private static final Option BUS =
            Option.text("bus", "The name of the bus of loose CSV files, or of the only source.");
    public static final List<Option> OPTIONS = List.of(Option.DRY_RUN, ONLY, BUS);

    /** The remarks name each rejected row. */
    public record MigrationResult(List<Tally> tables, List<RowRemark> remarks, List<SheetReport.Bus> buses) {}

    @Inject
    MigrationManager migrations;

    @Inject
    Call call;

    @POST
    public Response migrate(@PathParam("id") long siteId) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS, ONLY);
        migrations.requireAllowed(call.context(), siteId);
        SheetReport report = migrations.run(
                call.context(),
                List.of(ImportResource.uploadOf(call)),
                new MigrationOptions(
                        siteId, given.isSet(Option.DRY_RUN), Set.copyOf(given.all(ONLY.name())), given.get(BUS)),
                percent -> {});
        return call.answer(200, new MigrationResult(report.tallies(), report.remarks(), report.buses()))
                .build();
    }
}
