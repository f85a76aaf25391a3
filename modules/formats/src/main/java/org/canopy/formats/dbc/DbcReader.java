package org.canopy.formats.dbc;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.canopy.can.text.Phrase;
import org.canopy.formats.FormatException;
import org.canopy.formats.TextDecoder;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads DBC files as people really have them: it reads on past what it safely can, and says so. */
public final class DbcReader {
    private static final Set<Keyword> DROPPED_IF_UNREADABLE =
            EnumSet.of(Keyword.VERSION, Keyword.NS_, Keyword.BS_, Keyword.BU_, Keyword.CM_);
    /** A file with nothing else was cut off early or is some other text. Importing it would empty a bus. */
    private static final Set<Keyword> NO_CONTENT =
            EnumSet.of(Keyword.VERSION, Keyword.NS_, Keyword.BS_, Keyword.FILTER);
    /** A message or signal whose keyword is damaged. Skipping a message would hand its signals to the one before. */
    private static final Pattern LOST_FRAME_PART =
            Pattern.compile("\\|\\d{1,9}@[01][+-]|(?m:^)[^\\n:\"]{0,20}\\d \\w{1,255}+ ?: ?\\d{1,5}+ \\w");

    private final Warnings warnings;
    private final Cursor cursor;
    private final Tokens tokens;
    private final NetworkDraft network;
    private final FrameParser frames;
    private final DefinitionParser definitions;
    private final DetailParser details;
    private boolean contentFound;

    private DbcReader(String text, Warnings warnings) {
        this.warnings = warnings;
        cursor = new Cursor(text);
        tokens = new Tokens(cursor, warnings);
        network = new NetworkDraft(warnings);
        frames = new FrameParser(cursor, tokens, network, warnings);
        definitions = new DefinitionParser(cursor, tokens, network, warnings);
        details = new DetailParser(tokens, network, warnings);
    }

    /**
     * The network keeps the {@link Limits}. Its node names and message ids are unique, and its node list holds every
     * sender and receiver.
     *
     * @param charset null to detect it
     * @throws FormatException if the file is refused
     */
    public static DbcFile read(byte[] content, @Nullable Charset charset) {
        Warnings warnings = new Warnings();
        TextDecoder.Decoded decoded = TextDecoder.decode(content, charset, warnings);
        return new DbcReader(decoded.text(), warnings).statements().finish(decoded.style());
    }

    private NetworkDraft statements() {
        if (!hasKeywordLine()) {
            throw new FormatException(1, Phrase.of("dbc.no-content"));
        }
        while (!cursor.atEndOfFile()) {
            if (!tokens.accept(';')) {
                statement();
            }
        }
        if (!contentFound) {
            throw cursor.statement().refusal("dbc.only-header");
        }
        Statement comment = cursor.firstComment();
        if (comment != null) {
            warnings.add(comment.line(), "dbc.source-comments", comment.excerpt());
        }
        return network;
    }

    /** Asked first, so that a file of another kind is not blamed for its quotes or its size. */
    private boolean hasKeywordLine() {
        Cursor scout = new Cursor(cursor.text());
        while (!scout.atEndOfFile() && !scout.atKeywordLine()) {
            scout.moveTo(scout.endOfLine());
        }
        return !scout.atEndOfFile();
    }

    private void statement() {
        cursor.startStatement();
        tokens.countEntry();
        Keyword keyword = cursor.keyword();
        if (keyword == null) {
            skipUnknown();
            return;
        }
        cursor.moveTo(cursor.endOfWord());
        try {
            parse(keyword);
        } catch (Unreadable unreadable) {
            recover(keyword, unreadable.reason());
        }
    }

    private void parse(Keyword keyword) {
        switch (keyword) {
            case VERSION -> definitions.version();
            case NS_ -> definitions.newSymbols();
            case BS_ -> definitions.bitTiming();
            case BU_ -> frames.nodes();
            case BO_ -> frames.message();
            case SG_ -> frames.signal();
            case VAL_TABLE_ -> definitions.valueTable();
            case EV_ -> definitions.variable();
            case ENVVAR_DATA_ -> definitions.variableData();
            case BA_DEF_, BA_DEF_REL_ -> definitions.attributeDefinition();
            case BA_DEF_DEF_, BA_DEF_DEF_REL_ -> definitions.attributeDefault();
            case CM_ -> details.comment();
            case BA_ -> details.attribute();
            case BA_REL_ -> details.relationAttribute();
            case VAL_ -> details.valueLabels();
            case BO_TX_BU_ -> details.senders();
            case SIG_GROUP_ -> details.signalGroup();
            case SIG_VALTYPE_ -> details.valueType();
            case SG_MUL_VAL_ -> details.selectingRanges();
            default -> network.keep(tokens.skipStatement());
        }
        contentFound |= !NO_CONTENT.contains(keyword);
    }

    private void recover(Keyword keyword, Phrase reason) {
        if (keyword == Keyword.BO_ || keyword == Keyword.SG_) {
            Phrase subject = Phrase.of(keyword == Keyword.BO_ ? "dbc.a-message" : "dbc.a-signal");
            String key = cursor.atEndOfFile() || cursor.inUnfinishedLine() ? "dbc.cut-off" : "dbc.frame-unreadable";
            throw cursor.statement()
                    .refusal(key, subject, reason, cursor.statement().excerpt());
        }
        Statement statement = tokens.skipStatement();
        if (DROPPED_IF_UNREADABLE.contains(keyword)) {
            warnings.add(statement.line(), "dbc.unreadable", reason, statement.excerpt());
        } else {
            warnings.add(statement.line(), "dbc.unreadable-kept", reason, statement.excerpt());
            network.keep(statement);
        }
    }

    private void skipUnknown() {
        boolean truncated = cursor.atTruncatedKeyword();
        Statement statement = tokens.skipStatement();
        if (truncated) {
            throw statement.refusal("dbc.cut-off-in-keyword", statement.excerpt());
        }
        if (LOST_FRAME_PART.matcher(statement.text()).find()) {
            throw statement.refusal("dbc.keyword-missing", statement.excerpt());
        }
        warnings.add(statement.line(), "dbc.unknown", statement.excerpt());
    }
}
