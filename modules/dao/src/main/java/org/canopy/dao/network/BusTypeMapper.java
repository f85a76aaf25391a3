package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.BusTypeDto;
import org.canopy.entities.network.BusTypeEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface BusTypeMapper extends EntityMapper<BusTypeEntity, BusTypeDto> {}
