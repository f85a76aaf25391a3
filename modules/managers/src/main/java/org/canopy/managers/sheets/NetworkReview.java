package org.canopy.managers.sheets;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Severity;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalKey;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.exchange.RowRemark.Weight;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.NetworkView;
import org.canopy.dto.network.NodeDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.exchange.BusLimits;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.sheets.SourceRow.Fate;
import org.jspecify.annotations.Nullable;

/** Looks at the messages that rows have touched. Their defects are kept and reported, as those of a DBC file are. */
public final class NetworkReview {
    private static final int MESSAGES_AT_ONCE = 200;

    private final Map<Long, Integer> messageLines = new LinkedHashMap<>();
    private final Map<Long, Integer> signalLines = new HashMap<>();
    private final Set<Long> grownBuses = new HashSet<>();

    public void note(int line, Fate fate, @Nullable Dto record) {
        if (fate != Fate.CREATED && fate != Fate.UPDATED) {
            return;
        }
        if (record instanceof MessageDto message) {
            messageLines.put(message.id(), line);
            grownBuses.add(message.busId());
        } else if (record instanceof SignalDto signal) {
            messageLines.putIfAbsent(signal.messageId(), 0);
            signalLines.put(signal.id(), line);
            grownBuses.add(signal.busId());
        } else if (record instanceof NodeDto node) {
            grownBuses.add(node.busId());
        }
    }

    /**
     * Reports the findings.
     *
     * @throws InvalidException if a bus has grown past a limit
     */
    public void report(TableImport.Setting setting, WorkContext context, Ledger.Account account) {
        Managers managers = setting.managers();
        WorkContext everywhere = context.at(Place.COMPANY);
        for (long busId : grownBuses) {
            ToLongFunction<Class<? extends Dto>> count =
                    table -> managers.of(table).count(everywhere, Filter.equal("busId", busId));
            BusLimits.require(
                    count.applyAsLong(NodeDto.class),
                    count.applyAsLong(MessageDto.class),
                    count.applyAsLong(SignalDto.class),
                    0);
        }
        List<Long> ids = List.copyOf(messageLines.keySet());
        NetworkView view = new NetworkView(context.languages(), String::valueOf);
        for (int from = 0; from < ids.size(); from += MESSAGES_AT_ONCE) {
            List<Long> some = ids.subList(from, Math.min(ids.size(), from + MESSAGES_AT_ONCE));
            Map<Long, List<SignalDto>> signals =
                    setting.records().all(SignalDto.class, Filter.in("messageId", some)).stream()
                            .collect(groupingBy(SignalDto::messageId));
            for (MessageDto message : setting.records().all(MessageDto.class, Filter.in("id", some))) {
                report(view, message, signals.getOrDefault(message.id(), List.of()), account);
            }
            setting.writer().forget();
        }
    }

    private void report(NetworkView view, MessageDto stored, List<SignalDto> signals, Ledger.Account account) {
        BusLimits.require(0, 0, 0, signals.size());
        Message message = view.message(stored, signals);
        List<SignalKey> keys = message.signalKeys();
        for (Finding finding : Checks.of(message)) {
            int line = finding.signals().stream()
                    .mapToInt(key -> signalLines.getOrDefault(
                            signals.get(keys.indexOf(key)).id(), 0))
                    .filter(known -> known > 0)
                    .max()
                    .orElse(messageLines.getOrDefault(stored.id(), 0));
            if (line > 0 && finding.rule().severity() != Severity.HINT) {
                account.remark(Weight.FINDING, line, "", finding.message());
            }
        }
    }
}
