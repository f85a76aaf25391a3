package org.canopy.managers.requests;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.requests.RequestStep;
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
    ReviewManager reviews;

    @Inject
    Drafts drafts;

    @Inject
    Writer writer;

    /**
     * The changes are against the bus as it is. An open request that the user has for the same purpose, which its title says, is
     * taken if it proposes just these. Otherwise the new one replaces it, unless someone has edited or approved it since.
     */
    public ChangeRequestDto propose(WorkContext user, Place bus, String title, List<RowChange<? extends Dto>> changes) {
        Filter samePurpose = ChangeRequestDto.OPEN
                .and(Filter.equal("authorId", user.actor().userId()))
                .and(Filter.equal("title", title));
        List<ChangeRequestDto> earlier =
                requests.page(user.at(bus), Query.of(samePurpose)).items();
        return earlier.stream()
                .filter(request -> drafts.proposes(request, changes))
                .findFirst()
                .orElseGet(() -> {
                    ChangeRequestDto request = requests.start(
                            user,
                            Values.of("busId", bus.busId()).with("title", title).with("description", user.reason()));
                    drafts.carry(user, request, changes);
                    earlier.forEach(old -> replace(user, old, request));
                    return request;
                });
    }

    private void replace(WorkContext user, ChangeRequestDto old, ChangeRequestDto by) {
        writer.begin(user).lock(Set.of(old.draft()));
        ChangeRequestDto now = requests.get(user, old.id());
        // The first edit is the one that was worked out.
        if (now.edits() <= 1 && now.state() != RequestState.APPROVED) {
            reviews.take(
                    user,
                    old.id(),
                    RequestStep.CLOSE,
                    Values.of(
                            "comment",
                            Phrase.of("request.replacedBy", by.number()).in(user.locale())));
        }
    }
}
