package org.canopy.server.managers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.canopy.dto.access.Right.ADMINISTER_BUS;
import static org.canopy.dto.access.Right.ADMINISTER_SYSTEM;
import static org.canopy.dto.access.Right.CHANGE_SITE;
import static org.canopy.dto.access.Right.EDIT_NETWORK;
import static org.canopy.dto.access.Right.READ_SITE;
import static org.canopy.dto.access.Right.SIGNED_IN;
import static org.canopy.server.managers.Operation.doing;
import static org.canopy.server.managers.Operation.reading;

import java.util.List;
import org.canopy.dto.access.UserDto;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.locks.LockDto;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.managers.access.RightsManager;
import org.canopy.managers.access.TokenManager;
import org.canopy.managers.access.UserManager;
import org.canopy.managers.locks.LeaseManager;
import org.canopy.managers.locks.LockManager;
import org.canopy.managers.locks.OneEditorManager;
import org.canopy.managers.security.SecurityLogManager;

/** Accounts, rights and locks, and the right that each takes. */
abstract class AccessOperations extends FileOperations {

    List<Operation> onAccess() {
        long busId = bus.id();
        long stranger = scene.add(UserDto.class, Values.NONE).id();
        Values password = Values.of("currentPassword", UserTableIT.PASSWORD)
                .with("password", "another long one")
                .with("repeatedPassword", "another long one");
        LockManager locks = the(LockManager.class);
        LeaseManager leases = the(LeaseManager.class);
        WorkContext colleague = scene.newAdmin();
        return List.of(
                doing(
                        "TokenManager.issue",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> the(TokenManager.class).issue(user, Values.of("name", "ci"))),
                doing(
                        "UserManager.changeOwnPassword",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> the(UserManager.class).changeOwnPassword(user, password)),
                doing(
                        "RightsManager.require",
                        SIGNED_IN,
                        CHANGE_SITE,
                        user -> the(RightsManager.class).require(user, CHANGE_SITE, bus.place())),
                doing(
                        "RightsManager.atSite",
                        READ_SITE,
                        ADMINISTER_SYSTEM,
                        user -> the(RightsManager.class).atSite(user, bus.siteId(), ALL)),
                reading(
                        "RightsManager.ofUser",
                        ADMINISTER_SYSTEM,
                        user -> the(RightsManager.class).ofUser(user, stranger, ALL)),
                doing(
                        "SecurityLogManager.page",
                        SIGNED_IN,
                        ADMINISTER_SYSTEM,
                        user -> the(SecurityLogManager.class).page(user, ALL.page(0, 1))),
                doing("LockManager.checkOut", READ_SITE, EDIT_NETWORK, user -> locks.checkOut(user, busId)),
                reading("LockManager.live", READ_SITE, user -> {
                    LockDto lock = locks.checkOut(colleague, busId);
                    return locks.live(user).contains(lock);
                }),
                doing(
                        "LockManager.lift",
                        READ_SITE,
                        ADMINISTER_BUS,
                        user -> locks.lift(
                                user, locks.checkOut(colleague, busId).id())),
                doing(
                        "LeaseManager.renew",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> assertThat(leases.renew(user, leaseOf(colleague).id()))
                                .as("another's lease")
                                .isFalse()),
                doing("LeaseManager.release", SIGNED_IN, SIGNED_IN, user -> {
                    LockDto lease = leaseOf(colleague);
                    leases.release(user, lease.id());
                    assertThat(locks.live(colleague)).as("another's lease").contains(lease);
                }),
                doing("LeaseManager.releaseAll", SIGNED_IN, SIGNED_IN, leases::releaseAll),
                doing(
                        "OneEditorManager.marked",
                        SIGNED_IN,
                        SIGNED_IN,
                        user -> the(OneEditorManager.class).marked(user)),
                doing(
                        "OneEditorManager.mark",
                        SIGNED_IN,
                        ADMINISTER_SYSTEM,
                        user -> the(OneEditorManager.class).mark(user, "cycles", true)));
    }

    private LockDto leaseOf(WorkContext user) {
        return the(LeaseManager.class).take(user, RecordType.of(SoftwareModuleDto.class), module.id());
    }
}
