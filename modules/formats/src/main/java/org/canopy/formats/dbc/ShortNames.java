package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.canopy.can.network.EnvironmentVariable;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.network.Signal;
import org.canopy.can.network.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Settles which identifier stands for each name in a file. Afterwards a short name is there exactly where the name itself
 * cannot stand, and no identifier is ambiguous. Short names that are fit for use stay as they are.
 */
enum ShortNames {
    /** Leaves whatever Canopy can read again, repeated names included. */
    FAITHFUL,
    CONFORMING;

    Network assign(Network network) {
        List<EnvironmentVariable> variables = network.definitions().environmentVariables();
        Scope variableScope = new Scope(variables.stream().map(EnvironmentVariable::name));
        Scope nodeScope = new Scope(network.nodes().stream().map(Node::name));
        Scope messageScope = new Scope(network.messages().stream().map(Message::name));
        return new Network(
                network.description(),
                network.definitions()
                        .withEnvironmentVariables(variables.stream()
                                .map(variable -> variable.withShortName(
                                        variableScope.assign(variable.name(), variable.shortName(), false)))
                                .toList()),
                network.nodes().stream()
                        .map(node -> node.withShortName(nodeScope.assign(node.name(), node.shortName(), false)))
                        .toList(),
                network.messages().stream()
                        .map(message -> assignToSignals(message)
                                .withShortName(messageScope.assign(message.name(), message.shortName(), true)))
                        .toList());
    }

    /** For things that have no long name. Each call gives another identifier. */
    UnaryOperator<String> identifiersAmong(List<String> names) {
        Scope scope = new Scope(names.stream());
        return name -> requireNonNullElse(scope.assign(name, null, false), name);
    }

    private Message assignToSignals(Message message) {
        if (standForThemselves(message.signals())) {
            return message;
        }
        Scope scope = new Scope(message.signals().stream().map(Signal::name));
        SimpleMultiplexing simple = SimpleMultiplexing.of(message);
        return message.withSignals(message.signals().stream()
                .map(signal -> signal.withShortName(scope.assign(
                        signal.name(), signal.shortName(), fitsInOneStatement(signal) && simple.covers(signal))))
                .toList());
    }

    /** As in nearly every message, which then needs no copy. */
    private boolean standForThemselves(List<Signal> signals) {
        Set<String> names = new HashSet<>();
        return signals.stream()
                .allMatch(signal -> signal.shortName() == null && allows(signal.name()) && names.add(signal.name()));
    }

    /** Further statements could only refer to the first signal with an identifier. */
    private static boolean fitsInOneStatement(Signal signal) {
        return signal.description().isEmpty()
                && signal.attributes().isEmpty()
                && signal.valueLabels().isEmpty()
                && signal.groups().isEmpty()
                && signal.valueType() == ValueType.INTEGER;
    }

    private boolean allows(String identifier) {
        return this == FAITHFUL ? Syntax.isName(identifier) : Names.shortNameFor(identifier) == null;
    }

    private record Assignment(
            @Nullable String wanted, @Nullable String given) {}

    private final class Scope {
        private final Set<String> taken;
        private final Set<String> standingForThemselves = new HashSet<>();
        private final Map<String, Assignment> firstAssignments = new HashMap<>();
        private int nextNumber;

        Scope(Stream<String> names) {
            taken = names.collect(toCollection(HashSet::new));
        }

        @Nullable
        String assign(String name, @Nullable String wanted, boolean mayRepeat) {
            Assignment first = firstAssignments.get(name);
            if (first != null && mayRepeat && ShortNames.this == FAITHFUL && Objects.equals(first.wanted(), wanted)) {
                return first.given();
            }
            String given = choose(name, wanted);
            firstAssignments.putIfAbsent(name, new Assignment(wanted, given));
            return given;
        }

        private @Nullable String choose(String name, @Nullable String wanted) {
            if (wanted != null && !wanted.equals(name) && allows(wanted)) {
                return unique(wanted);
            }
            if (allows(name) && standingForThemselves.add(name)) {
                return null;
            }
            return unique(requireNonNullElse(Names.shortNameFor(name), name));
        }

        private String unique(String wanted) {
            String candidate = wanted;
            while (!taken.add(candidate)) {
                String suffix = String.format(Locale.ROOT, "_%04d", nextNumber++);
                String stem = requireNonNullElse(Names.shortNameFor(wanted), wanted);
                candidate = stem.substring(0, Math.min(stem.length(), Names.SHORT_LENGTH - suffix.length())) + suffix;
            }
            return candidate;
        }
    }
}
