package org.canopy.dao.notices;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.notices.WatchDto;
import org.canopy.entities.notices.WatchEntity;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(WatchController.class)
public class WatchController extends GenericController<WatchEntity, WatchDto> {

    public WatchController() {
        super(WatchEntity.class, WatchDto.class);
    }
}
