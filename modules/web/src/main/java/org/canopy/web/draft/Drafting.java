package org.canopy.web.draft;

import org.jspecify.annotations.Nullable;

/** The owner of a {@code c:draft}: a page or a part of one whose input outlasts a reload and the end of the session. */
public interface Drafting {

    /** Null while no form is open. */
    @Nullable
    DraftMark draftMark();

    /** Opens the form as it was when the draft began, and types the draft into it. Saving is then as stale as it would have been. */
    void resume(Draft draft);

    default void resumePosted() {
        resume(Draft.posted());
    }
}
