package org.canopy.managers.generic;

import jakarta.inject.Inject;
import jakarta.transaction.TransactionScoped;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;

/** Refuses a change without a reason on a bus that requires one. */
@TransactionScoped
public class ReasonGuard implements Serializable {

    private final Set<Long> checked = new HashSet<>();
    private boolean satisfied;

    @Inject
    Controller<BusDto> buses;

    public void begin(WorkContext context) {
        satisfied |= !context.reason().isBlank();
    }

    /** A preview comes before the reason is asked for. */
    public void waive() {
        satisfied = true;
    }

    public void requireAt(Place place) {
        Long busId = place.busId();
        if (!satisfied
                && busId != null
                && checked.add(busId)
                && buses.count(Filter.equal("id", busId).and(Filter.equal("reasonRequired", true))) > 0) {
            throw new InvalidException(Problem.inField("reason", Phrase.of("invalid.reasonRequired")));
        }
    }
}
