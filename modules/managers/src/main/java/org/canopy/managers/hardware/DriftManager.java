package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.HardwarePinDto;
import org.canopy.dto.hardware.PinDrift;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.query.ComputedList;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Gate;

/** Lists where a software module's pins differ from those of its hardware module. */
@Gate
@ApplicationScoped
@Transactional
public class DriftManager {

    @Inject
    SoftwareModuleManager modules;

    @Inject
    Controller<HardwarePinDto> hardwarePins;

    @Inject
    Controller<SoftwarePinDto> softwarePins;

    public Page<PinDrift> page(WorkContext context, long moduleId, Query query) {
        SoftwareModuleDto module = modules.get(context, moduleId);
        List<PinDrift> drift = Drift.between(
                hardwarePins.all(Filter.equal("hardwareModuleId", module.hardwareModuleId())),
                softwarePins.all(Filter.equal("softwareModuleId", moduleId)));
        return new ComputedList<>(RecordType.of(PinDrift.class), drift).page(query);
    }
}
