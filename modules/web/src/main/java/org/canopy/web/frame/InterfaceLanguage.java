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
import org.omnifaces.util.Faces;
import org.omnifaces.util.Servlets;

/** The language of the pages: the one chosen in this browser, else the first of the browser's that Canopy speaks. */
@Named
@RequestScoped
public class InterfaceLanguage {
    private static final String COOKIE = "canopy-language";

    @Inject
    HttpServletRequest request;

    public Locale locale() {
        Stream<Locale> chosen =
                Stream.ofNullable(Servlets.getRequestCookie(request, COOKIE)).map(Locale::forLanguageTag);
        return Stream.concat(chosen, Collections.list(request.getLocales()).stream())
                .filter(wanted ->
                        Phrasebook.closestLanguage(wanted).getLanguage().equals(wanted.getLanguage()))
                .findFirst()
                .map(Phrasebook::closestLanguage)
                .orElse(Locale.ENGLISH);
    }

    public List<Locale> all() {
        return Phrasebook.LANGUAGES;
    }

    public String nameOf(Locale language) {
        return language.getDisplayName(language);
    }

    public void choose(Locale language) {
        Cookie cookie = new Cookie(COOKIE, language.toLanguageTag());
        cookie.setPath("/");
        cookie.setHttpOnly(true);
        cookie.setMaxAge((int) Duration.ofDays(365).toSeconds());
        Faces.getResponse().addCookie(cookie);
        Browser.reload();
    }
}
