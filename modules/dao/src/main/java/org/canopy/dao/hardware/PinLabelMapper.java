package org.canopy.dao.hardware;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.hardware.PinLabelDto;
import org.canopy.entities.hardware.PinLabelEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface PinLabelMapper extends EntityMapper<PinLabelEntity, PinLabelDto> {}
