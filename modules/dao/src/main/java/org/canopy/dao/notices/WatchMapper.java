package org.canopy.dao.notices;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.notices.WatchDto;
import org.canopy.entities.notices.WatchEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface WatchMapper extends EntityMapper<WatchEntity, WatchDto> {}
