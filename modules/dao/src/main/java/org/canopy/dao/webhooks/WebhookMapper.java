package org.canopy.dao.webhooks;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.webhooks.WebhookDto;
import org.canopy.entities.webhooks.WebhookEntity;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

@Mapper(config = Mappings.class)
public interface WebhookMapper extends EntityMapper<WebhookEntity, WebhookDto> {

    @Override
    @Mapping(target = "secret", constant = "")
    WebhookDto toDto(WebhookEntity entity);

    @Override
    @Mapping(target = "secret", ignore = true)
    void update(@MappingTarget WebhookEntity entity, WebhookDto dto);
}
