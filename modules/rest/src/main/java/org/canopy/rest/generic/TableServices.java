package org.canopy.rest.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.writing.Previews;
import org.canopy.rest.exchange.SheetRoutes;
import org.canopy.rest.history.PlannedChange;
import org.canopy.rest.history.UndoRoutes;
import org.canopy.rest.request.Call;

/** What the routes of every table need besides its manager. */
@ApplicationScoped
public class TableServices {
    @Inject
    Previews previews;

    @Inject
    UsesResource uses;

    @Inject
    UndoRoutes undo;

    @Inject
    SheetRoutes sheets;

    @Inject
    Managers managers;

    @Inject
    Call call;

    public Call call() {
        return call;
    }

    public Response dryRun(Runnable write) {
        return call.answer(200, PlannedChange.listOf(previews.changesOf(write))).build();
    }

    public Response usesOf(RecordType<? extends Dto> type, long id) {
        return uses.list(type, id);
    }

    public Response restore(RecordType<? extends Dto> type, long id) {
        return undo.restore(type, id);
    }

    public SheetRoutes sheets() {
        return sheets;
    }

    /** What a variant has of a table, on the buses of its vehicle. */
    Filter inVariant(RecordType<?> type, long variantId) {
        VariantDto variant = managers.of(VariantDto.class).get(call.context(), variantId);
        return Filter.in(
                        "busId",
                        managers.of(VehicleDto.class)
                                .get(call.context(), variant.vehicleId())
                                .busIds())
                .and(variant.filterOn(type));
    }
}
