package org.canopy.can.network;

/** The kind of thing that an attribute describes. */
public enum AttributeOwner {
    NETWORK,
    NODE,
    MESSAGE,
    SIGNAL,
    VARIABLE,
    NODE_AND_MESSAGE,
    NODE_AND_SIGNAL,
    NODE_AND_VARIABLE;

    public boolean relation() {
        return this == NODE_AND_MESSAGE || this == NODE_AND_SIGNAL || this == NODE_AND_VARIABLE;
    }

    /** The relation between a node and this kind of thing. */
    public AttributeOwner withNode() {
        return switch (this) {
            case MESSAGE -> NODE_AND_MESSAGE;
            case SIGNAL -> NODE_AND_SIGNAL;
            case VARIABLE -> NODE_AND_VARIABLE;
            default -> throw new IllegalArgumentException("No relation attribute can belong to a " + this);
        };
    }
}
