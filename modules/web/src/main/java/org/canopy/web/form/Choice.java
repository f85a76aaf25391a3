package org.canopy.web.form;

import java.io.Serializable;

/** A record that a reference can point to, or a text that was typed for one and not chosen from the list. */
public record Choice(long id, String label) implements Serializable {
    static Choice typed(String text) {
        return new Choice(0, text);
    }

    boolean isTyped() {
        return id == 0;
    }
}
