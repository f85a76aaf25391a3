package org.canopy.managers.writing;

/** Something that follows from a write, and that takes more than the rules can see. A bean of this type is found by itself. */
public interface Consequence {
    /** It is asked again whenever the changes have grown. */
    void addTo(Write write);
}
