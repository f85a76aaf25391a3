package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BusTypeManager extends GenericManager<BusTypeDto> {
    public BusTypeManager() {
        super(Policy.CATALOG);
    }

    /** Adds those of the {@link BusKind#USUAL} ones that the catalog lacks, by kind and by name. */
    public List<BusTypeDto> addUsual(WorkContext context) {
        context.actor().require(policy().create(), Place.COMPANY);
        return createAll(context.at(Place.COMPANY), write -> {
            List<BusTypeDto> present = write.changes().all(type(), Filter.everything());
            return BusKind.USUAL.stream()
                    .filter(kind -> kind.isNewTo(present))
                    .map(kind -> edits().create(write, type(), kind.values()))
                    .toList();
        });
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable BusTypeDto before, BusTypeDto after) {
        return List.of(11, 29).contains(after.identifierBits())
                ? List.of()
                : new Faults().add("identifierBits", "invalid.choice", "11, 29").all();
    }
}
