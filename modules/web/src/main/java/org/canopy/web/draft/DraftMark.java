package org.canopy.web.draft;

import org.canopy.can.text.Phrase;
import org.canopy.web.frame.Address;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;

/**
 * Tells drafts.js what an open form is about.
 *
 * @param subject an address that opens such a form. A user has at most one draft for it
 * @param base parameters from which the form can be built again as it is now, whatever happens to the record meanwhile
 */
public record DraftMark(Address subject, Address base, Phrase title) {

    /** On the answer to a save. It has the subject, and then the subject and base for whatever was typed after that. */
    public static final String SAVED_HEADER = "Canopy-Saved";

    static final String VERSION = "version";
    static final String BEFORE_CONFLICT = "beforeConflict";

    public DraftMark(Address subject, Phrase title) {
        this(subject, Address.HOME, title);
    }

    public DraftMark atVersion(@Nullable Object version) {
        return with(VERSION, version);
    }

    /** The form shows a conflict with what was saved after this version. Null if none is undecided. */
    public DraftMark inConflictSince(@Nullable Object version) {
        return with(BEFORE_CONFLICT, version);
    }

    public DraftMark with(String name, @Nullable Object value) {
        return new DraftMark(subject, base.with(name, value), title);
    }

    public boolean isOf(Draft draft) {
        return subject.toString().equals(draft.subject());
    }

    /** Lets the browser forget the draft. */
    public void saved() {
        Faces.getResponse().setHeader(SAVED_HEADER, subject.toString());
    }

    /** What was typed while the save was under way becomes a draft of the saved record. */
    public void savedAs(DraftMark next) {
        Faces.getResponse().setHeader(SAVED_HEADER, subject + " " + next.subject + " " + next.base);
    }
}
