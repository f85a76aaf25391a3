package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.entities.hardware.ConnectorFunctionEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface ConnectorFunctionMapper extends EntityMapper<ConnectorFunctionEntity, ConnectorFunctionDto> {}
