package org.canopy.dto.hardware;

import static org.canopy.dto.schema.Access.Mode.CREATE_ONLY;
import static org.canopy.dto.schema.Access.Mode.READ_ONLY;
import static org.canopy.dto.schema.Reference.OnDelete.FOLLOW;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.dto.functions.FunctionCodeDto;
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
import org.jspecify.annotations.Nullable;

/** A pin of a software module: one as in {@link HardwarePinDto}, and the function codes that it runs. */
@Table(value = "software-pins", label = "softwarePin")
@Unique({"softwareModuleId", "connectorId", "hardwarePin"})
@Unique({"softwareModuleId", "softwarePin"})
public record SoftwarePinDto(
        long id,
        int version,

        @Reference(value = BusDto.class, onDelete = FOLLOW) @Access(READ_ONLY)
        long busId,

        @Reference(value = SoftwareModuleDto.class, onDelete = FOLLOW) @Access(CREATE_ONLY)
        long softwareModuleId,

        @Searched @Reference(ConnectorDto.class) long connectorId,
        @Searched @Counting @NotBlank @Size(max = 64) String hardwarePin,
        @Searched @NotBlank @Size(max = 64) String softwarePin,
        @Reference(ConnectorFunctionDto.class) @Nullable Long connectorFunctionId,
        @Reference(PinLabelDto.class) @Nullable Long pinLabelId,
        @Reference(PinFunctionDto.class) @Nullable Long firstFunctionId,
        @Reference(PinFunctionDto.class) @Nullable Long secondFunctionId,
        @Reference(FunctionCodeDto.class) @Nullable Long defaultCodeId,
        @Reference(FunctionCodeDto.class) @Nullable Long configuredCodeId,
        @Reference(FunctionCodeDto.class) @Nullable Long additionalCodeId,
        @Searched Texts remark)
        implements Dto {

    public static final List<String> CODE_FIELDS = List.of("defaultCodeId", "configuredCodeId", "additionalCodeId");

    /** The ids of the function codes that it has, by their fields. */
    public Map<String, Long> codeIds() {
        Map<String, Long> ids = new LinkedHashMap<>();
        for (String field : CODE_FIELDS) {
            if (RecordType.of(SoftwarePinDto.class).field(field).valueIn(this) instanceof Long codeId) {
                ids.put(field, codeId);
            }
        }
        return ids;
    }
}
