package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.CycleDto;
import org.canopy.entities.network.CycleEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface CycleMapper extends EntityMapper<CycleEntity, CycleDto> {}
