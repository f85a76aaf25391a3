package org.canopy.dao.access;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.entities.access.SecurityEventEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface SecurityEventMapper extends EntityMapper<SecurityEventEntity, SecurityEventDto> {}
