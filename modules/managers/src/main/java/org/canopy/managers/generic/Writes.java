package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dao.history.RevisionStamp;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;

/** What every write starts with. */
@ApplicationScoped
public class Writes {
    @Inject
    UnitOfWork unitOfWork;

    @Inject
    RevisionStamp revision;

    /** Locks the bus of the context's place, if it has one, and signs the revision. */
    public void begin(WorkContext context) {
        checkReason(context.reason());
        Long busId = context.place().busId();
        if (busId != null) {
            unitOfWork.lockBus(busId);
        }
        stamp(context);
    }

    public void stamp(WorkContext context) {
        revision.set(context);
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
