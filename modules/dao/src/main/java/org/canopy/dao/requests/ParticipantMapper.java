package org.canopy.dao.requests;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.requests.ParticipantDto;
import org.canopy.entities.requests.ParticipantEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface ParticipantMapper extends EntityMapper<ParticipantEntity, ParticipantDto> {}
