package org.canopy.managers.rules;

import java.util.List;
import java.util.function.Supplier;
import org.canopy.dto.query.Records;

/**
 * Which new defects of a network, such as overlaps, a source may bring. That is all that the rules know of sources.
 *
 * @param keepsOwn whether those of the records that it states are kept as findings. What merely follows never may have one
 * @param typed whether a few warnings are refused too, which released scripts may cause
 * @param earlier states whose defects may come back. They are read only if there is a new one
 */
public record Tolerance(boolean keepsOwn, boolean typed, Supplier<List<? extends Records>> earlier) {
    /** For an edit. */
    public static final Tolerance NONE = new Tolerance(false, false, List::of);

    /** For an edit on a page. */
    public static final Tolerance TYPED = new Tolerance(false, true, List::of);

    /** For a file or a copy. */
    public static final Tolerance OWN_DEFECTS = new Tolerance(true, false, List::of);

    /** For an undo. */
    public static Tolerance asIn(Supplier<List<? extends Records>> earlier) {
        return new Tolerance(false, false, earlier);
    }
}
