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
    private @Nullable Statement firstComment;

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

    /** An escaped quote opens no string. So the search for one string's end never runs past the start of the next. */
    boolean atString() {
        return at('"') && !text.startsWith("\\", position - 1);
    }

    /** Whether the last token is a comma, or this one. */
    boolean besideComma() {
        return at(',') || text.startsWith(",", previousEnd - 1);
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
        return Syntax.endOfWord(text, position);
    }

    int endOfLine() {
        int end = position;
        while (end < text.length() && !Syntax.isLineBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Passes the token that ends here. */
    void moveTo(int end) {
        advanceTo(end);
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
        return new Statement(text, position, Math.min(text.length(), Math.max(position + 1, endOfWord())), line);
    }

    /** The first comment that has been passed, if any. */
    @Nullable
    Statement firstComment() {
        return firstComment;
    }

    private void skipBlanksAndComments() {
        while (!atEndOfFile()) {
            char character = text.charAt(position);
            if (Syntax.isBlank(character)) {
                firstInLine |= Syntax.isLineBreak(character);
                advanceTo(position + 1);
            } else if (Syntax.isCommentAt(text, position) || (firstInLine && character == '#')) {
                skipComment();
            } else {
                return;
            }
        }
    }

    private void skipComment() {
        int end = text.startsWith("/*", position) ? endOfBlockComment() : endOfLine();
        if (firstComment == null) {
            firstComment = new Statement(text, position, end, line);
        }
        int firstLine = line;
        advanceTo(end);
        firstInLine |= line > firstLine;
    }

    private int endOfBlockComment() {
        int close = text.indexOf("*/", position + 2);
        if (close < 0) {
            throw token().refusal("dbc.comment-never-closes");
        }
        return close + 2;
    }

    private void advanceTo(int end) {
        for (; position < end; position++) {
            if (text.charAt(position) == '\n') {
                line++;
            }
        }
    }
}
