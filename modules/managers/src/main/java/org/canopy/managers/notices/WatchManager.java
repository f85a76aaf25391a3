package org.canopy.managers.notices;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.notices.WatchController;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.notices.NewWatch;
import org.canopy.dto.notices.WatchDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.writing.Writer;

/** Each user's own watches. */
@Gate
@ApplicationScoped
@Transactional
public class WatchManager {

    @Inject
    WatchController watches;

    @Inject
    Controller<UserDto> users;

    @Inject
    Managers managers;

    @Inject
    Requests requests;

    @Inject
    Writer writer;

    @Transactional(Transactional.TxType.SUPPORTS)
    public Page<WatchDto> page(WorkContext context, Query query) {
        return watches.page(query.where(ownOf(context)), context.languages());
    }

    /** Takes the values of a {@link NewWatch}. To watch something twice is to watch it once. */
    public WatchDto watch(WorkContext user, Values values) {
        WorkContext context = user.at(Place.COMPANY);
        writer.admit(context);
        NewWatch wanted = requests.read(context, NewWatch.class, values);
        Place place = placeOf(context, wanted);
        long userId = requireNonNull(context.actor().userId());
        users.lock(Filter.equal("id", userId));
        return watches.first(ownOf(context)
                        .and(Filter.equal("busId", place.busId()))
                        .and(Filter.equal("nodeId", wanted.nodeId())))
                .orElseGet(() -> watches.save(new WatchDto(
                        0, 0, userId, requireNonNull(place.siteId()), requireNonNull(place.busId()), wanted.nodeId())));
    }

    public void unwatch(WorkContext context, long id) {
        writer.admit(context.at(Place.COMPANY));
        users.lock(Filter.equal("id", context.actor().userId()));
        Filter own = ownOf(context).and(Filter.equal("id", id));
        if (watches.count(own) == 0) {
            throw new NotFoundException(
                    Phrase.of("refusal.notFound", watches.type().singular(), id));
        }
        watches.delete(own);
    }

    private Place placeOf(WorkContext context, NewWatch wanted) {
        Long busId = wanted.busId();
        Long nodeId = wanted.nodeId();
        if (busId == null && nodeId == null) {
            throw new InvalidException(Problem.inField("busId", Phrase.of("invalid.required")));
        }
        Place place = (nodeId == null
                        ? managers.of(BusDto.class).placeOf(context, requireNonNull(busId))
                        : managers.of(NodeDto.class).placeOf(context, nodeId))
                .orElseThrow();
        if (busId != null && !busId.equals(place.busId())) {
            throw new InvalidException(Problem.inField(
                    "nodeId",
                    Phrase.of("invalid.otherBus", RecordType.of(NodeDto.class).singular(), requireNonNull(nodeId))));
        } else if (place.isDraft()) {
            throw new InvalidException(Problem.inField("busId", Phrase.of("request.notForDraft")));
        }
        return place;
    }

    private static Filter ownOf(WorkContext context) {
        return Filter.equal("userId", context.actor().userId())
                .and(context.actor().readsSiteAt("siteId"));
    }
}
