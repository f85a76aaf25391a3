package org.canopy.can.network;

public enum ByteOrder {
    INTEL,
    MOTOROLA
}
