package org.canopy.dao.discussion;

import org.canopy.dao.generic.EntityMapper;
import org.canopy.dao.generic.Mappings;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.entities.discussion.CommentEntity;
import org.mapstruct.Mapper;

@Mapper(config = Mappings.class)
public interface CommentMapper extends EntityMapper<CommentEntity, CommentDto> {}
