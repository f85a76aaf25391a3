package org.canopy.formats.dbc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A position in the text, which always rests on a token, and the statement that it is in. */
final class Cursor {
    private final String text;
    private int position;
    private int line = 1;
    private boolean firstInLine = true;
    private int previousEnd;
    private int statementStart;
    private int statementLine = 1;

    Cursor(String text) {
        this.text = text;
        skipBlanksAndComments();
    }

    String text() {
        return text;
    }

    int position() {
        return position;
    }

    int line() {
        return line;
    }

    boolean firstInLine() {
        return firstInLine;
    }

    boolean atEndOfFile() {
        return position >= text.length();
    }

    boolean at(char symbol) {
        return !atEndOfFile() && text.charAt(position) == symbol;
    }

    boolean atWord() {
        return Syntax.isWordAt(text, position);
    }

    @Nullable
    Keyword keyword() {
        return Keyword.at(text, position);
    }

    boolean atKeywordLine() {
        return firstInLine && keyword() != null;
    }

    boolean atEndOfStatement() {
        Keyword keyword = keyword();
        return atEndOfFile() || at(';') || (keyword != null && (firstInLine || !keyword.isOrdinaryWord()));
    }

    /** Whether the text stops before the current line does, as it would if the file were cut off. */
    boolean inUnfinishedLine() {
        return text.indexOf('\n', previousEnd) < 0;
    }

    /** Whether all that is left of the file is the beginning of a message's or a signal's keyword. */
    boolean atTruncatedKeyword() {
        return text.length() - position <= 2 && List.of("B", "BO", "S", "SG").contains(text.substring(position));
    }

    int endOfWord() {
        int end = position;
        while (Syntax.isWordAt(text, end)) {
            end++;
        }
        return end;
    }

    /** Passes the token that ends here. */
    void moveTo(int end) {
        for (; position < end; position++) {
            if (text.charAt(position) == '\n') {
                line++;
            }
        }
        previousEnd = end;
        firstInLine = false;
        skipBlanksAndComments();
    }

    void startStatement() {
        statementStart = position;
        statementLine = line;
    }

    void backToStatementStart() {
        position = statementStart;
        line = statementLine;
    }

    /** As far as it has been read. */
    Statement statement() {
        return new Statement(text, statementStart, Math.max(statementStart, previousEnd), statementLine);
    }

    /** The token under the cursor, or the quote that opens it. */
    Statement token() {
        return new Statement(text, position, Math.max(position + 1, endOfWord()), line);
    }

    private void skipBlanksAndComments() {
        boolean inComment = false;
        for (; position < text.length(); position++) {
            char character = text.charAt(position);
            if (character == '\n' || character == '\r') {
                line += character == '\n' ? 1 : 0;
                firstInLine = true;
                inComment = false;
            } else if (!inComment && !Syntax.isBlank(character)) {
                if (!text.startsWith("//", position)) {
                    return;
                }
                inComment = true;
            }
        }
    }
}
