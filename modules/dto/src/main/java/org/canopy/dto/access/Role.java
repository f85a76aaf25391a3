package org.canopy.dto.access;

/** What a user is at a site. Each role includes the ones before it. */
public enum Role {
    READER,
    ENGINEER,
    BUS_ADMIN,
    SITE_ADMIN;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
