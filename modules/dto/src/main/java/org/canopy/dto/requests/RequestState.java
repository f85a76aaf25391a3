package org.canopy.dto.requests;

public enum RequestState {
    DRAFT,
    IN_REVIEW,
    APPROVED,
    APPLIED,
    CLOSED;

    /** Whether the request still has its draft. */
    public boolean isOpen() {
        return this != APPLIED && this != CLOSED;
    }
}
