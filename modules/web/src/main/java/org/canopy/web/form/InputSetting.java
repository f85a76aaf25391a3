package org.canopy.web.form;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.schema.Wording;

/**
 * What the inputs of one form share.
 *
 * @param languages those that texts can be written in, the user's first
 * @param place references stay within it
 */
public record InputSetting(
        Purpose purpose, Wording wording, Locale locale, ZoneId zone, List<LanguageDto> languages, Place place)
        implements Serializable {
    public enum Purpose {
        CREATE,
        CHANGE,
        /** The values are asked for and not stored, so none is required or limited. */
        FILTER
    }
}
