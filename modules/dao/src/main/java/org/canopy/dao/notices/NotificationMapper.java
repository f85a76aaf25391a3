package org.canopy.dao.notices;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.notices.NotificationDto;
import org.canopy.entities.notices.NotificationEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface NotificationMapper extends EntityMapper<NotificationEntity, NotificationDto> {}
