package org.canopy.dao.functions;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.entities.functions.ParameterEntity;

@ApplicationScoped
public class ParameterController extends GenericController<ParameterEntity, ParameterDto> {
    public ParameterController() {
        super(ParameterEntity.class, ParameterDto.class);
    }
}
