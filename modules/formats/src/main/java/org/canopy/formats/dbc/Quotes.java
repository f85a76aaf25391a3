package org.canopy.formats.dbc;

/**
 * Strings in a DBC file. The only escape is {@code \"}, so a text cannot end in a backslash; such a text is written with
 * one more space. Many tools escape nothing at all, so the end of a string is judged by what follows it.
 */
final class Quotes {
    private Quotes() {}

    static String quote(String text) {
        return '"' + text.replace("\"", "\\\"") + (endsInBackslashAndSpaces(text) ? " " : "") + '"';
    }

    static String unquote(String content) {
        String text = content.replace("\\\"", "\"");
        return text.endsWith(" ") && endsInBackslashAndSpaces(text) ? text.substring(0, text.length() - 1) : text;
    }

    /** The next quote that is not escaped, or -1. */
    static int regularEnd(String file, int open) {
        int quote = file.indexOf('"', open + 1);
        while (quote >= 0 && file.charAt(quote - 1) == '\\') {
            quote = file.indexOf('"', quote + 1);
        }
        return quote;
    }

    /**
     * The quote that closes the string, or -1 if none does.
     *
     * @param last whether nothing else can follow in the statement
     */
    static int end(String file, int open, boolean last) {
        int regular = regularEnd(file, open);
        if (regular >= 0 && (last ? endsStatement(file, regular + 1) : separates(file, regular + 1))) {
            return regular;
        }
        int limit = last || regular < 0 ? file.length() : regular;
        for (int position = open + 1; position < limit; position++) {
            char character = file.charAt(position);
            if (character == '"' && (last ? clearlyEndsStatement(file, position + 1) : separates(file, position + 1))) {
                return position;
            }
            if (statementFollows(file, position)) {
                return regular < position ? regular : -1;
            }
        }
        boolean endsInBareQuote = regular >= 0 && file.startsWith("\"", regular + 1) && separates(file, regular + 2);
        return endsInBareQuote ? regular + 1 : regular;
    }

    private static boolean statementFollows(String file, int position) {
        char character = file.charAt(position);
        return (Syntax.isLineBreak(character) || character == ';' || file.startsWith("*/", position - 1))
                && Keyword.at(file, skipSpaces(file, position + 1)) != null;
    }

    private static boolean separates(String file, int position) {
        return position == file.length()
                || Syntax.isBlank(file.charAt(position))
                || ";,".indexOf(file.charAt(position)) >= 0;
    }

    private static boolean endsStatement(String file, int position) {
        int next = position;
        while (next < file.length() && Syntax.isBlank(file.charAt(next))) {
            next++;
        }
        return next == file.length()
                || file.charAt(next) == ';'
                || Syntax.isCommentAt(file, next)
                || Keyword.at(file, next) != null;
    }

    /** A quote and a semicolon in the middle of a sentence are not enough. */
    private static boolean clearlyEndsStatement(String file, int position) {
        int next = skipSpaces(file, position);
        if (!file.startsWith(";", next)) {
            return endsStatement(file, next);
        }
        return endsStatement(file, next + 1) || Syntax.isLineBreak(file.charAt(skipSpaces(file, next + 1)));
    }

    private static int skipSpaces(String file, int position) {
        int next = position;
        while (next < file.length() && !Syntax.isLineBreak(file.charAt(next)) && Syntax.isBlank(file.charAt(next))) {
            next++;
        }
        return next;
    }

    private static boolean endsInBackslashAndSpaces(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.startsWith("\\", end - 1);
    }
}
