package org.canopy.managers.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dao.access.PreferenceController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.error.InvalidException;

/** Each user's own settings for the pages, by name. Nobody sees another's. */
@ApplicationScoped
@Transactional
public class PreferenceManager {
    private static final int NAME_LENGTH = 255;
    private static final int CONTENT_LENGTH = 10_000;
    private static final int MOST = 1_000;

    @Inject
    PreferenceController preferences;

    @Transactional(Transactional.TxType.SUPPORTS)
    public Map<String, String> of(Actor actor) {
        return preferences.of(requireNonNull(actor.userId()));
    }

    /** An empty content removes the preference. */
    public void set(Actor actor, String name, String content) {
        Map<String, String> present = of(actor);
        boolean oneTooMany = !present.containsKey(name) && present.size() >= MOST;
        if (oneTooMany || name.length() > NAME_LENGTH || content.length() > CONTENT_LENGTH) {
            throw new InvalidException(Phrase.of("preference.limits", MOST, CONTENT_LENGTH), List.of());
        }
        preferences.set(requireNonNull(actor.userId()), name, content);
    }
}
