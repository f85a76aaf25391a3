package org.canopy.managers.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dto.hardware.ProgrammingCategoryDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;

@ApplicationScoped
public class ProgrammingCategoryManager extends GenericManager<ProgrammingCategoryDto> {
    public ProgrammingCategoryManager() {
        super(Policy.CATALOG);
    }
}
