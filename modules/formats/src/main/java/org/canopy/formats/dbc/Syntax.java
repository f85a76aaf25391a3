package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;

import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Names;

/** The spelling that reader and writer share. */
final class Syntax {
    static final long EXTENDED_FLAG = 1L << 31;
    static final long HIGHEST_ID = 0xFFFF_FFFFL;
    static final CanId UNPLACED_SIGNALS_ID = new CanId(0x4000_0000, true);

    private Syntax() {}

    static boolean isBlank(char character) {
        // No-break spaces come from word processors, and byte-order marks from files joined together.
        return character <= ' ' || character == '\u00A0' || character == '\u3000' || character == '\uFEFF';
    }

    static boolean isLineBreak(char character) {
        return character == '\n' || character == '\r';
    }

    static boolean isCommentAt(String text, int position) {
        return text.startsWith("/", position)
                && (text.startsWith("/", position + 1) || text.startsWith("*", position + 1));
    }

    static boolean isWordAt(String text, int position) {
        if (position >= text.length()) {
            return false;
        }
        char character = text.charAt(position);
        if (character >= '_' && character <= 'z') {
            return true;
        }
        return switch (character) {
            case '"', ';', ':', ',', '|', '@', '(', ')', '[', ']' -> false;
            case '/' -> !isCommentAt(text, position);
            default -> !isBlank(character);
        };
    }

    /** Whether the reader would take this for one name. That is more than strict tools would. */
    static boolean isName(String text) {
        Keyword keyword = Keyword.at(text, 0);
        return isWord(text) && !text.equals(Names.NO_NODE) && (keyword == null || keyword.isOrdinaryWord());
    }

    /** For a place outside lists, where even a keyword is read as a name. */
    static String asWord(String text) {
        return isWord(text) ? text : asName(text);
    }

    static int endOfWord(String text, int start) {
        int end = start;
        while (isWordAt(text, end)) {
            end++;
        }
        return end;
    }

    private static boolean isWord(String text) {
        return !text.isEmpty() && endOfWord(text, 0) == text.length();
    }

    static String asName(String text) {
        return isName(text) ? text : requireNonNullElse(Names.shortNameFor(text), text);
    }

    static CanId id(long inFile) {
        return new CanId((int) (inFile & ~EXTENDED_FLAG), inFile >= EXTENDED_FLAG);
    }

    static long inFile(CanId id) {
        return id.value() + (id.extended() ? EXTENDED_FLAG : 0);
    }

    static String word(AttributeOwner owner) {
        return switch (owner) {
            case NETWORK -> "";
            case NODE -> "BU_";
            case MESSAGE -> "BO_";
            case SIGNAL -> "SG_";
            case VARIABLE -> "EV_";
            case NODE_AND_MESSAGE -> "BU_BO_REL_";
            case NODE_AND_SIGNAL -> "BU_SG_REL_";
            case NODE_AND_VARIABLE -> "BU_EV_REL_";
        };
    }
}
