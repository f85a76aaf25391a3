package org.canopy.managers.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.canopy.can.text.Phrase;
import org.canopy.dao.access.PreferenceController;
import org.canopy.dao.access.UserController;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.query.Filter;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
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

    public UserManager() {
        super(Policy.administered(Right.ADMINISTER_SYSTEM));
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
