package org.canopy.web.frame;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Locale;
import org.canopy.can.text.Phrase;
import org.canopy.can.text.Phrasebook;
import org.jspecify.annotations.Nullable;

/** The phrasebook in the request's language. */
@Named
@RequestScoped
public class Words {
    private Locale locale = Locale.ENGLISH;

    @Inject
    InterfaceLanguage language;

    @PostConstruct
    void chooseLanguage() {
        locale = Phrasebook.closestLanguage(language.locale());
    }

    public Locale locale() {
        return locale;
    }

    public String say(@Nullable Phrase phrase) {
        return phrase == null ? "" : phrase.in(locale);
    }

    // Pages cannot call a method with a varying number of arguments.
    public String of(String key) {
        return say(Phrase.of(key));
    }

    public String of(String key, Object argument) {
        return say(Phrase.of(key, argument));
    }

    public String of(String key, Object first, Object second) {
        return say(Phrase.of(key, first, second));
    }
}
