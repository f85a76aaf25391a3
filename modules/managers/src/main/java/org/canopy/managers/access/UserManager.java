package org.canopy.managers.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.canopy.dao.access.UserController;
import org.canopy.dao.locks.LockController;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.PasswordChange;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.generic.Writes;
import org.jspecify.annotations.Nullable;

/** System administrators see and manage all users. Everyone else sees only themselves. */
@ApplicationScoped
public class UserManager extends GenericManager<UserDto> {
    private static final Filter ACTIVE_ADMINS =
            Filter.equal("systemAdmin", true).and(Filter.equal("active", true));

    @Inject
    UserController users;

    @Inject
    Passwords passwords;

    @Inject
    PasswordCheck passwordCheck;

    @Inject
    LockController locks;

    @Inject
    SecurityLog log;

    @Inject
    Requests requests;

    @Inject
    Writes writes;

    public UserManager() {
        super(Policy.administered(Right.ADMINISTER_SYSTEM));
    }

    /** Takes the values of a {@link PasswordChange}. It is all that users may change of their own record. */
    public UserDto changeOwnPassword(WorkContext context, Values values) {
        PasswordChange change = requests.read(context, PasswordChange.class, values);
        Faults faults = new Faults();
        if (!passwordCheck.passes(context.actor().login(), change.currentPassword())) {
            log.addApart(
                    SecurityEventDto.Event.SIGN_IN_REFUSED,
                    context.actor().login(),
                    context.origin(),
                    "At a change of password");
            faults.add("currentPassword", "user.wrongPassword");
        }
        if (!change.password().equals(change.repeatedPassword())) {
            faults.add("repeatedPassword", "user.passwordsDiffer");
        }
        faults.requireNone();
        writes.begin(context.at(Place.COMPANY));
        UserDto user = get(context, requireNonNull(context.actor().userId()));
        writes.note(type(), user, user, Place.COMPANY);
        UserDto saved = save(context, user, type().with(user, "password", change.password()));
        follow(context, user, saved);
        return saved;
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("id");
    }

    @Override
    protected UserDto save(WorkContext context, @Nullable UserDto before, UserDto after) {
        Faults faults = new Faults();
        if (before != null && !(after.systemAdmin() && after.active()) && isLastAdmin(before)) {
            faults.add(after.active() ? "systemAdmin" : "active", "user.lastAdmin");
        }
        // One that differs from another only in case would pass for it in a history.
        if ((before == null || !before.login().equals(after.login()))
                && users.all(new Filter.Contains("login", after.login())).stream()
                        .anyMatch(other ->
                                other.id() != after.id() && other.login().equalsIgnoreCase(after.login()))) {
            faults.add("login", "invalid.taken");
        }
        // A password would be a way around the company's second factor, and around its closing of the account.
        if (after.account() != Account.LOCAL && !after.password().isEmpty()) {
            faults.add("password", "user.noPassword", Notation.title(after.account()));
        }
        faults.requireNone();
        if (after.password().isEmpty()) {
            return super.save(context, before, after);
        }
        UserDto dated = type().with(after, "passwordSetAt", Instant.now().truncatedTo(ChronoUnit.MILLIS));
        return users.saveWithPassword(dated, passwords.hash(after.password()));
    }

    @Override
    protected void follow(WorkContext context, @Nullable UserDto before, UserDto after) {
        log.addChange(SecurityEventDto.Event.USER_CHANGED, context, type(), before, after);
        if (!after.active()) {
            locks.delete(Filter.equal("userId", after.id()));
        }
    }

    private boolean isLastAdmin(UserDto user) {
        if (!user.systemAdmin() || !user.active()) {
            return false;
        }
        users.lock(ACTIVE_ADMINS);
        return users.count(ACTIVE_ADMINS) == 1;
    }
}
