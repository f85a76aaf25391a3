package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class SoftwarePinManager extends GenericManager<SoftwarePinDto> {

    @Inject
    Controller<SoftwareModuleDto> modules;

    public SoftwarePinManager() {
        super(Policy.NETWORK);
    }

    @Override
    public Filter candidates(Field reference, Values entered) {
        return SoftwarePinDto.CODE_FIELDS.contains(reference.name())
                        && entered.get("softwareModuleId") instanceof Long moduleId
                ? Filter.in(
                        "id",
                        modules.find(moduleId)
                                .map(SoftwareModuleDto::functionCodeIds)
                                .orElse(List.of()))
                : Filter.everything();
    }
}
