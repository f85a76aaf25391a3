package org.canopy.dao.requests;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.entities.requests.ChangeRequestEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface ChangeRequestMapper extends EntityMapper<ChangeRequestEntity, ChangeRequestDto> {}
