package org.canopy.dto.requests;

import java.util.Set;

/** What moves a change request on. */
public enum RequestStep {
    SUBMIT(RequestState.DRAFT),
    APPROVE(RequestState.IN_REVIEW, RequestState.APPROVED),
    REQUEST_CHANGES(RequestState.IN_REVIEW, RequestState.APPROVED),
    APPLY(RequestState.APPROVED),
    CLOSE(RequestState.DRAFT, RequestState.IN_REVIEW, RequestState.APPROVED);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<RequestState> from;

    RequestStep(RequestState... from) {
        this.from = Set.of(from);
    }

    public boolean isAllowedIn(RequestState state) {
        return from.contains(state);
    }
}
