package org.canopy.formats.dbc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueTable;
import org.canopy.can.text.Phrase;

/** Makes a network fit for strict tools. */
final class Conformance {
    private static final CanId UNPLACED_SIGNALS_ID = new CanId(0x4000_0000, true);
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
    private final Set<CanId> ids = new HashSet<>();

    Conformance(List<Phrase> notices) {
        this.notices = notices;
    }

    Network applyTo(Network network) {
        network.messages().forEach(message -> ids.add(message.id()));
        Network withValidIds = network.withMessages(network.messages().stream()
                .map(this::withValidId)
                .map(Conformance::withValidGroupNames)
                .toList());
        return ShortNames.CONFORMING.assign(withValidIds.withDefinitions(definitions(withValidIds)));
    }

    private Message withValidId(Message message) {
        CanId id = message.id();
        CanId valid = message.holdsUnplacedSignals()
                ? UNPLACED_SIGNALS_ID
                : id.fits() ? id : new CanId(id.value() & CanId.MAX_EXTENDED, true);
        if (valid.equals(id)) {
            return message;
        }
        boolean free = ids.add(valid);
        notices.add(
                Phrase.of(free ? "dbc.id-changed" : "dbc.id-taken", message.name(), id.toString(), valid.toString()));
        return free ? message.withId(valid) : message;
    }

    private static Message withValidGroupNames(Message message) {
        Map<String, String> valid = new HashMap<>();
        List<String> names =
                message.signalGroups().stream().map(SignalGroup::name).toList();
        UnaryOperator<String> identifiers = ShortNames.CONFORMING.identifiersAmong(names);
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

    private static List<ValueTable> withValidNames(List<ValueTable> tables) {
        UnaryOperator<String> identifiers = ShortNames.CONFORMING.identifiersAmong(
                tables.stream().map(ValueTable::name).toList());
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
        return definitions
                .with()
                .newSymbols(USUAL_SYMBOLS)
                .valueTables(withValidNames(definitions.valueTables()))
                .keptStatements(List.of())
                .attributeDefinitions(UndefinedAttributes.definitionsFor(network))
                .build();
    }
}
