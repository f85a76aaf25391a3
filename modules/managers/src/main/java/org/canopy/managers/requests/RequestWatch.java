package org.canopy.managers.requests;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.writing.Write;

/** Keeps change requests in step with what is written to their drafts and their buses, whichever way that takes. */
@ApplicationScoped
class RequestWatch {

    @Inject
    ChangeRequestController requests;

    @Inject
    Proceedings proceedings;

    void watch(@Observes Write write) {
        List<Long> busIds = write.changedBuses().stream()
                .filter(id -> !ChangeSet.isTemporary(id))
                .toList();
        if (!write.isForRequest() && !busIds.isEmpty()) {
            requests.all(Filter.in("draftBusId", busIds))
                    .forEach(request -> proceedings.edited(write.context().actor(), request));
        }
        for (RowChange<BusDto> change : write.changes().changes(BusDto.class)) {
            if (change.action() == Action.UPDATED && change.changes("reviewRequired", "requiredApprovals")) {
                recount(change.record());
            }
        }
    }

    private void recount(BusDto bus) {
        for (ChangeRequestDto request :
                requests.all(Filter.equal("busId", bus.id()).and(ChangeRequestDto.OPEN))) {
            RequestState state = proceedings.rolesOf(request).stateNeeding(bus.approvalsNeeded());
            if (state != request.state()) {
                proceedings.save(request, Values.of("state", state));
            }
        }
    }
}
