package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.history.Action;
import org.canopy.dto.history.Subject;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.locks.LockGuard;
import org.jspecify.annotations.Nullable;

/** What every write starts with. */
@ApplicationScoped
public class Writes {
    @Inject
    UnitOfWork unitOfWork;

    @Inject
    RevisionStamp revision;

    @Inject
    Journal journal;

    @Inject
    LockGuard guard;

    @Inject
    ReasonGuard reasons;

    @Inject
    Subjects subjects;

    /** Lets a write begin, under the locks that others hold, and signs its revision. */
    public void begin(WorkContext context) {
        admit(context);
        guard.enter(context);
        revision.set(context);
        reasons.begin(context);
    }

    /** Locks the row of the context's bus, if it has one. This alone is for what leaves no revision. */
    public void admit(WorkContext context) {
        if (context.actor().readOnly()) {
            throw new ForbiddenException(Phrase.of("token.readOnly"));
        }
        checkReason(context.reason());
        lock(Set.of(context.place()));
    }

    /** In the order of their ids, so that two writers cannot wait for each other. */
    public void lock(Collection<Place> places) {
        places.stream().map(Place::busId).filter(Objects::nonNull).sorted().forEach(unitOfWork::lockBus);
    }

    /** Says what the revision is about. A new record has no {@code before}, a deleted one no {@code after}. */
    public <D extends Dto> void note(RecordType<D> type, @Nullable D before, @Nullable D after, Place place) {
        revision.add(touch(type, before, after, place));
    }

    /** Parts arrive by the thousand, and their owner stands for them in the revision. */
    public <D extends Dto> void noteArrival(RecordType<D> type, @Nullable D before, D after, Place place) {
        if (type.owner().isPresent()) {
            journal.add(type, before, after);
        } else {
            revision.addUnlessMany(touch(type, before, after, place));
        }
    }

    private <D extends Dto> Subject touch(RecordType<D> type, @Nullable D before, @Nullable D after, Place place) {
        D record = requireNonNull(after == null ? before : after);
        guard.touch(type);
        if (!type.isFrozen() && !(before == null && after instanceof BusDto)) {
            reasons.requireAt(place);
        }
        journal.add(type, before, after);
        return subjects.of(type, record, Action.between(before, after), place);
    }

    private static void checkReason(String reason) {
        Optional<Phrase> fault = reason.length() > WorkContext.REASON_LENGTH
                ? Optional.of(Phrase.of("invalid.tooLong", WorkContext.REASON_LENGTH))
                : Storable.ofText(reason);
        if (fault.isPresent()) {
            throw new InvalidException(Problem.inField("reason", fault.get()));
        }
    }
}
