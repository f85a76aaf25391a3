package org.canopy.rest.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Undo;
import org.canopy.dto.history.UndoReport;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Page;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Values;
import org.canopy.managers.undo.UndoManager;
import org.canopy.rest.error.Rejection;
import org.canopy.rest.json.RecordInput;
import org.canopy.rest.request.Call;
import org.canopy.rest.request.Option;
import org.canopy.rest.request.Parameters;
import org.canopy.rest.request.PreviewOptions;
import org.jspecify.annotations.Nullable;

/** What restoring a record and reverting a revision share. */
@ApplicationScoped
public class UndoRoutes {

    /** With neither, a deleted record comes back as it last was. */
    @Table(value = "restorations", label = "revision")
    public record Restoration(
            @Nullable Long revision, @Nullable Long releaseId) {}

    public record UndoResult(long total, List<PlannedChange> items, List<Phrase> warnings, String plan) {}

    public static final List<Option> OPTIONS = List.of(Option.DRY_RUN, PreviewOptions.PLAN);

    @Inject
    UndoManager undos;

    @Inject
    Call call;

    public Response restore(RecordType<? extends Dto> table, long id) {
        Values given = new RecordInput<>(RecordType.of(Restoration.class), call.json()).ofNewRecord();
        Moment moment = new Moment((Long) given.get("revision"), (Long) given.get("releaseId"));
        Long releaseId = moment.releaseId();
        if (releaseId != null && table.javaType() != BusDto.class) {
            throw Rejection.malformed("releaseId", "invalid.unknownField");
        }
        return answer(
                releaseId == null
                        ? new Undo.Restore(table.name(), id, moment.revision())
                        : new Undo.ToRelease(id, releaseId));
    }

    public Response answer(Undo undo) {
        Parameters given = call.parameters();
        given.allowOnly(OPTIONS);
        UndoReport report = given.isSet(Option.DRY_RUN)
                ? undos.preview(call.context(), undo)
                : undos.commit(call.context(), undo, given.get(PreviewOptions.PLAN));
        Page<PlannedChange> changes = PlannedChange.listOf(report.changes());
        return call.answer(200, new UndoResult(changes.total(), changes.items(), report.warnings(), report.plan()))
                .build();
    }
}
