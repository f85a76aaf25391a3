package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.ProgrammingCategoryDto;
import org.canopy.entities.hardware.ProgrammingCategoryEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface ProgrammingCategoryMapper extends EntityMapper<ProgrammingCategoryEntity, ProgrammingCategoryDto> {}
