package org.canopy.dto.history;

public enum Action {
    CREATED,
    UPDATED,
    DELETED
}
