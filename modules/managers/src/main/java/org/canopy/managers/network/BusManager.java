package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.GrantDto;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.Role;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Values;
import org.canopy.formats.TextStyle;
import org.canopy.managers.access.SecurityLog;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BusManager extends GenericManager<BusDto> {
    @Inject
    Controller<GrantDto> grants;

    @Inject
    SecurityLog log;

    public BusManager() {
        super(new Policy(Right.READ_SITE, Right.CREATE_BUS, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS));
    }

    @Override
    public Place placeOf(BusDto bus) {
        return bus.id() == 0 ? Place.site(bus.siteId()) : bus.place();
    }

    @Override
    protected Values complete(WorkContext context, @Nullable BusDto before, Values values) {
        if (before != null) {
            return values;
        }
        return values.with("encoding", TextStyle.DEFAULT.charset().name())
                .with("crlf", TextStyle.DEFAULT.crlf())
                .with("definitions", Definitions.NONE);
    }

    @Override
    protected BusDto save(WorkContext context, @Nullable BusDto before, BusDto after) {
        BusDto saved = super.save(context, before, after);
        if (before == null) {
            letCreatorAdminister(context, saved);
        }
        return saved;
    }

    /** Whoever may import may also take back what an import did to the bus's own row. */
    @Override
    public void requireRightTo(WorkContext context, @Nullable BusDto from, @Nullable BusDto to) {
        boolean likeAnImport = from != null
                && to != null
                && type().changes(from, to).stream()
                        .allMatch(change -> change.field().equals("description")
                                || type().field(change.field()).access() == Access.Mode.READ_ONLY);
        context.actor().require(likeAnImport ? Right.EDIT_NETWORK : Right.ADMINISTER_BUS, context.place());
    }

    private void letCreatorAdminister(WorkContext context, BusDto bus) {
        context.actor()
                .grantAt(bus.place())
                .flatMap(grant -> grants.find(grant.id()))
                .filter(grant -> grant.role() == Role.BUS_ADMIN)
                .ifPresent(grant -> {
                    List<Long> busIds = Stream.concat(grant.busIds().stream(), Stream.of(bus.id()))
                            .toList();
                    log.addChange(
                            SecurityEventDto.Event.GRANT_CHANGED,
                            context,
                            grants.type(),
                            grant,
                            grants.save(grants.type().with(grant, "busIds", busIds)));
                });
    }
}
