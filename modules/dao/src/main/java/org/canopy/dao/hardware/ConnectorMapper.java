package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.ConnectorDto;
import org.canopy.entities.hardware.ConnectorEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface ConnectorMapper extends EntityMapper<ConnectorEntity, ConnectorDto> {}
