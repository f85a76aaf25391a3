package org.canopy.web.presenter;

/** Where a list is shown. A column or row action can be declared for some uses only. */
public enum Use {
    /** The table's own page. */
    PAGE,
    /** In a tab: of a record, or of a search. */
    DETAIL,
    /** In a dialog, to select a record for a reference. */
    PICKER,
    /** The same, for a list of references: several rows can be ticked. */
    MULTI_PICKER,
    /** On the page of missing translations. */
    TRANSLATION,
    /** What a change would do. No address could bring it back. */
    PREVIEW;

    boolean isInAddress() {
        return !picks() && this != PREVIEW;
    }

    public boolean picks() {
        return this == PICKER || this == MULTI_PICKER;
    }
}
