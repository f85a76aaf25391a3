package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.entities.network.MeasurementEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface MeasurementMapper extends EntityMapper<MeasurementEntity, MeasurementDto> {}
