package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

/** Changing a type changes its signals with it, or nothing if one of them would no longer fit. */
@ApplicationScoped
public class SignalTypeManager extends GenericManager<SignalTypeDto> {

    public SignalTypeManager() {
        super(Policy.NETWORK);
    }

    @Override
    public Set<String> consequential() {
        return Set.of("length", "signed", "valueLabels", "metricMeasurementId", "imperialMeasurementId");
    }
}
