package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.entities.network.SignalTypeEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface SignalTypeMapper extends EntityMapper<SignalTypeEntity, SignalTypeDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    @Mapping(target = "metricMeasurementId", source = "metricMeasurement")
    @Mapping(target = "imperialMeasurementId", source = "imperialMeasurement")
    SignalTypeDto toDto(SignalTypeEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget SignalTypeEntity entity, SignalTypeDto dto);
}
