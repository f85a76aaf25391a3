package org.canopy.managers.functions;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ParameterManager extends GenericManager<ParameterDto> {
    public ParameterManager() {
        super(Policy.NETWORK);
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable ParameterDto before, ParameterDto after) {
        return Stream.of(
                        above("minimum", after.minimum(), after.maximum()),
                        above("defaultValue", after.defaultValue(), after.maximum()),
                        below("defaultValue", after.defaultValue(), after.minimum()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Problem> above(String field, @Nullable BigDecimal value, @Nullable BigDecimal limit) {
        return value != null && limit != null && value.compareTo(limit) > 0
                ? Optional.of(Problem.inField(field, Phrase.of("invalid.max", limit)))
                : Optional.empty();
    }

    private static Optional<Problem> below(String field, @Nullable BigDecimal value, @Nullable BigDecimal limit) {
        return value != null && limit != null && value.compareTo(limit) < 0
                ? Optional.of(Problem.inField(field, Phrase.of("invalid.min", limit)))
                : Optional.empty();
    }
}
