package org.canopy.managers.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Logger;
import org.canopy.can.text.Phrasebook;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.Passwords;
import org.canopy.managers.access.SignInManager;
import org.canopy.managers.company.LanguageManager;
import org.canopy.managers.config.Variables;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.locks.LeaseManager;

/** Makes an empty database usable when Canopy starts, and says when that is done. */
@ApplicationScoped
public class Installation {
    private static final String ADMIN_PASSWORD = "CANOPY_ADMIN_PASSWORD";

    private volatile boolean done;

    @Inject
    SignInManager signIn;

    @Inject
    Managers managers;

    @Inject
    LanguageManager languages;

    @Inject
    Passwords passwords;

    @Inject
    DemoCompany demo;

    @Inject
    LeaseManager leases;

    /** Whether Canopy has started, and its database answers. */
    public boolean isReady() {
        try {
            return done && !languages.defaultTag().isEmpty();
        } catch (RuntimeException e) {
            if (!Incidents.isOutage(e)) {
                Incidents.report(e);
            }
            return false;
        }
    }

    void onStart(@Observes Startup startup) {
        // Reads the setting now, so that a wrong one stops the start.
        leases.term();
        WorkContext context = signIn.contextOf(Actor.CANOPY, Locale.ENGLISH, Channel.SYSTEM);
        unlessDone(LanguageDto.class, context, () -> {
            languages.create(
                    context, Values.of("tag", "en").with("name", "English").with("companyDefault", true));
            languages.create(context, Values.of("tag", "de").with("name", "Deutsch"));
        });
        unlessDone(UserDto.class, context, () -> createAdmin(context));
        if (Boolean.getBoolean("canopy.demo")) {
            demo.addIfEmpty(context);
        }
        Optional.ofNullable(System.getProperty("canopy.resetPassword"))
                .ifPresent(login -> resetPassword(context, login));
        Phrasebook.offerTemplate();
        done = true;
    }

    private void unlessDone(Class<? extends Dto> table, WorkContext context, Runnable firstRecords) {
        BooleanSupplier isDone = () -> managers.of(table).count(context, Filter.everything()) > 0;
        try {
            if (!isDone.getAsBoolean()) {
                firstRecords.run();
            }
        } catch (RuntimeException e) {
            // The loser of a race is refused by a rule, by the database or at its commit, depending on how close it
            // was.
            if (!isDone.getAsBoolean()) {
                throw e;
            }
            Logger.getLogger(Installation.class.getName())
                    .info("Another server has set up the database at the same time.");
        }
    }

    private void resetPassword(WorkContext context, String login) {
        Manager<UserDto> users = managers.of(UserDto.class);
        UserDto user = users.page(context, Query.of(Filter.equal("login", login))).items().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("There is no user with the login " + login + "."));
        String password = passwords.random();
        users.update(
                context.because("canopy admin reset-password"),
                user.id(),
                user.version(),
                Values.of("password", password).with("active", true));
        Console.say("This is the new password. It is shown only this once:");
        Console.account(login, password, user.name());
    }

    private void createAdmin(WorkContext context) {
        Optional<String> given = Variables.text(ADMIN_PASSWORD);
        String password = given.orElseGet(passwords::random);
        try {
            managers.of(UserDto.class)
                    .create(
                            context,
                            Values.of("login", "admin")
                                    .with("name", "Administrator")
                                    .with("password", password)
                                    .with("systemAdmin", true));
        } catch (InvalidException e) {
            throw new IllegalStateException(
                    ADMIN_PASSWORD + " is not usable. " + e.problems().get(0).message(), e);
        }
        if (given.isPresent()) {
            Console.say("Sign in as admin, with the password in " + ADMIN_PASSWORD + ".");
        } else {
            Console.say("Sign in with this login and password. The password is shown only this once:");
            Console.account("admin", password, "system administrator");
        }
    }
}
