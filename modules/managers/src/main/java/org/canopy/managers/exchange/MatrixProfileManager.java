package org.canopy.managers.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.formats.FormatException;
import org.canopy.formats.matrix.MatrixProfile;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class MatrixProfileManager extends GenericManager<MatrixProfileDto> {
    public MatrixProfileManager() {
        super(Policy.NETWORK);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable MatrixProfileDto before, MatrixProfileDto after) {
        try {
            MatrixProfile.columnsOf(after.layout());
            return List.of();
        } catch (FormatException e) {
            return List.of(Problem.inField("layout", e.phrase()));
        }
    }
}
