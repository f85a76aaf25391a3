package org.canopy.managers.functions;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.ParameterDto;
import org.canopy.managers.generic.Arrival;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ParameterManager extends GenericManager<ParameterDto> {
    public ParameterManager() {
        super(Policy.NETWORK);
    }

    @Override
    protected ParameterDto save(WorkContext context, @Nullable ParameterDto before, ParameterDto after) {
        faultOf(after).ifPresent(fault -> {
            throw new InvalidException(fault);
        });
        return super.save(context, before, after);
    }

    @Override
    public List<ParameterDto> receive(WorkContext context, List<Arrival<ParameterDto>> arrivals) {
        List<ParameterDto> saved = super.receive(context, arrivals);
        for (ParameterDto parameter : saved) {
            faultOf(parameter).ifPresent(fault -> {
                throw new InvalidException(Phrase.of("parameter.refused", parameter.number()), List.of(fault));
            });
        }
        return saved;
    }

    private static Optional<Problem> faultOf(ParameterDto parameter) {
        return above("minimum", parameter.minimum(), parameter.maximum())
                .or(() -> above("defaultValue", parameter.defaultValue(), parameter.maximum()))
                .or(() -> below("defaultValue", parameter.defaultValue(), parameter.minimum()));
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
