package org.canopy.dto.access;

/** What an operation asks of its user. A system administrator has every right. */
public enum Right {
    SIGNED_IN(true),
    READ_SITE(false),
    EDIT_NETWORK(false),
    /** What an administrator changes on a bus, and anyone may propose: its type, its identifier scheme, a copy onto it. */
    CONFIGURE_BUS(false),
    CREATE_BUS(false),
    ADMINISTER_BUS(false),
    ADMINISTER_VEHICLE(false),
    CHANGE_SITE(false),
    ADD_TO_CATALOG(true),
    CHANGE_CATALOG(true),
    ADMINISTER_SYSTEM(true);

    private final boolean companyWide;

    Right(boolean companyWide) {
        this.companyWide = companyWide;
    }

    /** Whether it is the same at every site. */
    public boolean isCompanyWide() {
        return companyWide;
    }
}
