package org.canopy.web.conflict;

import java.io.Serializable;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.error.InvalidException;

/** An entry that two people have changed in different ways, as it is shown side by side. */
public final class Clash implements Serializable {

    /** Puts the other person's value into the form. */
    public interface Yielding extends Runnable, Serializable {}

    public record Sides(Phrase title, String before, String theirs, String mine) implements Serializable {}

    private final Sides sides;
    private final Yielding yielding;
    private boolean yielded;

    Clash(Sides sides, Yielding yielding) {
        this.sides = sides;
        this.yielding = yielding;
    }

    public static boolean anyUndecided(List<Clash> clashes) {
        return clashes.stream().anyMatch(clash -> !clash.yielded);
    }

    public Sides sides() {
        return sides;
    }

    public boolean yielded() {
        return yielded;
    }

    public void takeTheirs() {
        try {
            yielding.run();
            yielded = true;
        } catch (InvalidException unreadable) {
            // The list has been typed in since, and the next save says what is wrong with it.
        }
    }
}
