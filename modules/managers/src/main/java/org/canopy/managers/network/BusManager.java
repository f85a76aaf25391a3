package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.history.Action;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.rules.CompanyRules;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BusManager extends GenericManager<BusDto> {

    public BusManager() {
        super(new Policy(Right.READ_SITE, Right.CREATE_BUS, Right.ADMINISTER_BUS, Right.ADMINISTER_BUS));
    }

    @Override
    public Place placeOf(BusDto bus) {
        return bus.id() == 0 ? Place.site(bus.siteId()) : bus.place();
    }

    @Override
    public Values complete(WorkContext context, @Nullable BusDto before, Values values) {
        return before == null ? values.with(CompanyRules.NEW_BUS) : values;
    }

    /** Whoever may import may change what an import does on the bus's own row. Bringing a bus back takes its administrator. */
    @Override
    public void requireRights(WorkContext context, List<RowChange<BusDto>> changes) {
        for (RowChange<BusDto> change : changes) {
            boolean likeAnImport = change.action() == Action.UPDATED
                    && type().changes(change.before(), change.after()).stream()
                            .allMatch(field -> field.field().equals("description")
                                    || type().field(field.field()).access() == Access.Mode.READ_ONLY);
            context.actor()
                    .require(
                            ChangeSet.isTemporary(change.record().id())
                                    ? Right.CREATE_BUS
                                    : likeAnImport ? Right.EDIT_NETWORK : Right.ADMINISTER_BUS,
                            context.place());
        }
    }
}
