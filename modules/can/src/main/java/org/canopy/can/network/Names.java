package org.canopy.can.network;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name may be any text. Files and generated code need an identifier, so other names get a short name beside them. */
public final class Names {
    public static final int SHORT_LENGTH = 32;
    /** Stands where a DBC file needs a node and there is none. */
    public static final String NO_NODE = "Vector__XXX";

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern OTHER_CHARACTERS = Pattern.compile("\\W+");
    private static final Set<String> RESERVED_WORDS = Set.of(NO_NODE, "VERSION", "FILTER");
    private static final Pattern KEYWORD = Pattern.compile("(NS|NS_DESC|BS|BU|BO|SG|EV|CM|VAL|VAL_TABLE"
            + "|BA(_DEF)?(_DEF)?(_REL|_SGTYPE)?|BU_(BO|SG|EV)_REL|BO_TX_BU|(EV|ENVVAR)_DATA|CAT(_DEF)?|SGTYPE(_VAL)?"
            + "|SIG_(GROUP|VALTYPE|TYPE_REF)|SIGTYPE_VALTYPE|SG_MUL_VAL)_");

    private Names() {}

    /** Whether the name is a C identifier and no word of the DBC format, whatever its length. */
    public static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches()
                && !RESERVED_WORDS.contains(name)
                && !(name.endsWith("_") && KEYWORD.matcher(name).matches());
    }

    /** An identifier that resembles the name, or null if the name needs none. Two names may get the same one. */
    public static @Nullable String shortNameFor(String name) {
        if (name.length() <= SHORT_LENGTH && isIdentifier(name)) {
            return null;
        }
        String unaccented = ACCENTS.matcher(Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFD))
                .replaceAll("");
        String plain = cut(OTHER_CHARACTERS.matcher(unaccented).replaceAll("_"));
        return isIdentifier(plain) ? plain : cut("_" + plain);
    }

    /** With each accent as a part of its letter. A Mac often saves the two apart, which looks the same. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static String cut(String name) {
        return name.substring(0, Math.min(name.length(), SHORT_LENGTH));
    }
}
