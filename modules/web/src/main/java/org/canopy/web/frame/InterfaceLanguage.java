package org.canopy.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.managers.generic.Managers;
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;

/** The user's language: their preference, else the last one chosen in this browser, else the browser's own. */
@Named
@RequestScoped
public class InterfaceLanguage {
    private static final String COOKIE = "canopy-language";

    @Inject
    HttpServletRequest request;

    @Inject
    Preferences preferences;

    @Inject
    Work work;

    @Inject
    Managers managers;

    public Locale locale() {
        String preferred = preferences.get(Preferences.LANGUAGE);
        if (!preferred.isEmpty()) {
            return Locale.forLanguageTag(preferred);
        }
        Stream<Locale> chosen =
                Stream.ofNullable(Servlets.getRequestCookie(request, COOKIE)).map(Locale::forLanguageTag);
        return Stream.concat(chosen, Collections.list(request.getLocales()).stream())
                .flatMap(wanted -> Phrasebook.languageFor(wanted).stream())
                .findFirst()
                .orElse(Locale.ENGLISH);
    }

    /** Also those that only the company's texts are written in. Canopy's own words are then English. */
    public List<Locale> all() {
        List<LanguageDto> ofTexts = work.signedIn()
                ? managers.of(LanguageDto.class)
                        .page(work.context(), Query.of(Filter.everything()))
                        .items()
                : List.of();
        return Stream.concat(
                        Phrasebook.LANGUAGES.stream(),
                        ofTexts.stream().map(language -> Locale.forLanguageTag(language.tag())))
                .distinct()
                .toList();
    }

    public String nameOf(Locale language) {
        return language.getDisplayName(language);
    }

    public void choose(Locale language) {
        preferences.set(Preferences.LANGUAGE, language.toLanguageTag());
        Cookie cookie = new Cookie(COOKIE, language.toLanguageTag());
        cookie.setPath("/");
        cookie.setHttpOnly(true);
        cookie.setMaxAge((int) Duration.ofDays(365).toSeconds());
        Faces.getResponse().addCookie(cookie);
        Browser.reload();
    }
}
