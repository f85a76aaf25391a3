package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.entities.network.MatrixProfileEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface MatrixProfileMapper extends EntityMapper<MatrixProfileEntity, MatrixProfileDto> {
    @Override
    @Mapping(target = "siteId", source = "site")
    MatrixProfileDto toDto(MatrixProfileEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget MatrixProfileEntity entity, MatrixProfileDto dto);
}
