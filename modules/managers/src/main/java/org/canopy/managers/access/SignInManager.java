package org.canopy.managers.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.canopy.dao.access.TokenController;
import org.canopy.dao.access.UserController;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.CompanyIdentity;
import org.canopy.dto.access.Origin;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.SecurityEventDto.Event;
import org.canopy.dto.access.TokenDto;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.ThrottledException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.Notation;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.config.Variables;
import org.canopy.managers.security.SecurityLog;

/** Finds out who is working, and logs each attempt. */
@ApplicationScoped
public class SignInManager {
    private static final Duration LONGEST_SESSION = Duration.ofHours(12);

    private final boolean takesPasswords = Variables.flag("CANOPY_LOCAL_SIGN_IN", true);

    @Inject
    UserController users;

    @Inject
    TokenController tokens;

    @Inject
    Actors actors;

    @Inject
    PasswordCheck passwordCheck;

    @Inject
    CompanyAccounts companyAccounts;

    @Inject
    LanguageManager languages;

    @Inject
    SecurityLog log;

    public boolean takesPasswords() {
        return takesPasswords;
    }

    /** Empty alike for a wrong login, a wrong password and a deactivated user. Throws after too many wrong ones. */
    public Optional<Actor> byPassword(String login, String password, Origin origin) {
        // Not every database can even look for a text with a NUL in it.
        String name = login.replace('\0', ' ');
        Optional<UserDto> user = users.first(Filter.equal("login", name));
        // An unknown login stays out of the log, because it is often a password in the wrong field.
        String known = user.map(UserDto::login).orElse("");
        try {
            Optional<Actor> actor = takesPasswords && passwordCheck.passes(name, password)
                    ? user.flatMap(found -> actors.of(found, false))
                    : Optional.empty();
            log.addApart(actor.isPresent() ? Event.SIGNED_IN : Event.SIGN_IN_REFUSED, known, origin, "With a password");
            return actor;
        } catch (ThrottledException e) {
            log.addSeldom(Event.SIGN_IN_REFUSED, known, origin, "Too many wrong passwords");
            throw e;
        }
    }

    /** Empty for a deactivated user. */
    public Optional<Actor> byCompany(CompanyIdentity identity, Origin origin) {
        UserDto user = companyAccounts.userFor(
                contextOf(Actor.CANOPY, Locale.ENGLISH, Channel.SYSTEM).from(origin), identity);
        Optional<Actor> actor = actors.of(user, false);
        log.addApart(
                actor.isPresent() ? Event.SIGNED_IN : Event.SIGN_IN_REFUSED,
                user.login(),
                origin,
                "With " + Notation.title(identity.account()));
        return actor;
    }

    /** For a company sign-in that named nobody. */
    public void noteRefusal(Account account, String cause, Origin origin) {
        log.addSeldom(Event.SIGN_IN_REFUSED, "", origin, "With " + Notation.title(account) + ": " + cause);
    }

    @Transactional
    public Optional<Actor> byToken(String secret, Origin origin) {
        Optional<TokenDto> token = tokens.withSecret(TokenSecrets.hash(secret));
        Optional<UserDto> user = token.flatMap(found -> users.find(found.userId()));
        Optional<Actor> actor = token.filter(found -> !found.isExpiredAt(Instant.now()))
                .flatMap(valid -> user.flatMap(owner -> actors.of(owner, valid.readOnly())));
        log.addSeldom(
                actor.isPresent() ? Event.TOKEN_USED : Event.TOKEN_REFUSED,
                user.map(UserDto::login).orElse(""),
                origin,
                token.map(found -> "Token " + found.id() + ", " + found.name()).orElse("An unknown or revoked token"));
        return actor;
    }

    /** Empty if the user is no longer active, their password has changed since, or the session has grown too old. */
    public Optional<Actor> resumeSession(long userId, Instant signedIn, Instant now) {
        return users.first(Filter.equal("id", userId))
                .filter(user -> now.isBefore(signedIn.plus(LONGEST_SESSION))
                        && !requireNonNullElse(user.passwordSetAt(), signedIn).isAfter(signedIn))
                .flatMap(user -> actors.of(user, false));
    }

    public void noteSignOut(Actor actor, Origin origin) {
        log.addApart(Event.SIGNED_OUT, actor.login(), origin, "");
    }

    /** A context in the whole company, without a reason. */
    public WorkContext contextOf(Actor actor, Locale locale, Channel channel) {
        return new WorkContext(
                actor,
                new LanguageChoice(locale.toLanguageTag(), languages.defaultTag()),
                Place.COMPANY,
                "",
                channel,
                Origin.NONE);
    }
}
