package org.canopy.can.diff;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.canopy.can.network.Message;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A part of a network.
 *
 * @param key tells it from its siblings
 * @param parent the message of a signal
 */
public record Element(
        Kind kind, String key, String name, @Nullable Element parent) implements Serializable {

    public static final Element NETWORK = new Element(Kind.NETWORK, "", "", null);

    public enum Kind {
        NETWORK,
        NODE,
        MESSAGE,
        SIGNAL
    }

    static List<Element> ofNodes(List<Node> nodes) {
        return nodes.stream()
                .map(node -> new Element(Kind.NODE, node.name(), node.name(), null))
                .toList();
    }

    static List<Element> ofMessages(List<Message> messages) {
        return messages.stream()
                .map(message -> new Element(Kind.MESSAGE, message.id().toString(), message.name(), null))
                .toList();
    }

    /** Those of the message that this element stands for. */
    public List<Element> ofSignals(Message message) {
        return message.signalKeys().stream()
                .map(key -> new Element(
                        Kind.SIGNAL,
                        key.name() + (key.occurrence() == 0 ? "" : "#" + key.occurrence()),
                        key.name(),
                        this))
                .toList();
    }

    /** Such as {@code Engine.Speed}. */
    public String fullName() {
        return parent == null ? name : parent.name + "." + name;
    }

    public Phrase title() {
        return Phrase.of("element." + kind.name().toLowerCase(Locale.ROOT), fullName());
    }

    /** Such as {@code signal/0x100/Speed}. */
    String path() {
        return kind.name().toLowerCase(Locale.ROOT)
                + (parent == null ? "" : "/" + parent.key)
                + (kind == Kind.NETWORK ? "" : "/" + key);
    }
}
