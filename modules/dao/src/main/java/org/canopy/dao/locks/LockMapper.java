package org.canopy.dao.locks;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.locks.LockDto;
import org.canopy.entities.locks.LockEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface LockMapper extends EntityMapper<LockEntity, LockDto> {}
