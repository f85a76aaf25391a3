package org.canopy.dto.vehicles;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.canopy.dto.company.LanguageDto;
import org.jspecify.annotations.Nullable;

/**
 * What to put into a vehicle's zip.
 *
 * @param releaseId null for the vehicle as it is now
 * @param ecu for only what the ECU of this name sends and receives
 * @param language of the comments; null for the company's default language
 */
public record VehicleExport(
        @Nullable Long releaseId,
        @Nullable Long variantId,
        @Nullable String ecu,
        @Nullable String language,
        boolean conforming) {

    /** What there is to choose from in one state of a vehicle. */
    public record Choices(Map<Long, String> variants, List<String> ecus, List<LanguageDto> languages)
            implements Serializable {}
}
