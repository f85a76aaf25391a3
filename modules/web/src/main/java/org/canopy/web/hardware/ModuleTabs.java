package org.canopy.web.hardware;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.canopy.dto.access.Place;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.PinDrift;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.hardware.DriftManager;
import org.canopy.web.presenter.Source;
import org.canopy.web.record.Details;
import org.canopy.web.record.MoreTabs;

/** A software module's approved function codes, and where its pins differ from its hardware module's. */
@ApplicationScoped
public class ModuleTabs implements MoreTabs {
    @Inject
    DriftManager drift;

    @Override
    public List<Details.Tab> of(Dto record, Place place) {
        if (!(record instanceof SoftwareModuleDto module)) {
            return List.of();
        }
        RecordType<FunctionCodeDto> codes = RecordType.of(FunctionCodeDto.class);
        return List.of(
                new Details.Tab(
                        codes.name(),
                        RecordType.of(SoftwareModuleDto.class)
                                .field("functionCodeIds")
                                .title(),
                        new Source.Stored(codes, place, Values.NONE, Filter.in("id", module.functionCodeIds()))),
                driftOf(drift, module.id()));
    }

    private static Details.Tab driftOf(DriftManager drift, long moduleId) {
        return new Details.Tab(
                Source.Computed.of(PinDrift.class, (context, query) -> drift.page(context, moduleId, query))
                        .about(line -> RecordType.of(SoftwarePinDto.class)));
    }
}
