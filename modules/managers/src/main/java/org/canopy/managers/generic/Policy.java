package org.canopy.managers.generic;

import org.canopy.dto.access.Right;

/**
 * The rights that a table's operations ask for. No manager exists without one.
 *
 * @param read also guards the history of deleted records
 */
public record Policy(Right read, Right create, Right change, Right delete) {
    public static final Policy NETWORK =
            new Policy(Right.READ_SITE, Right.EDIT_NETWORK, Right.EDIT_NETWORK, Right.EDIT_NETWORK);
    public static final Policy CATALOG =
            new Policy(Right.SIGNED_IN, Right.ADD_TO_CATALOG, Right.CHANGE_CATALOG, Right.CHANGE_CATALOG);

    /** Only system administrators write. */
    public static Policy administered(Right read) {
        return new Policy(read, Right.ADMINISTER_SYSTEM, Right.ADMINISTER_SYSTEM, Right.ADMINISTER_SYSTEM);
    }
}
