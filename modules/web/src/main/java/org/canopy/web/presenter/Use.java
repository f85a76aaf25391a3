package org.canopy.web.presenter;

/** Where a list is shown. A column or row action can be declared for some uses only. */
public enum Use {
    /** The table's own page. */
    PAGE,
    /** In a tab: of a record, or of a search. */
    DETAIL,
    /** In a dialog, to select a record for a reference. */
    PICKER,
    /** On the page of missing translations. */
    TRANSLATION,
    /** What a change would do. No address could bring it back. */
    PREVIEW;

    boolean isInAddress() {
        return this != PICKER && this != PREVIEW;
    }
}
