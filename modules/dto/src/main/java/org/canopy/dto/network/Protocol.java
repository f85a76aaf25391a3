package org.canopy.dto.network;

public enum Protocol {
    CAN,
    CAN_FD,
    J1939,
    CANOPEN
}
