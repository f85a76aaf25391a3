package org.canopy.managers.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dao.access.PreferenceController;
import org.canopy.dao.access.UserController;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.PasswordChange;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Values;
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
    Revisions revisions;

    @Inject
    PreferenceController preferences;

    @Inject
    SignInManager signIn;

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
        List<Problem> problems = new ArrayList<>();
        if (signIn.byPassword(context.actor().login(), change.currentPassword()).isEmpty()) {
            problems.add(Problem.inField("currentPassword", Phrase.of("user.wrongPassword")));
        }
        if (!change.password().equals(change.repeatedPassword())) {
            problems.add(Problem.inField("repeatedPassword", Phrase.of("user.passwordsDiffer")));
        }
        if (!problems.isEmpty()) {
            throw new InvalidException(problems);
        }
        writes.begin(context.at(Place.COMPANY));
        UserDto user = get(context, requireNonNull(context.actor().userId()));
        writes.note(type(), user, user, Place.COMPANY);
        return save(context, user, type().with(user, "password", change.password()));
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("id");
    }

    @Override
    protected UserDto save(WorkContext context, @Nullable UserDto before, UserDto after) {
        if (before != null && !(after.systemAdmin() && after.active()) && isLastAdmin(before)) {
            throw invalid(after.active() ? "systemAdmin" : "active", "user.lastAdmin");
        }
        if (after.password().isEmpty()) {
            return super.save(context, before, after);
        }
        UserDto dated = type().with(after, "passwordSetAt", Instant.now().truncatedTo(ChronoUnit.MILLIS));
        return users.saveWithPassword(dated, passwords.hash(after.password()));
    }

    @Override
    protected void remove(WorkContext context, UserDto user) {
        if (isLastAdmin(user)) {
            throw new InUseException(Phrase.of("user.lastAdmin"));
        }
        if (revisions.anyBy(user.id()) || Objects.equals(context.actor().userId(), user.id())) {
            throw new InUseException(Phrase.of("user.inHistory", user.login()));
        }
        preferences.deleteAllOf(user.id());
        super.remove(context, user);
    }

    private boolean isLastAdmin(UserDto user) {
        return user.systemAdmin() && user.active() && users.lockAndCount(ACTIVE_ADMINS) == 1;
    }
}
