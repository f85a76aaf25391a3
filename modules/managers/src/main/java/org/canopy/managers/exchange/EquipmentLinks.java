package org.canopy.managers.exchange;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.canopy.can.network.CanId;
import org.canopy.can.network.Message;
import org.canopy.can.network.Network;
import org.canopy.can.network.Node;
import org.canopy.can.text.Phrase;
import org.canopy.dao.generic.Controller;
import org.canopy.dto.error.InUseException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.functions.FunctionCodeDto;
import org.canopy.dto.hardware.SoftwareModuleDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.jspecify.annotations.Nullable;

/** The nodes and signals of a bus that its modules and function codes use. A file must not take them away. */
@ApplicationScoped
class EquipmentLinks {
    private static final int REPORTED = 100;

    @Inject
    Controller<SoftwareModuleDto> modules;

    @Inject
    Controller<FunctionCodeDto> codes;

    @Inject
    Controller<NodeDto> nodes;

    @Inject
    Controller<MessageDto> messages;

    @Inject
    Controller<SignalDto> signals;

    /** The same change, but refused if it deletes something that is in use. */
    public UnaryOperator<Network> guarding(long busId, UnaryOperator<Network> change) {
        return stored -> {
            Network changed = change.apply(stored);
            Filter onBus = Filter.equal("busId", busId);
            List<Problem> cut = Stream.concat(lostNodes(onBus, changed), lostSignals(onBus, stored, changed))
                    .limit(REPORTED)
                    .map(loss -> new Problem(null, 0, loss))
                    .toList();
            if (!cut.isEmpty()) {
                throw new InUseException(Phrase.of("import.cutsLinks"), cut);
            }
            return changed;
        };
    }

    private Stream<Phrase> lostNodes(Filter onBus, Network changed) {
        Set<String> kept = changed.nodes().stream().map(Node::name).collect(toSet());
        return modules.all(onBus).stream()
                .flatMap(module -> Optional.ofNullable(module.nodeId())
                        .flatMap(nodes::find)
                        .filter(node -> !kept.contains(node.name()))
                        .map(node -> Phrase.of("import.cutsNode", node.name(), module.partNumber()))
                        .stream());
    }

    private Stream<Phrase> lostSignals(Filter onBus, Network stored, Network changed) {
        Map<CanId, Message> before = byId(stored);
        Map<CanId, Message> after = byId(changed);
        List<Phrase> lost = new ArrayList<>();
        for (FunctionCodeDto code : codes.all(onBus)) {
            for (long id : Stream.concat(code.readSignalIds().stream(), code.writtenSignalIds().stream())
                    .distinct()
                    .toList()) {
                SignalDto signal = signals.find(id).orElseThrow();
                MessageDto message = messages.find(signal.messageId()).orElseThrow();
                // Namesakes are matched in their order, so the last ones go first.
                long rank = Math.min(signal.occurrence(), namesakes(before.get(message.identifier()), signal) - 1);
                if (namesakes(after.get(message.identifier()), signal) <= rank) {
                    lost.add(Phrase.of("import.cutsSignal", signal.name(), message.name(), code.number()));
                }
            }
        }
        return lost.stream();
    }

    private static long namesakes(@Nullable Message message, SignalDto signal) {
        return message == null
                ? 0
                : message.signals().stream()
                        .filter(other -> other.name().equals(signal.name()))
                        .count();
    }

    private static Map<CanId, Message> byId(Network network) {
        return network.messages().stream().collect(toMap(Message::id, Function.identity()));
    }
}
