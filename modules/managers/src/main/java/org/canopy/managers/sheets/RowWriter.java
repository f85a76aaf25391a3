package org.canopy.managers.sheets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.Collections;
import org.canopy.dao.database.UnitOfWork;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.DuplicateException;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.generic.Arrival;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Writes;
import org.canopy.managers.network.BusManager;

/** Stores checked rows: together where the table allows it, and else one by one as a form would. */
@ApplicationScoped
public class RowWriter {
    @Inject
    BusManager buses;

    @Inject
    Writes writes;

    @Inject
    UnitOfWork unitOfWork;

    /** Waits for the other writers of these buses, as far as the user can be one. */
    public void lock(WorkContext context, Collection<Place> places) {
        writes.lock(places.stream()
                .filter(place -> context.actor().may(Right.EDIT_NETWORK, place))
                .toList());
    }

    /** Comes before the first write at the context's place. */
    public void begin(WorkContext context) {
        writes.begin(context);
        Long busId = context.place().busId();
        if (busId != null) {
            BusDto bus = buses.get(context, busId);
            writes.note(buses.type(), bus, bus, bus.place());
        }
    }

    public <D extends Dto> boolean takesTogether(Manager<D> table, Arrival<D> arrival) {
        return table.takesBatches()
                && (arrival.present() == null
                        || Collections.disjoint(
                                table.entangled(), arrival.values().fields()));
    }

    public <D extends Dto> D storeAlone(
            WorkContext context, Manager<D> table, Arrival<D> arrival, String source, int line) {
        D present = arrival.present();
        try {
            // An earlier row may have changed it along with its own record.
            return present == null
                    ? table.create(context, arrival.values())
                    : table.update(
                            context,
                            present.id(),
                            table.get(context, present.id()).version(),
                            arrival.values());
        } catch (InvalidException | DuplicateException | InUseException | NotFoundException e) {
            if (e.problems().stream().anyMatch(problem -> "reason".equals(problem.field()))) {
                throw e;
            }
            throw new RowRefused(source, line, e);
        }
    }

    /** Lets go of the records read so far, so that memory and the cost of a flush do not grow with the file. */
    public void forget() {
        unitOfWork.discard();
    }
}
