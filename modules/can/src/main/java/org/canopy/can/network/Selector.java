package org.canopy.can.network;

import java.io.Serializable;
import java.util.List;

/**
 * Makes a signal present only while a multiplexor of its message has one of these values.
 *
 * @param multiplexor that signal's name; empty if a file gave a value in a message that has no multiplexor
 */
public record Selector(String multiplexor, List<ValueRange> values) implements Serializable {
    public Selector {
        values = List.copyOf(values);
    }
}
