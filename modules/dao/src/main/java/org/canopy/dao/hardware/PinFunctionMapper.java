package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.PinFunctionDto;
import org.canopy.entities.hardware.PinFunctionEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface PinFunctionMapper extends EntityMapper<PinFunctionEntity, PinFunctionDto> {}
