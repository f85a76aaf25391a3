package org.canopy.dao.generic;

import org.mapstruct.CollectionMappingStrategy;
import org.mapstruct.MapperConfig;
import org.mapstruct.MappingConstants;
import org.mapstruct.ReportingPolicy;

/** The settings of all mappers. A field that one side has and no mapping covers fails the build. */
@MapperConfig(
        componentModel = MappingConstants.ComponentModel.JAKARTA_CDI,
        uses = Conversions.class,
        unmappedTargetPolicy = ReportingPolicy.ERROR,
        // Entities' setters know how to change a stored collection.
        collectionMappingStrategy = CollectionMappingStrategy.TARGET_IMMUTABLE)
public interface Mappings {}
