package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.network.UnitSystem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** Changing a type changes its signals with it, or nothing if one of them would no longer fit. */
@ApplicationScoped
public class SignalTypeManager extends GenericManager<SignalTypeDto> {
    @Inject
    TypeDefinitions definitions;

    @Inject
    Controller<MeasurementDto> measurements;

    @Inject
    Controller<SignalDto> stored;

    @Inject
    SignalManager signals;

    public SignalTypeManager() {
        super(Policy.NETWORK);
    }

    @Override
    public Set<String> consequential() {
        return Set.of("length", "signed", "valueLabels", "metricMeasurementId", "imperialMeasurementId");
    }

    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable SignalTypeDto before, SignalTypeDto after) {
        Faults faults = new Faults();
        objectTo(UnitSystem.IMPERIAL, "metricMeasurementId", after.metricMeasurementId(), faults);
        objectTo(UnitSystem.METRIC, "imperialMeasurementId", after.imperialMeasurementId(), faults);
        return faults.all();
    }

    @Override
    protected void follow(WorkContext context, @Nullable SignalTypeDto before, SignalTypeDto after) {
        Values definition = definitions.of(after);
        if (before == null || definition.equals(definitions.of(before))) {
            return;
        }
        for (SignalDto signal : stored.all(Filter.equal("signalTypeId", after.id()))) {
            try {
                signals.update(context, signal.id(), signal.version(), definition);
            } catch (InvalidException e) {
                throw new InvalidException(
                        Phrase.of("signalType.noLongerFits", signal.name(), after.name()),
                        e.problems().stream()
                                .map(problem -> Problem.inField("length", problem.message()))
                                .toList());
            }
        }
    }

    private void objectTo(UnitSystem wrong, String field, @Nullable Long measurementId, Faults faults) {
        Optional.ofNullable(measurementId)
                .flatMap(measurements::find)
                .filter(measurement -> measurement.unitSystem() == wrong)
                .ifPresent(measurement ->
                        faults.add(field, "signalType.otherSystem", measurement.name(), Notation.title(wrong)));
    }
}
