package org.canopy.formats.dbc;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.canopy.can.Edition;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueTable;
import org.canopy.can.text.Phrase;
import org.jspecify.annotations.Nullable;

/** Makes a network fit for strict tools. */
final class Conformance {

    private static final List<String> USUAL_SYMBOLS = List.of(
            "NS_DESC_",
            "CM_",
            "BA_DEF_",
            "BA_",
            "VAL_",
            "CAT_DEF_",
            "CAT_",
            "FILTER",
            "BA_DEF_DEF_",
            "EV_DATA_",
            "ENVVAR_DATA_",
            "SGTYPE_",
            "SGTYPE_VAL_",
            "BA_DEF_SGTYPE_",
            "BA_SGTYPE_",
            "SIG_TYPE_REF_",
            "VAL_TABLE_",
            "SIG_GROUP_",
            "SIG_VALTYPE_",
            "SIGTYPE_VALTYPE_",
            "BO_TX_BU_",
            "BA_DEF_REL_",
            "BA_REL_",
            "BA_DEF_DEF_REL_",
            "BU_SG_REL_",
            "BU_EV_REL_",
            "BU_BO_REL_",
            "SG_MUL_VAL_");

    private final List<Phrase> notices;
    private final Edition edition;
    private final Set<CanId> ids = new HashSet<>();

    Conformance(List<Phrase> notices, Edition edition) {
        this.edition = edition;
        this.notices = notices;
    }

    Network applyTo(Network network) {
        network.messages().forEach(message -> ids.add(message.id()));
        Network withValidIds = network.withMessages(network.messages().stream()
                .map(this::withValidId)
                .map(this::withValidGroupNames)
                .toList());
        Network conforming = ShortNames.CONFORMING.assign(withValidIds.withDefinitions(definitions(withValidIds)));
        noteNewIdentifiers(ShortNames.FAITHFUL.assign(withValidIds), conforming);
        return conforming;
    }

    /** A long name that the faithful export shortens in the same way is no repair. */
    private void noteNewIdentifiers(Network faithful, Network conforming) {
        List<Map.Entry<String, String>> usual = identifiers(faithful);
        List<Map.Entry<String, String>> valid = identifiers(conforming);
        IntStream.range(0, valid.size())
                .filter(index -> !valid.get(index).equals(usual.get(index)))
                .mapToObj(valid::get)
                .forEach(name -> notices.add(Phrase.of("dbc.name-changed", name.getKey(), name.getValue())));
    }

    /** Each name, and what stands for it in the file. */
    private static List<Map.Entry<String, String>> identifiers(Network network) {
        List<Map.Entry<String, String>> all = new ArrayList<>();
        BiConsumer<String, @Nullable String> add =
                (name, shortName) -> all.add(Map.entry(name, requireNonNullElse(shortName, name)));
        network.nodes().forEach(node -> add.accept(node.name(), node.shortName()));
        network.definitions()
                .environmentVariables()
                .forEach(variable -> add.accept(variable.name(), variable.shortName()));
        for (Message message : network.messages()) {
            add.accept(message.name(), message.shortName());
            message.signals()
                    .forEach(signal -> add.accept(
                            message.name() + "." + signal.name(),
                            requireNonNullElse(signal.shortName(), signal.name())));
        }
        return all;
    }

    private UnaryOperator<String> identifiersAmong(List<String> names) {
        UnaryOperator<String> identifiers = ShortNames.CONFORMING.identifiersAmong(names);
        return name -> {
            String valid = identifiers.apply(name);
            if (!valid.equals(name)) {
                notices.add(Phrase.of("dbc.renamed", name, valid));
            }
            return valid;
        };
    }

    private Message withValidId(Message message) {
        CanId id = message.id();
        CanId valid = message.holdsUnplacedSignals()
                ? Syntax.UNPLACED_SIGNALS_ID
                : id.fits() ? id : new CanId(id.value() & CanId.MAX_EXTENDED, true);
        if (valid.equals(id)) {
            return message;
        }
        boolean free = ids.add(valid);
        notices.add(
                Phrase.of(free ? "dbc.id-changed" : "dbc.id-taken", message.name(), id.toString(), valid.toString()));
        return free ? message.withId(valid) : message;
    }

    private Message withValidGroupNames(Message message) {
        Map<String, String> valid = new HashMap<>();
        List<String> names =
                message.signalGroups().stream().map(SignalGroup::name).toList();
        UnaryOperator<String> identifiers = identifiersAmong(names);
        names.forEach(name -> valid.put(name, identifiers.apply(name)));
        UnaryOperator<String> rename = name -> valid.getOrDefault(name, name);
        return message.withSignalGroups(message.signalGroups().stream()
                        .map(group -> new SignalGroup(rename.apply(group.name()), group.repetitions()))
                        .toList())
                .withSignals(message.signals().stream()
                        .map(signal -> signal.withGroups(
                                signal.groups().stream().map(rename).toList()))
                        .toList());
    }

    private List<ValueTable> withValidNames(List<ValueTable> tables) {
        UnaryOperator<String> identifiers =
                identifiersAmong(tables.stream().map(ValueTable::name).toList());
        return tables.stream()
                .map(table -> new ValueTable(identifiers.apply(table.name()), table.valueLabels()))
                .toList();
    }

    private Definitions definitions(Network network) {
        Definitions definitions = network.definitions();
        if (!definitions.keptStatements().isEmpty()) {
            notices.add(
                    Phrase.of("dbc.kept-left-out", definitions.keptStatements().size()));
        }
        network.undefinedAttributes().stream()
                .sorted()
                .forEach(name -> notices.add(Phrase.of("dbc.attribute-defined", name)));
        String bitTiming = edition == Edition.FIRST ? definitions.bitTiming() : "";
        if (!bitTiming.equals(definitions.bitTiming())) {
            notices.add(Phrase.of("dbc.bit-timing-left-out", definitions.bitTiming()));
        }
        return definitions
                .with()
                .bitTiming(bitTiming)
                .newSymbols(USUAL_SYMBOLS)
                .valueTables(withValidNames(definitions.valueTables()))
                .keptStatements(List.of())
                .attributeDefinitions(UndefinedAttributes.definitionsFor(network))
                .build();
    }
}
