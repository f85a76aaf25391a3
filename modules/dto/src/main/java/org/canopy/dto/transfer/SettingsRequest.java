package org.canopy.dto.transfer;

import java.util.List;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.schema.Initial;
import org.canopy.dto.schema.Reference;
import org.canopy.dto.schema.Table;

/**
 * Which controller settings to export, and how.
 *
 * @param moduleIds empty for all of the bus
 * @param languages empty for the company's default language
 */
@Table(value = "settings", label = "format")
public record SettingsRequest(
        long busId,
        @Reference(SoftwareModuleDto.class) List<Long> moduleIds,
        @Initial("csv") Format format,
        List<String> languages) {
    public enum Format {
        CSV,
        JSON,
        XML
    }
}
