package org.canopy.dao.network;

import jakarta.enterprise.context.ApplicationScoped;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.entities.network.MatrixProfileEntity;

@ApplicationScoped
public class MatrixProfileController extends GenericController<MatrixProfileEntity, MatrixProfileDto> {
    public MatrixProfileController() {
        super(MatrixProfileEntity.class, MatrixProfileDto.class);
    }
}
