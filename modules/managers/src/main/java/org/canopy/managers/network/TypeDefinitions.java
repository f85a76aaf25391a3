package org.canopy.managers.network;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.error.Problem;
import org.canopy.dto.network.MeasurementDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.network.SignalTypeDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** What a signal takes from its type. It is stored with the metric scaling, which is what DBC files get. */
@ApplicationScoped
class TypeDefinitions {
    @Inject
    Controller<SignalTypeDto> types;

    @Inject
    Controller<MeasurementDto> measurements;

    public Values of(SignalTypeDto type) {
        return type.definition(measurements::find);
    }

    /** A file may have made a signal differ from its type. An edit may not. */
    public List<Problem> departures(@Nullable SignalDto before, SignalDto after) {
        Long typeId = after.signalTypeId();
        if (typeId == null) {
            return List.of();
        }
        SignalTypeDto type = types.find(typeId).orElseThrow();
        RecordType<SignalDto> signals = RecordType.of(SignalDto.class);
        Values kept = before != null && typeId.equals(before.signalTypeId()) ? signals.valuesOf(before) : Values.NONE;
        return signals.valuesOf(after).only(of(type)::has).differingFrom(of(type)).differingFrom(kept).fields().stream()
                .map(field -> Problem.inField(field, Phrase.of("signal.followsType", type.name())))
                .toList();
    }
}
