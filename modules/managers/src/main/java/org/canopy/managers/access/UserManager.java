package org.canopy.managers.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.canopy.dao.access.UserController;
import org.canopy.dao.locks.LockController;
import org.canopy.dto.access.Account;
import org.canopy.dto.access.PasswordChange;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.SecurityEventDto;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Values;
import org.canopy.managers.changes.RowChange;
import org.canopy.managers.generic.Faults;
import org.canopy.managers.generic.GenericManager;
import org.canopy.managers.generic.Policy;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.rules.CompanyRules;
import org.canopy.managers.security.SecurityLog;
import org.canopy.managers.writing.Write;
import org.jspecify.annotations.Nullable;

/** System administrators see and manage all users. Everyone else sees only themselves. */
@ApplicationScoped
public class UserManager extends GenericManager<UserDto> {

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
        UserDto user = get(context, requireNonNull(context.actor().userId()));
        Write write = writer().begin(context).waiveRights();
        write.changes().put(type().with(user, "password", change.password()));
        return write.commit().stored(type(), user);
    }

    @Override
    protected Filter reach(WorkContext context) {
        return context.actor().ownsAt("id");
    }

    /** A password would be a way around the company's second factor, and around its closing of the account. */
    @Override
    protected List<Problem> faultsOf(WorkContext context, @Nullable UserDto before, UserDto after) {
        return after.account() != Account.LOCAL && !after.password().isEmpty()
                ? new Faults()
                        .add("password", "user.noPassword", Notation.title(after.account()))
                        .all()
                : List.of();
    }

    /** Two administrators who take each other's rights at the same moment wait for each other here. */
    @Override
    public List<UserDto> saveAll(WorkContext context, List<UserDto> records) {
        if (records.stream().anyMatch(user -> user.id() != 0 && !(user.systemAdmin() && user.active()))) {
            users.lock(CompanyRules.ACTIVE_ADMINS);
        }
        return records.stream().map(this::save).toList();
    }

    @Override
    public void written(WorkContext context, List<RowChange<UserDto>> changes) {
        for (RowChange<UserDto> change : changes) {
            log.addChange(SecurityEventDto.Event.USER_CHANGED, context, type(), change.before(), change.after());
            if (!change.record().active()) {
                locks.delete(Filter.equal("userId", change.record().id()));
            }
        }
        changes.stream()
                .flatMap(change -> CompanyRules.asLastAdmin(change).stream())
                .findFirst()
                .filter(lost -> users.count(CompanyRules.ACTIVE_ADMINS) == 0)
                .ifPresent(lost -> {
                    throw new InvalidException(lost.problem());
                });
    }

    private UserDto save(UserDto user) {
        return user.password().isEmpty()
                ? users.save(user)
                : users.saveWithPassword(
                        type().with(user, "passwordSetAt", Instant.now().truncatedTo(ChronoUnit.MILLIS)),
                        passwords.hash(user.password()));
    }
}
