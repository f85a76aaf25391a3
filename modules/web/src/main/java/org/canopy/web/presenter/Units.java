package org.canopy.web.presenter;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.network.UnitManager;
import org.canopy.web.frame.Preferences;

/** Shows the scaling of signals and their types in the user's unit system. */
@ApplicationScoped
public class Units implements Derivation {
    @Inject
    UnitManager manager;

    @Inject
    Preferences preferences;

    @Override
    public RecordType<?> type() {
        return RecordType.of(MeasurementDto.class);
    }

    @Override
    public Map<Long, Values> of(List<? extends Dto> records) {
        UnitSystem system = preferences.get(Preferences.UNITS).equals(Notation.code(UnitSystem.IMPERIAL))
                ? UnitSystem.IMPERIAL
                : UnitSystem.METRIC;
        List<SignalTypeDto> types = Derivation.only(SignalTypeDto.class, records);
        List<SignalDto> signals = Derivation.only(SignalDto.class, records);
        if (!types.isEmpty()) {
            return manager.ofTypes(types, system);
        }
        return system == UnitSystem.IMPERIAL && !signals.isEmpty() ? manager.imperialOf(signals) : Map.of();
    }
}
