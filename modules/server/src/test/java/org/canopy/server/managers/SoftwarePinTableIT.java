package org.canopy.server.managers;

import java.util.List;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.ConnectorFunctionDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.hardware.SoftwarePinDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Values;

class SoftwarePinTableIT extends TableContract<SoftwarePinDto> {
    SoftwarePinTableIT() {
        super(SoftwarePinDto.class);
    }

    @Override
    Values sample(Scene scene, int number) {
        return Values.of("hardwarePin", scene.name(number))
                .with("softwarePin", "IN" + number)
                .with("defaultCodeId", null)
                .with("configuredCodeId", null)
                .with("additionalCodeId", null);
    }

    @Override
    Values change(Scene scene) {
        return Values.of("remark", Texts.of("en", "Shielded"));
    }

    @Override
    List<Dto> addUsing(Scene scene, Field reference, Dto target) {
        if (!(target instanceof FunctionCodeDto)) {
            return super.addUsing(scene, reference, target);
        }
        SoftwareModuleDto module =
                scene.add(SoftwareModuleDto.class, Values.of("functionCodeIds", List.of(target.id())));
        long input = scene.add(ConnectorFunctionDto.class, Values.of("digitalIn", true))
                .id();
        return List.of(
                scene.add(
                        SoftwarePinDto.class,
                        Scene.pointing(reference, target)
                                .with("softwareModuleId", module.id())
                                .with("connectorFunctionId", input)),
                module);
    }
}
