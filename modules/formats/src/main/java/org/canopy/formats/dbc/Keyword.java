package org.canopy.formats.dbc;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that start a statement, in the order in which the format documents its sections. */
enum Keyword {
    VERSION,
    NS_,
    BS_,
    BU_,
    VAL_TABLE_,
    BO_,
    SG_,
    BO_TX_BU_,
    EV_,
    ENVVAR_DATA_,
    EV_DATA_,
    SGTYPE_,
    SGTYPE_VAL_,
    CM_,
    BA_DEF_,
    BA_DEF_SGTYPE_,
    BA_DEF_REL_,
    BA_DEF_DEF_,
    BA_DEF_DEF_REL_,
    BA_,
    BA_SGTYPE_,
    BA_REL_,
    VAL_,
    CAT_DEF_,
    CAT_,
    FILTER,
    SIG_TYPE_REF_,
    SIG_GROUP_,
    SIG_VALTYPE_,
    SIGTYPE_VALTYPE_,
    SG_MUL_VAL_;

    private static final int LONGEST = 16;
    private static final Map<String, Keyword> BY_NAME =
            Stream.of(values()).collect(toMap(Keyword::name, keyword -> keyword));

    static @Nullable Keyword at(String text, int position) {
        int end = position;
        while (end <= position + LONGEST && Syntax.isWordAt(text, end)) {
            if (text.charAt(end) < 'A' || text.charAt(end) > '_') {
                return null;
            }
            end++;
        }
        return end == position ? null : BY_NAME.get(text.substring(position, end));
    }

    /** Real signals and nodes have these names, so they are keywords only at the start of a line. */
    boolean isOrdinaryWord() {
        return this == VERSION || this == FILTER;
    }
}
