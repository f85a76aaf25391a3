package org.canopy.server.managers;

import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.Role;
import org.canopy.dto.error.ForbiddenException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.managers.generic.Policy;

/** A role at a record's site or at another one, and what that allows. It is stated apart from {@link Actor}'s code. */
record Standing(Role role, Where where) {

    /** Where the role was granted, seen from the record. */
    enum Where {
        ITS_BUS,
        OTHER_BUS,
        OTHER_SITE
    }

    enum Outcome {
        DONE,
        FORBIDDEN,
        NOT_FOUND;

        static Outcome of(Runnable attempt) {
            try {
                attempt.run();
                return DONE;
            } catch (ForbiddenException e) {
                return FORBIDDEN;
            } catch (NotFoundException e) {
                return NOT_FOUND;
            }
        }
    }

    Outcome reading(Policy policy) {
        return has(policy.read()) ? Outcome.DONE : Outcome.NOT_FOUND;
    }

    /** A new record at a foreign site refers to something there, which the user cannot find. */
    Outcome creating(Policy policy) {
        return where != Where.OTHER_SITE || policy.create().isCompanyWide()
                ? using(policy.create())
                : Outcome.NOT_FOUND;
    }

    Outcome changing(Policy policy) {
        return has(policy.read()) ? using(policy.change()) : Outcome.NOT_FOUND;
    }

    Outcome deleting(Policy policy) {
        return has(policy.read()) ? using(policy.delete()) : Outcome.NOT_FOUND;
    }

    private Outcome using(Right right) {
        return has(right) ? Outcome.DONE : Outcome.FORBIDDEN;
    }

    boolean has(Right right) {
        boolean atOwnSite = where != Where.OTHER_SITE;
        return switch (right) {
            case SIGNED_IN -> true;
            case READ_SITE -> atOwnSite;
            case EDIT_NETWORK -> atOwnSite && role != Role.READER;
            case ADMINISTER_BUS, CONFIGURE_BUS ->
                atOwnSite && (role == Role.SITE_ADMIN || (role == Role.BUS_ADMIN && where == Where.ITS_BUS));
            case CREATE_BUS, ADMINISTER_VEHICLE -> atOwnSite && (role == Role.BUS_ADMIN || role == Role.SITE_ADMIN);
            case CHANGE_SITE -> atOwnSite && role == Role.SITE_ADMIN;
            case ADD_TO_CATALOG -> role != Role.READER;
            case CHANGE_CATALOG -> role == Role.SITE_ADMIN;
            case ADMINISTER_SYSTEM -> false;
        };
    }
}
