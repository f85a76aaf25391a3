package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class BusTypeManager extends GenericManager<BusTypeDto> {
    public BusTypeManager() {
        super(Policy.CATALOG);
    }

    @Override
    protected BusTypeDto save(WorkContext context, @Nullable BusTypeDto before, BusTypeDto after) {
        if (after.identifierBits() != 11 && after.identifierBits() != 29) {
            throw invalid("identifierBits", "invalid.choice", "11, 29");
        }
        return super.save(context, before, after);
    }
}
