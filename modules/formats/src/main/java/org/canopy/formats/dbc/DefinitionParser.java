package org.canopy.formats.dbc;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.EnvironmentVariableBuilder;
import org.canopy.can.network.Limits;
import org.canopy.can.network.ValueTable;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/** Reads the statements that make up a network's {@link Definitions}. */
final class DefinitionParser {
    private static final Set<Keyword> NEVER_ANNOUNCED =
            EnumSet.of(Keyword.VERSION, Keyword.NS_, Keyword.BS_, Keyword.BU_, Keyword.BO_, Keyword.SG_, Keyword.EV_);
    /** The announced symbols are keywords too. Only what follows on the line tells them from a statement. */
    private static final Pattern SYMBOL =
            Pattern.compile("[A-Z_]++(?:[ \\t]*+(?:[\\r\\n;]|/[/*]|\\z)|[A-Z_ \\t]{1,1000}+(?:[\\r\\n:]|\\z))");

    private static final Pattern BIT_TIMING = Pattern.compile("[\\d:, ]{0,100}\\d");

    private final Cursor cursor;
    private final Tokens tokens;
    private final NetworkDraft network;
    private final Warnings warnings;
    private final Set<String> definedAttributes = new HashSet<>();

    DefinitionParser(Cursor cursor, Tokens tokens, NetworkDraft network, Warnings warnings) {
        this.cursor = cursor;
        this.tokens = tokens;
        this.network = network;
        this.warnings = warnings;
    }

    void version() {
        String version = tokens.string(Limits.TEXT_LENGTH);
        if (!version.isEmpty() && !version.equals(network.version)) {
            warnIfReplaced(network.version.isEmpty() ? null : network.version, cursor.statement());
            network.version = version;
        }
    }

    void newSymbols() {
        tokens.accept(':');
        while (!NEVER_ANNOUNCED.contains(cursor.keyword()) && ahead(SYMBOL).lookingAt()) {
            tokens.countEntry();
            network.newSymbols.add(
                    tokens.within(Limits.NAME_LENGTH, cursor.token().text()));
            cursor.moveTo(cursor.endOfWord());
        }
    }

    void bitTiming() {
        tokens.accept(':');
        Matcher timing = ahead(BIT_TIMING);
        if (timing.lookingAt()) {
            network.bitTiming = timing.group();
            cursor.moveTo(timing.end());
        }
    }

    void valueTable() {
        ValueTable table = new ValueTable(tokens.name(), tokens.labels());
        tokens.semicolon();
        network.valueTables.add(table);
    }

    void variable() {
        String name = tokens.name();
        tokens.expect(':');
        EnvironmentVariableBuilder variable =
                EnvironmentVariableBuilder.builder().type((int) tokens.wholeNumber(Integer.MAX_VALUE));
        tokens.expect('[');
        variable.minimum(tokens.number());
        tokens.expect('|');
        variable.maximum(tokens.number());
        tokens.expect(']');
        variable.unit(tokens.string(Limits.UNIT_LENGTH))
                .initialValue(tokens.number())
                .id(tokens.wholeNumber(Syntax.HIGHEST_ID))
                .accessType(tokens.name())
                .accessNodes(tokens.list(tokens::name));
        Statement statement = tokens.semicolon();
        warnIfReplaced(network.variables.put(name, new VariableDraft(name, statement.line(), variable)), statement);
    }

    void variableData() {
        Target target = Target.variable(tokens.name());
        tokens.expect(':');
        int size = (int) tokens.wholeNumber(Integer.MAX_VALUE);
        Statement statement = tokens.semicolon();
        network.later(() -> {
            if (network.find(target) instanceof VariableDraft variable) {
                variable.declared.dataSize(size);
            } else {
                network.keepDangling(statement);
            }
        });
    }

    void attributeDefinition() {
        AttributeOwner owner = owner();
        String name = tokens.string(Limits.NAME_LENGTH);
        AttributeDefinition definition =
                new AttributeDefinition(name, owner, tokens.name(), tokens.list(() -> tokens.value(false)), null);
        Statement statement = tokens.semicolon();
        definedAttributes.add(name);
        // The writer defines the long-name attributes wherever it needs them.
        if (!Target.LONG_NAME_ATTRIBUTES.containsValue(name)) {
            warnIfReplaced(network.attributeDefinitions.put(owner + " " + name, definition), statement);
        }
    }

    void attributeDefault() {
        String name = tokens.string(Limits.NAME_LENGTH);
        AttributeValue value = tokens.value(true);
        Statement statement = tokens.semicolon();
        network.warnOfFraction(statement, name, value);
        network.later(() -> {
            if (definedAttributes.contains(name)) {
                warnIfReplaced(network.defaults.put(name, value), statement);
            } else {
                warnings.add(statement.line(), "dbc.dangling", statement.excerpt());
            }
        });
    }

    private AttributeOwner owner() {
        for (AttributeOwner owner : AttributeOwner.values()) {
            if (owner != AttributeOwner.NETWORK && tokens.accept(Syntax.word(owner))) {
                return owner;
            }
        }
        return AttributeOwner.NETWORK;
    }

    private void warnIfReplaced(@Nullable Object earlier, Statement statement) {
        if (earlier != null) {
            warnings.add(statement.line(), "dbc.replaces-earlier", statement.excerpt());
        }
    }

    private Matcher ahead(Pattern pattern) {
        return pattern.matcher(cursor.text())
                .region(cursor.position(), cursor.text().length());
    }
}
