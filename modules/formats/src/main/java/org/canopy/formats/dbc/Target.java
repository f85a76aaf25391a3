package org.canopy.formats.dbc;

import java.util.Map;
import java.util.Optional;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.CanId;

/**
 * What a comment, an attribute or a list of labels refers to.
 *
 * @param address as in a file: an identifier, a message's id, or both for a signal
 */
record Target(AttributeOwner kind, String address) implements Comparable<Target> {
    static final Target NETWORK = new Target(AttributeOwner.NETWORK, "");

    /** For each kind of target, the attribute that carries a name which cannot stand in the statements. */
    static final Map<AttributeOwner, String> LONG_NAME_ATTRIBUTES = Map.of(
            AttributeOwner.NODE, "SystemNodeLongSymbol",
            AttributeOwner.MESSAGE, "SystemMessageLongSymbol",
            AttributeOwner.SIGNAL, "SystemSignalLongSymbol",
            AttributeOwner.VARIABLE, "SystemEnvVarLongSymbol");

    static Target node(String identifier) {
        return new Target(AttributeOwner.NODE, identifier);
    }

    static Target message(CanId id) {
        return new Target(AttributeOwner.MESSAGE, Long.toString(Syntax.inFile(id)));
    }

    static Target signal(CanId id, String identifier) {
        return new Target(AttributeOwner.SIGNAL, Syntax.inFile(id) + " " + identifier);
    }

    static Target variable(String identifier) {
        return new Target(AttributeOwner.VARIABLE, identifier);
    }

    /** That of a message, or of a signal's message. */
    Optional<CanId> messageId() {
        return kind == AttributeOwner.MESSAGE || kind == AttributeOwner.SIGNAL
                ? Optional.of(Syntax.id(Long.parseLong(address.split(" ", 2)[0])))
                : Optional.empty();
    }

    Target inMessage(CanId id) {
        return kind == AttributeOwner.MESSAGE ? message(id) : signal(id, address.split(" ", 2)[1]);
    }

    /** An order keeps hash maps quick when many names have one hash code. */
    @Override
    public int compareTo(Target other) {
        return kind == other.kind ? address.compareTo(other.address) : kind.compareTo(other.kind);
    }

    @Override
    public String toString() {
        return (Syntax.word(kind) + " " + address).strip();
    }
}
