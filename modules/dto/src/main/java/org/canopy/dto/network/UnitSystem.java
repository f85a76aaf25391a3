package org.canopy.dto.network;

public enum UnitSystem {
    METRIC,
    IMPERIAL,
    BOTH
}
