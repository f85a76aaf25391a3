package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.MessageDto;
import org.canopy.managers.rules.IdentifierScheme;

@ApplicationScoped
public class MessageManager extends NetworkPartManager<MessageDto> {
    @Inject
    BusManager buses;

    /** Creates the messages that numbered nodes lack in the slots of a bus, where the id is free and the finding is not accepted. */
    public List<MessageDto> fillSlots(WorkContext context, long busId) {
        Place place = buses.get(context, busId).place();
        context.actor().require(policy().create(), place);
        return createAll(
                context,
                write -> IdentifierScheme.fill(write.lock(Set.of(place)).changes(), busId));
    }
}
