package org.canopy.managers.writing;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.ReviewRequiredException;
import org.canopy.dto.error.StateException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.changes.RowChange;

/** Keeps direct writes off protected buses, and leaves it to its request when a draft comes and goes. */
@ApplicationScoped
class ReviewGuard {

    @Inject
    Controller<BusDto> buses;

    @Inject
    RefusedEdits refusedEdits;

    /** Whichever page has asked, the frame then offers a request. */
    @Inject
    Event<ReviewRequiredException> refused;

    /** So does a bus that comes or goes. */
    static boolean changesSettings(RowChange<? extends Dto> bus) {
        return bus.changes(BusDto.SETTINGS.toArray(String[]::new));
    }

    public void requireDraftsLeftAlone(Write write) {
        List<RowChange<BusDto>> changes = write.changes().changes(BusDto.class);
        for (RowChange<BusDto> change : changes) {
            BusDto bus = change.record();
            long drafts = change.after() == null ? buses.count(Filter.equal("draftOf", bus.id())) : 0;
            if (drafts > 0) {
                throw new InUseException(Phrase.of("request.keepsBus", bus.name(), drafts));
            }
        }
        if (changes.stream().anyMatch(change -> change.record().draftOf() != null && changesSettings(change))) {
            throw new StateException(Phrase.of("request.ownsDraft"));
        }
    }

    /** It goes by the stored bus, so one write cannot both lift the protection and make use of that. */
    public void requireUnprotected(Write write) {
        Set<Long> busIds = write.busesAimedAt(ReviewGuard::changesContent);
        if (!busIds.isEmpty()) {
            buses.keys(Filter.in("id", busIds).and(Filter.equal("reviewRequired", true))).stream()
                    .findFirst()
                    .ifPresent(bus -> {
                        long busId = (Long) requireNonNull(bus.get("id"));
                        if (write.changes().changes(BusDto.class).stream()
                                .anyMatch(change -> change.after() != null
                                        && change.key().id() == busId
                                        && !change.record().reviewRequired())) {
                            throw new StateException(Phrase.of("request.liftFirst", String.valueOf(bus.get("name"))));
                        }
                        ReviewRequiredException refusal = new ReviewRequiredException(
                                busId,
                                String.valueOf(bus.get("name")),
                                refusedEdits.keep(write, busId).orElse(null));
                        refused.fire(refusal);
                        throw refusal;
                    });
        }
    }

    private static <D extends Dto> boolean changesContent(RowChange<D> change) {
        return change.record() instanceof BusDto
                ? change.type().changes(change.before(), change.after()).stream()
                        .anyMatch(field -> !BusDto.SETTINGS.contains(field.field()))
                : change.type().isBusContent();
    }
}
