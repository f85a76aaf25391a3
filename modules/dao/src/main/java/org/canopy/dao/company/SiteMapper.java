package org.canopy.dao.company;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.company.SiteDto;
import org.canopy.entities.company.SiteEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface SiteMapper extends EntityMapper<SiteEntity, SiteDto> {}
