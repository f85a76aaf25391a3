package org.canopy.dao.network;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.network.NodeDto;
import org.canopy.entities.network.NodeEntity;
import org.mapstruct.InheritInverseConfiguration;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface NodeMapper extends EntityMapper<NodeEntity, NodeDto> {
    @Override
    @Mapping(target = "busId", source = "bus")
    NodeDto toDto(NodeEntity entity);

    @Override
    @InheritInverseConfiguration
    void update(@MappingTarget NodeEntity entity, NodeDto dto);
}
