package org.canopy.formats.dbc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canopy.can.network.AttributeDefinition;
import org.canopy.can.network.AttributeOwner;
import org.canopy.can.network.AttributeValue;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Limits;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.ValueTable;
import org.canopy.formats.TextStyle;
import org.canopy.formats.Warnings;
import org.jspecify.annotations.Nullable;

/** All that a file has said so far. Sections come in any order, so references are followed only at the end. */
final class NetworkDraft {
    final NodeDrafts nodes;
    final List<MessageDraft> messages = new ArrayList<>();
    /** Signals that stand in a message without a place in it. */
    final List<SignalDraft> unplaced = new ArrayList<>();

    final Map<String, VariableDraft> variables = new LinkedHashMap<>();
    final Map<String, AttributeDefinition> attributeDefinitions = new LinkedHashMap<>();
    final Map<String, AttributeValue> defaults = new HashMap<>();
    final Set<String> newSymbols = new LinkedHashSet<>();
    final List<ValueTable> valueTables = new ArrayList<>();
    final List<String> comments = new ArrayList<>();
    String version = "";
    String bitTiming = "";

    private final Draft itself = new Draft("", 0);
    private final Map<Target, Draft> declared = new HashMap<>(Map.of(Target.NETWORK, itself));
    private final List<Runnable> references = new ArrayList<>();
    private final List<Statement> kept = new ArrayList<>();
    private final Warnings warnings;

    NetworkDraft(Warnings warnings) {
        this.warnings = warnings;
        nodes = new NodeDrafts(warnings);
    }

    /** Returns what was declared as this target before, which then stays. */
    @Nullable
    Draft declare(Target target, Draft draft) {
        if (!Names.isIdentifier(draft.identifier) && Keyword.at(draft.identifier, 0) == null) {
            warnings.add(draft.line, "dbc.irregular-name", draft.identifier);
        }
        return declared.putIfAbsent(target, draft);
    }

    @Nullable
    Draft find(Target target) {
        return declared.get(target);
    }

    /** Some tools set bit 31 of an extended id only where they declare the message, and others everywhere but there. */
    @Nullable
    Draft find(Target target, Statement statement) {
        Draft exact = find(target);
        Optional<CanId> stated =
                exact == null ? target.messageId().filter(id -> find(Target.message(id)) == null) : Optional.empty();
        if (stated.isEmpty()) {
            return exact;
        }
        CanId twin = new CanId(stated.get().value(), !stated.get().extended());
        Draft found = find(target.inMessage(twin));
        if (found != null) {
            warnings.add(
                    statement.line(), "dbc.bit-31-differs", Long.toString(Syntax.inFile(twin)), statement.excerpt());
        }
        return found;
    }

    /** Other tools cut such a value off, or refuse the file. */
    void warnOfFraction(Statement statement, String attribute, AttributeValue value) {
        if (value.number() && new BigDecimal(value.text()).stripTrailingZeros().scale() > 0) {
            later(() -> {
                Stream.of(AttributeOwner.values())
                        .flatMap(owner -> Stream.ofNullable(attributeDefinitions.get(owner + " " + attribute)))
                        .filter(definition -> Set.of("INT", "HEX").contains(definition.type()))
                        .findFirst()
                        .ifPresent(definition -> warnings.add(
                                statement.line(), "dbc.fraction", attribute, definition.type(), value.text()));
            });
        }
    }

    void later(Runnable reference) {
        references.add(reference);
    }

    <D extends Draft> void later(Statement statement, Target target, Class<D> type, Consumer<D> addition) {
        later(() -> {
            Draft found = find(target, statement);
            if (found == null) {
                warnings.add(statement.line(), "dbc.dangling", statement.excerpt());
            } else {
                addition.accept(type.cast(found));
            }
        });
    }

    void keep(Statement statement) {
        if (statement.end() - statement.start() > Limits.TEXT_LENGTH) {
            throw statement.refusal("dbc.text-too-long", statement.end() - statement.start(), Limits.TEXT_LENGTH);
        }
        kept.add(statement);
    }

    void keepDangling(Statement statement) {
        warnings.add(statement.line(), "dbc.dangling-kept", statement.excerpt());
        keep(statement);
    }

    DbcFile finish(TextStyle style) {
        nodes.includingUnlisted().forEach(node -> declare(Target.node(node.identifier), node));
        variables.forEach((identifier, variable) -> declare(Target.variable(identifier), variable));
        references.forEach(Runnable::run);
        nodes.settleNames();
        if (!unplaced.isEmpty()) {
            unplaced.forEach(holderOfUnplaced()::add);
        }
        Definitions definitions = definitions();
        FrameAttributes frameAttributes = new FrameAttributes(definitions);
        List<Message> built = new ArrayList<>();
        Map<CanId, DbcFile.Lines> lines = new HashMap<>();
        for (MessageDraft draft : messages) {
            Message message = frameAttributes.lift(draft.build(nodes));
            built.add(message);
            lines.put(message.id(), draft.lines(message));
        }
        Network network = new Network(String.join("\n", comments), definitions, nodes.build(), built);
        return new DbcFile(ShortNames.FAITHFUL.assign(network), style, warnings.inLineOrder(), lines);
    }

    private MessageDraft holderOfUnplaced() {
        return messages.stream()
                .filter(message -> message.identifier.equals(Message.UNPLACED_SIGNALS)
                        || message.id.equals(Syntax.UNPLACED_SIGNALS_ID))
                .findFirst()
                .orElseGet(() -> {
                    messages.add(
                            new MessageDraft(Message.UNPLACED_SIGNALS, 0, Syntax.UNPLACED_SIGNALS_ID, 0, List.of()));
                    return messages.get(messages.size() - 1);
                });
    }

    private Definitions definitions() {
        return new Definitions(
                version,
                bitTiming,
                List.copyOf(newSymbols),
                attributeDefinitions.values().stream()
                        .sorted(Comparator.comparing(
                                definition -> definition.owner().relation()))
                        .map(definition -> definition.withDefaultValue(defaults.get(definition.name())))
                        .toList(),
                itself.attributes,
                valueTables,
                variables.values().stream()
                        .map(variable -> variable.build(nodes))
                        .toList(),
                kept.stream()
                        .sorted(Comparator.comparingInt(Statement::start))
                        .map(Statement::text)
                        .map(text -> text.endsWith(";") ? text : text + ";")
                        .toList());
    }
}
