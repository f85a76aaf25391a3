package org.canopy.managers.requests;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.writing.Writer;

/** Puts changes that Canopy has worked out into a change request of their user. */
@ApplicationScoped
@Transactional
public class Proposals {
    @Inject
    ChangeRequestManager requests;

    @Inject
    Drafts drafts;

    @Inject
    Writer writer;

    /** Into the user's open request of this title, if they have one on the bus. The changes are against the bus as it is. */
    public ChangeRequestDto propose(WorkContext user, Place bus, String title, List<RowChange<? extends Dto>> changes) {
        Filter same = ChangeRequestDto.OPEN
                .and(Filter.equal("authorId", user.actor().userId()))
                .and(Filter.equal("title", title));
        ChangeRequestDto request = requests.page(user.at(bus), Query.of(same)).items().stream()
                .findFirst()
                .orElseGet(() -> requests.start(
                        user,
                        Values.of("busId", bus.busId()).with("title", title).with("description", user.reason())));
        writer.begin(user).lock(Set.of(request.draft()));
        drafts.carry(user, requests.get(user, request.id()), changes);
        return request;
    }
}
