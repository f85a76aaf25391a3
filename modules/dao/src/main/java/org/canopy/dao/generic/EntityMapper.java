package org.canopy.dao.generic;

import org.canopy.dto.schema.Dto;
import org.canopy.entities.generic.BaseEntity;
import org.mapstruct.MappingTarget;

/** Copies between an entity and its record. */
public interface EntityMapper<E extends BaseEntity, D extends Dto> {
    D toDto(E entity);

    void update(@MappingTarget E entity, D dto);
}
