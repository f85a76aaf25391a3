package org.canopy.dto.access;

/** What proves who a user is. */
public enum Account {
    LOCAL,
    OIDC,
    KERBEROS
}
