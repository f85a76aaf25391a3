package org.canopy.formats.dbc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.network.Attribute;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.Limits;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueLabel;
import org.canopy.can.network.ValueRange;
import org.canopy.can.network.ValueType;
import org.canopy.formats.Warnings;

/** Reads the statements that add to something which is declared elsewhere in the file. */
final class DetailParser {
    private static final List<ValueType> VALUE_TYPES = List.of(ValueType.INTEGER, ValueType.FLOAT, ValueType.DOUBLE);

    private final Tokens tokens;
    private final NetworkDraft network;
    private final Warnings warnings;
    private int networkCommentLength;

    DetailParser(Tokens tokens, NetworkDraft network, Warnings warnings) {
        this.tokens = tokens;
        this.network = network;
        this.warnings = warnings;
    }

    void comment() {
        Target target = target();
        String text = tokens.finalString();
        Statement statement = tokens.semicolon();
        if (target.equals(Target.NETWORK)) {
            networkComment(statement, text);
            return;
        }
        network.later(statement, target, Draft.class, draft -> {
            if (!text.isEmpty()) {
                warnIf(!draft.description.isEmpty() && !draft.description.equals(text), statement);
                draft.description = text;
            }
        });
    }

    void attribute() {
        String name = tokens.string(Limits.NAME_LENGTH);
        Target target = target();
        AttributeValue value = tokens.value(true);
        Statement statement = tokens.semicolon();
        network.warnOfFraction(statement, name, value);
        if (target.equals(Target.NETWORK) || !Target.LONG_NAME_ATTRIBUTES.containsValue(name)) {
            network.later(
                    statement, target, Draft.class, draft -> draft.attributes.add(new Attribute(name, value, null)));
        } else {
            String longName = tokens.within(Limits.NAME_LENGTH, value.text());
            network.later(statement, target, Draft.class, draft -> {
                if (!longName.isEmpty()) {
                    warnIf(draft.shortName() != null && !draft.name.equals(longName), statement);
                    draft.name = longName;
                }
            });
        }
    }

    void relationAttribute() {
        String name = tokens.string(Limits.NAME_LENGTH);
        String relation = tokens.name();
        String node = tokens.name();
        Target target = switch (relation) {
            case "BU_BO_REL_" -> Target.message(tokens.id());
            case "BU_EV_REL_" -> Target.variable(tokens.name());
            default -> {
                if (!relation.equals("BU_SG_REL_") || !tokens.accept("SG_")) {
                    throw tokens.expected("dbc.a-symbol", "BU_SG_REL_ … SG_");
                }
                yield signal();
            }
        };
        Attribute attribute = new Attribute(name, tokens.value(true), node);
        Statement statement = tokens.semicolon();
        network.warnOfFraction(statement, name, attribute.value());
        network.later(() -> {
            Draft draft = network.find(target, statement);
            if (draft == null || network.find(Target.node(node)) == null) {
                network.keepDangling(statement);
            } else {
                draft.relations.add(attribute);
            }
        });
    }

    void valueLabels() {
        Target target = tokens.atNumber() ? signal() : Target.variable(tokens.name());
        List<ValueLabel> labels = tokens.labels();
        Statement statement = tokens.semicolon();
        network.later(statement, target, Draft.class, draft -> {
            if (!labels.isEmpty()) {
                warnIf(!draft.valueLabels.isEmpty() && !draft.valueLabels.equals(labels), statement);
                draft.valueLabels = labels;
            }
        });
    }

    void senders() {
        Target target = Target.message(tokens.id());
        tokens.accept(':');
        List<String> senders = tokens.list(tokens::name);
        Statement statement = tokens.semicolon();
        network.nodes.use(senders, statement.line());
        network.later(statement, target, MessageDraft.class, message -> message.senders.addAll(senders));
    }

    void signalGroup() {
        Target target = Target.message(tokens.id());
        SignalGroup group = new SignalGroup(tokens.name(), (int) tokens.wholeNumber(Integer.MAX_VALUE));
        tokens.accept(':');
        List<String> members = tokens.list(tokens::name);
        Statement statement = tokens.semicolon();
        network.later(statement, target, MessageDraft.class, message -> {
            members.stream()
                    .filter(member -> !message.hasSignal(member))
                    .forEach(member -> warnings.add(statement.line(), "dbc.member-missing", group.name(), member));
            warnIf(message.groups.put(group.name(), new MessageDraft.Group(group, members)) != null, statement);
        });
    }

    void valueType() {
        Target target = signal();
        tokens.accept(':');
        ValueType type = VALUE_TYPES.get((int) tokens.wholeNumber(VALUE_TYPES.size() - 1));
        Statement statement = tokens.semicolon();
        network.later(statement, target, SignalDraft.class, signal -> {
            ValueType earlier = signal.declared.valueType();
            warnIf(earlier != ValueType.INTEGER && earlier != type, statement);
            signal.declared.valueType(type);
        });
    }

    void selectingRanges() {
        Target target = signal();
        String multiplexor = tokens.name();
        List<ValueRange> ranges = tokens.list(this::range);
        network.later(
                tokens.semicolon(),
                target,
                SignalDraft.class,
                signal -> signal.selectingRanges
                        .computeIfAbsent(multiplexor, key -> new ArrayList<>())
                        .addAll(ranges));
    }

    private ValueRange range() {
        BigInteger from = tokens.digits();
        tokens.expect('-');
        return new ValueRange(from, tokens.digits());
    }

    private void networkComment(Statement statement, String text) {
        if (text.isEmpty()) {
            return;
        }
        networkCommentLength += text.length() + (network.comments.isEmpty() ? 0 : 1);
        if (networkCommentLength > Limits.TEXT_LENGTH) {
            throw statement.refusal("dbc.text-too-long", networkCommentLength, Limits.TEXT_LENGTH);
        }
        network.comments.add(text);
    }

    private Target target() {
        if (tokens.accept("SG_")) {
            return signal();
        } else if (tokens.accept("BO_")) {
            return Target.message(tokens.id());
        } else if (tokens.accept("BU_")) {
            return Target.node(tokens.name());
        }
        return tokens.accept("EV_") ? Target.variable(tokens.name()) : Target.NETWORK;
    }

    private Target signal() {
        return Target.signal(tokens.id(), tokens.name());
    }

    private void warnIf(boolean replacesEarlier, Statement statement) {
        if (replacesEarlier) {
            warnings.add(statement.line(), "dbc.replaces-earlier", statement.excerpt());
        }
    }
}
