package org.canopy.managers.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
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
    private static final Duration LONGEST_SESSION = Duration.ofHours(12);

    @Inject
    UserController users;

    @Inject
    Throttle throttle;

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

    /** Empty alike for a wrong login, a wrong password and a deactivated user. Throws after too many wrong ones. */
    public Optional<Actor> byPassword(String login, String password) {
        // Not every database can even look for a text with a NUL in it.
        String name = login.replace('\0', ' ');
        Optional<Actor> actor = users.first(Filter.equal("login", name)).flatMap(user -> actor(user, false));
        boolean right = throttle.attempt(
                name,
                Instant.now(),
                () -> passwords.matches(password, users.passwordHashOf(name).orElse(null)) && actor.isPresent());
        return right ? actor : Optional.empty();
    }

    public Optional<Actor> byToken(String secret) {
        return tokens.withSecret(TokenSecrets.hash(secret))
                .filter(token -> !token.isExpiredAt(Instant.now()))
                .flatMap(token -> users.find(token.userId()).flatMap(user -> actor(user, token.readOnly())));
    }

    /** Empty if the user is no longer active, their password has changed since, or the session has grown too old. */
    public Optional<Actor> resumeSession(long userId, Instant signedIn, Instant now) {
        return users.find(userId)
                .filter(user -> now.isBefore(signedIn.plus(LONGEST_SESSION))
                        && !requireNonNullElse(user.passwordSetAt(), signedIn).isAfter(signedIn))
                .flatMap(user -> actor(user, false));
    }

    /** A context in the whole company, without a reason. */
    public WorkContext contextOf(Actor actor, Locale locale, Channel channel) {
        return new WorkContext(
                actor, new LanguageChoice(locale.toLanguageTag(), languages.defaultTag()), Place.COMPANY, "", channel);
    }

    private Optional<Actor> actor(UserDto user, boolean readOnly) {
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
                openSiteIds,
                readOnly));
    }
}
