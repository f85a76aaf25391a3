package org.canopy.dto.hardware;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Access;
import org.canopy.dto.schema.Counting;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Searched;
import org.canopy.dto.schema.Table;
import org.canopy.dto.schema.Texts;
import org.canopy.dto.schema.Unique;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/**
 * A pin of a hardware module.
 *
 * @param hardwarePin its place in the connector
 * @param softwarePin what the software calls it
 */
@Table(value = "hardware-pins", label = "softwarePin")
@Unique({"hardwareModuleId", "connectorId", "hardwarePin"})
@Unique({"hardwareModuleId", "softwarePin"})
public record HardwarePinDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(READ_ONLY)
        long busId,

        @Reference(value = HardwareModuleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long hardwareModuleId,

        @Searched @Reference(ConnectorDto.class) long connectorId,
        @Searched @Counting @NotBlank @Size(max = 64) String hardwarePin,
        @Searched @NotBlank @Size(max = 64) String softwarePin,
        @Reference(ConnectorFunctionDto.class) @Nullable Long connectorFunctionId,
        @Reference(PinLabelDto.class) @Nullable Long pinLabelId,
        @Reference(PinFunctionDto.class) @Nullable Long firstFunctionId,
        @Reference(PinFunctionDto.class) @Nullable Long secondFunctionId,
        @Searched Texts remark)
        implements Dto {

    /** The fields that a software module's pin takes over. */
    public Values wiring() {
        RecordType<HardwarePinDto> type = RecordType.of(HardwarePinDto.class);
        return type.valuesOf(this).only(name -> type.field(name).access() == Access.Mode.READ_WRITE);
    }
}
