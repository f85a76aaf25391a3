package org.canopy.dto.access;

import java.io.Serializable;
import java.util.Locale;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.schema.LanguageChoice;

/**
 * Who works, in which language, where and why. Every call of a manager carries one.
 *
 * @param place with a bus, only that bus's nodes, messages and signals are within reach, and new ones go onto it
 * @param reason goes into the history of whatever is changed
 */
public record WorkContext(
        Actor actor, LanguageChoice languages, Place place, String reason, Channel channel, Origin origin)
        implements Serializable {
    public static final int REASON_LENGTH = 1_000;

    /** For Canopy's own words, which may exist in fewer languages than the company's texts. */
    public Locale locale() {
        return Phrasebook.closestLanguage(Locale.forLanguageTag(languages.preferred()));
    }

    public WorkContext in(String language) {
        return new WorkContext(actor, languages.preferring(language), place, reason, channel, origin);
    }

    public WorkContext at(Place place) {
        return new WorkContext(actor, languages, place, reason, channel, origin);
    }

    public WorkContext because(String reason) {
        return new WorkContext(actor, languages, place, reason, channel, origin);
    }

    public WorkContext from(Origin origin) {
        return new WorkContext(actor, languages, place, reason, channel, origin);
    }

    public WorkContext through(Channel channel) {
        return new WorkContext(actor, languages, place, reason, channel, origin);
    }
}
