package org.canopy.dao.requests;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Typed;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.requests.ParticipantDto;
import org.canopy.entities.requests.ParticipantEntity;

/** Its type keeps it out of the company's tables. */
@ApplicationScoped
@Typed(ParticipantController.class)
public class ParticipantController extends GenericController<ParticipantEntity, ParticipantDto> {

    public ParticipantController() {
        super(ParticipantEntity.class, ParticipantDto.class);
    }
}
