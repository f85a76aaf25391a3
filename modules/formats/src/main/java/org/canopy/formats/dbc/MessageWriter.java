package org.canopy.formats.dbc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.can.network.BitRange;
import org.canopy.can.network.ByteOrder;
import org.canopy.can.network.Decimals;
import org.canopy.can.network.Message;
import org.canopy.can.network.Names;
import org.canopy.can.network.Selector;
import org.canopy.can.network.Signal;
import org.canopy.can.network.SignalGroup;
import org.canopy.can.network.ValueType;

/** Writes one message with its signals. */
final class MessageWriter {
    private final Sections sections;
    private final DetailWriter details;
    private final Message message;
    private final Target target;
    private final Map<String, String> identifiers = new HashMap<>();
    private final Map<String, List<String>> membersByGroup = new HashMap<>();

    MessageWriter(Sections sections, DetailWriter details, Message message) {
        this.sections = sections;
        this.details = details;
        this.message = message;
        target = Target.message(message.id());
        message.signals().forEach(signal -> identifiers.putIfAbsent(signal.name(), identifier(signal)));
    }

    void write() {
        header();
        boolean extended = needsExtendedMultiplexing();
        Set<String> written = new HashSet<>();
        for (Signal signal : message.signals()) {
            declare(signal);
            if (written.add(identifier(signal))) {
                describe(signal, extended);
            }
        }
        for (SignalGroup group : message.signalGroups()) {
            sections.add(
                    Keyword.SIG_GROUP_,
                    target.address(),
                    Syntax.asWord(group.name()),
                    group.repetitions() + " :",
                    String.join(" ", membersByGroup.getOrDefault(group.name(), List.of())));
        }
    }

    private void header() {
        List<String> senders = message.senders();
        StringBuilder section = sections.of(Keyword.BO_);
        section.append(section.isEmpty() ? "" : "\n")
                .append("BO_ ")
                .append(target.address())
                .append(' ')
                .append(DetailWriter.identifier(message.name(), message.shortName()))
                .append(": ")
                .append(message.length())
                .append(' ')
                .append(senders.isEmpty() ? Names.NO_NODE : details.node(senders.get(0)))
                .append('\n');
        if (senders.size() > 1) {
            sections.add(Keyword.BO_TX_BU_, target.address(), ":", details.nodes(senders));
        }
        details.describe(target, message.description(), message.attributes());
        details.longName(target, message.name(), message.shortName());
    }

    private void declare(Signal signal) {
        BitRange bits = signal.bits();
        String mark = SimpleMultiplexing.markOf(signal);
        sections.of(Keyword.BO_)
                .append(" SG_ ")
                .append(identifier(signal))
                .append(mark.isEmpty() ? "" : " " + mark)
                .append(" : ")
                .append(bits.start())
                .append('|')
                .append(bits.length())
                .append(bits.byteOrder() == ByteOrder.INTEL ? "@1" : "@0")
                .append(signal.signed() ? '-' : '+')
                .append(" (")
                .append(Decimals.text(signal.factor()))
                .append(',')
                .append(Decimals.text(signal.offset()))
                .append(") ")
                .append(Sections.range(signal.minimum(), signal.maximum()))
                .append(' ')
                .append(Quotes.quote(signal.unit()))
                .append(' ')
                .append(details.nodes(signal.receivers()))
                .append('\n');
    }

    private void describe(Signal signal, boolean extendedMultiplexing) {
        Target signalTarget = Target.signal(message.id(), identifier(signal));
        details.describe(signalTarget, signal.description(), signal.attributes());
        details.longName(signalTarget, signal.name(), signal.shortName());
        details.labels(signalTarget, signal.valueLabels());
        signal.groups()
                .forEach(group -> membersByGroup
                        .computeIfAbsent(group, name -> new ArrayList<>())
                        .add(identifier(signal)));
        if (signal.valueType() != ValueType.INTEGER) {
            sections.add(
                    Keyword.SIG_VALTYPE_,
                    signalTarget.address(),
                    signal.valueType() == ValueType.FLOAT ? ": 1" : ": 2");
        }
        for (Selector selector : signal.selectors()) {
            if (extendedMultiplexing && !selector.multiplexor().isEmpty()) {
                sections.add(
                        Keyword.SG_MUL_VAL_,
                        signalTarget.address(),
                        identifiers.computeIfAbsent(selector.multiplexor(), Syntax::asWord),
                        selector.values().stream()
                                .map(range -> range.from() + "-" + range.to())
                                .collect(joining(", ")));
            }
        }
    }

    /** Other tools expect ranges for all of a message's multiplexed signals or for none. */
    private boolean needsExtendedMultiplexing() {
        return message.signals().stream().filter(Signal::multiplexor).count() > 1
                || !message.signals().stream().allMatch(SimpleMultiplexing.of(message)::covers);
    }

    private static String identifier(Signal signal) {
        return DetailWriter.identifier(signal.name(), signal.shortName());
    }
}
