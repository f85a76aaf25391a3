package org.canopy.dao.webhooks;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.webhooks.DeliveryDto;
import org.canopy.entities.webhooks.DeliveryEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface DeliveryMapper extends EntityMapper<DeliveryEntity, DeliveryDto> {}
