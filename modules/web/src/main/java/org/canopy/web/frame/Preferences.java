package org.canopy.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.canopy.dto.access.Actor;
import org.canopy.dto.notices.MailChoice;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.access.PreferenceManager;
import org.jspecify.annotations.Nullable;

/** The signed-in user's settings, read once for a request. */
@Named
@RequestScoped
public class Preferences {
    public static final String LANGUAGE = "language";
    public static final String THEME = "theme";
    public static final String UNITS = "units";
    public static final String START_BIT = "start-bit";
    public static final String REVIEW = "review";
    /** The site or bus to start at, as in an address: {@code bus=3}. */
    public static final String START = "start";

    private final TreeMap<String, String> byName = new TreeMap<>();
    private @Nullable Actor owner;

    @Inject
    PreferenceManager manager;

    public void open(Actor actor) {
        owner = actor;
        byName.putAll(manager.of(actor));
    }

    /** Empty if it is not set. */
    public String get(String name) {
        return byName.getOrDefault(name, "");
    }

    /** Those whose names start so, by the rest of their names. */
    public Map<String, String> startingWith(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        byName.subMap(prefix, prefix + Character.MAX_VALUE)
                .forEach((name, content) -> found.put(name.substring(prefix.length()), content));
        return found;
    }

    /** An empty content removes it. Before the sign-in there is nobody to keep it for. */
    public void set(String name, String content) {
        if (owner != null) {
            manager.set(owner, name, content);
            byName.compute(name, (key, old) -> content.isEmpty() ? null : content);
        }
    }

    /** Mails are in the language in which the user last saw a page, whether they chose it or their browser did. */
    void noteLanguage(LanguageChoice languages) {
        if (!languages.preferred().equals(byName.getOrDefault(MailChoice.LANGUAGE, languages.fallback()))) {
            set(MailChoice.LANGUAGE, languages.preferred());
        }
    }
}
