package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BusTypeManager extends GenericManager<BusTypeDto> {
    public BusTypeManager() {
        super(Policy.CATALOG);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable BusTypeDto before, BusTypeDto after) {
        return List.of(11, 29).contains(after.identifierBits())
                ? List.of()
                : new Faults().add("identifierBits", "invalid.choice", "11, 29").all();
    }
}
