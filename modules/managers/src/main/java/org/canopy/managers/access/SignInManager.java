package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.canopy.dao.access.TokenController;
import org.canopy.dao.access.UserController;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.GrantDto;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.history.Channel;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.managers.company.LanguageManager;

/** Finds out who is working. Grants are read anew for each request, so a change takes effect at once. */
@ApplicationScoped
@Transactional
public class SignInManager {
    @Inject
    UserController users;

    @Inject
    TokenController tokens;

    @Inject
    Controller<GrantDto> grants;

    @Inject
    Controller<SiteDto> sites;

    @Inject
    LanguageManager languages;

    @Inject
    Passwords passwords;

    /** Empty alike for a wrong login, a wrong password and a deactivated user. */
    public Optional<Actor> byPassword(String login, String password) {
        // Not every database can even look for a text with a NUL in it.
        String name = login.replace('\0', ' ');
        if (!passwords.matches(password, users.passwordHashOf(name).orElse(null))) {
            return Optional.empty();
        }
        return users.first(Filter.equal("login", name)).flatMap(this::actor);
    }

    public Optional<Actor> byToken(String secret) {
        return tokens.userIdOf(TokenSecrets.hash(secret)).flatMap(this::resume);
    }

    /** For a user who signed in earlier. Empty if they are no longer active. */
    public Optional<Actor> resume(long userId) {
        return users.find(userId).flatMap(this::actor);
    }

    /** A context in the whole company, without a reason. */
    public WorkContext contextOf(Actor actor, Locale locale, Channel channel) {
        return new WorkContext(
                actor, new LanguageChoice(locale.toLanguageTag(), languages.defaultTag()), Place.COMPANY, "", channel);
    }

    private Optional<Actor> actor(UserDto user) {
        if (!user.active()) {
            return Optional.empty();
        }
        Set<Long> openSiteIds = sites.ids(Filter.equal("openToAll", true));
        return Optional.of(new Actor(
                user.id(),
                user.login(),
                user.name(),
                user.systemAdmin(),
                grants.all(Filter.equal("userId", user.id())),
                openSiteIds));
    }
}
