package org.canopy.dao.discussion;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.discussion.CommentDto;
import org.canopy.entities.discussion.CommentEntity;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(CommentController.class)
public class CommentController extends GenericController<CommentEntity, CommentDto> {

    public CommentController() {
        super(CommentEntity.class, CommentDto.class);
    }
}
