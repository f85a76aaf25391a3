package org.canopy.managers.requests;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.canopy.can.text.Phrase;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.requests.ChangeRequestController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.error.StateException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.requests.NewRequest;
import org.canopy.dto.requests.RequestState;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.writing.RefusedEdits;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Starts and finds change requests. Whoever may read a bus may do both. {@link ReviewManager} takes them further. */
@Gate
@ApplicationScoped
@Transactional
public class ChangeRequestManager {

    /** Each is a copy of a bus. */
    private static final int OPEN_OF_ONE_USER = 100;

    @Inject
    ChangeRequestController requests;

    @Inject
    BusManager buses;

    @Inject
    Requests input;

    @Inject
    Writer writer;

    @Inject
    Revisions revisions;

    @Inject
    RefusedEdits refusedEdits;

    @Inject
    Drafts drafts;

    @Inject
    Proceedings proceedings;

    /** Those at the context's site or bus. Newest first, unless the query sorts otherwise. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Page<ChangeRequestDto> page(WorkContext context, Query query) {
        Values place = context.place().real().asValues();
        Filter within = Filter.like(place.only(name -> place.get(name) != null))
                .and(context.actor().readsSiteAt("siteId"));
        return requests.page(
                query.where(within).sortedAtLeastBy(List.of(new Sort("createdAt", true), new Sort("id", true))),
                context.languages());
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public ChangeRequestDto get(WorkContext context, long id) {
        return requests.first(Filter.equal("id", id).and(context.actor().readsSiteAt("siteId")))
                .orElseThrow(() -> new NotFoundException(
                        Phrase.of("refusal.notFound", ChangeRequestDto.TYPE.singular(), id),
                        requests.versionOf(id).isPresent()));
    }

    /** Takes the values of a {@link NewRequest}. */
    public ChangeRequestDto start(WorkContext user, Values values) {
        NewRequest wanted = input.read(user, NewRequest.class, values);
        Place place = buses.get(user.at(Place.COMPANY), wanted.busId()).place();
        if (place.isDraft()) {
            throw new InvalidException(Problem.inField("busId", Phrase.of("request.notForDraft")));
        }
        Actor author = user.actor();
        long authorId = requireNonNull(author.userId());
        if (requests.count(ChangeRequestDto.OPEN.and(Filter.equal("authorId", authorId))) >= OPEN_OF_ONE_USER) {
            throw new StateException(Phrase.of("request.tooMany", OPEN_OF_ONE_USER));
        }
        Write write = writer.begin(user.at(place)).lock(Set.of(place));
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        // With the bus locked, all its revisions so far are committed, and later ones get higher numbers.
        ChangeRequestDto numbered = requests.save(new ChangeRequestDto(
                0,
                0,
                requireNonNull(place.siteId()),
                wanted.busId(),
                0,
                wanted.title().strip(),
                wanted.description().strip(),
                RequestState.DRAFT,
                authorId,
                author.login(),
                now,
                now,
                revisions.last(),
                0,
                null));
        ChangeRequestDto request = proceedings.save(numbered, Values.of("draftBusId", drafts.create(write, numbered)));
        proceedings.started(author, request);
        return request;
    }

    /** Starts a request with an edit that a protected bus has refused. The edit says which bus that is. */
    public ChangeRequestDto carry(WorkContext user, UUID editKey, Values values) {
        RefusedEdits.RefusedEdit edit = refusedEdits
                .find(user.actor(), editKey)
                .orElseThrow(() -> new NotFoundException(Phrase.of("request.editGone")));
        WorkContext context = user.because(edit.reason());
        boolean described = values.get("description") instanceof String text && !text.isBlank();
        ChangeRequestDto request = start(
                context,
                values.with("busId", edit.busId())
                        .with(described ? Values.NONE : Values.of("description", edit.reason())));
        drafts.carry(context, request, edit.changes());
        refusedEdits.forget(editKey);
        return get(context, request.id());
    }

    /** Adds such an edit to an open request of the same bus. */
    public ChangeRequestDto carryInto(WorkContext user, UUID editKey, long id) {
        ChangeRequestDto request = get(user, id);
        RefusedEdits.RefusedEdit edit = refusedEdits
                .find(user.actor(), editKey)
                .filter(found -> found.busId() == request.busId())
                .orElseThrow(() -> new NotFoundException(Phrase.of("request.editGone")));
        if (!request.state().isOpen()) {
            throw ReviewManager.notIn(request);
        }
        writer.begin(user).lock(Set.of(request.draft()));
        drafts.carry(user.because(edit.reason()), get(user, id), edit.changes());
        refusedEdits.forget(editKey);
        return get(user, id);
    }
}
