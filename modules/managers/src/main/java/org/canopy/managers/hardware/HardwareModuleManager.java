package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.HardwareModuleDto;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class HardwareModuleManager extends GenericManager<HardwareModuleDto> {

    public HardwareModuleManager() {
        super(Policy.NETWORK);
    }

    /** The copy gets the pins too. */
    @Override
    public HardwareModuleDto duplicate(WorkContext context, long originalId, Values given) {
        return duplicateWithParts(context, originalId, given);
    }

    @Override
    public Map<String, Filter> subsets(Actor actor) {
        return Map.of(
                "without-pins",
                new Filter.Not(new Filter.ReferredBy(HardwarePinDto.class, "hardwareModuleId", Filter.everything())));
    }
}
