package org.canopy.dao.functions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dao.generic.GenericController;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.query.Filter;
import org.canopy.entities.functions.FunctionCodeEntity;
import org.canopy.entities.functions.FunctionCodeEntity_;

@ApplicationScoped
public class FunctionCodeController extends GenericController<FunctionCodeEntity, FunctionCodeDto> {
    public FunctionCodeController() {
        super(FunctionCodeEntity.class, FunctionCodeDto.class);
    }

    /** The lowest numbers that no code on the bus has. */
    public List<Integer> freeNumbers(long busId, int from, int count) {
        Set<Integer> taken = rows().values(FunctionCodeEntity_.NUMBER, Integer.class, Filter.equal("busId", busId));
        return Stream.iterate(from, number -> number + 1)
                .filter(number -> !taken.contains(number))
                .limit(count)
                .toList();
    }
}
