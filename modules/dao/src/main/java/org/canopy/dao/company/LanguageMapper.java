package org.canopy.dao.company;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.company.LanguageDto;
import org.canopy.entities.company.LanguageEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface LanguageMapper extends EntityMapper<LanguageEntity, LanguageDto> {}
