package org.canopy.managers.rules;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canopy.can.check.Checks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.check.Severity;
import org.canopy.can.network.Message;
import org.canopy.can.network.SignalKey;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.MessageParts;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.changes.RowChange;

/** The error findings of messages, such as overlaps. */
final class LayoutDefects implements Defects {
    private static final int REPORTED = 20;
    private static final String[] OF_MESSAGE = {"name", "canId", "extended", "length"};
    private static final String[] BITS = {"messageId", "startBit", "length", "byteOrder", "multiplexor", "selectors"};
    private static final String[] RANGE = {"minimum", "maximum"};

    private static final String[] MEANING = {"factor", "signed", "valueType", "attributes"};

    /** The warnings that a page refuses, with the fields that they stand beside. */
    private static final Map<Rule, String> REFUSED_ON_PAGES = Map.of(
            Rule.FACTOR_ZERO,
            "factor",
            Rule.SELECTOR_EXCEEDS_BITS,
            "selectors",
            Rule.START_VALUE_EXCEEDS_BITS,
            "startValue");

    private final ChangeSet changes;
    private final boolean typed;
    private final Set<Long> messageIds = new HashSet<>();
    private final Map<Long, List<RowChange<SignalDto>>> signalsByMessage = new HashMap<>();

    /** Looks only at the messages in which a judged record changes in a way that can cause an error. */
    LayoutDefects(ChangeSet changes, Predicate<RecordKey> judged, boolean typed) {
        this.changes = changes;
        this.typed = typed;
        changes.changes(MessageDto.class).stream()
                .filter(change -> change.after() != null && judged.test(change.key()) && change.changes(OF_MESSAGE))
                .forEach(change -> messageIds.add(change.record().id()));
        for (RowChange<SignalDto> change : changes.changes(SignalDto.class)) {
            boolean harmless = change.after() == null && !change.record().multiplexor();
            if (judged.test(change.key())
                    && !harmless
                    && (change.changes(BITS) || change.changes(RANGE) || (typed && change.changes(MEANING)))) {
                messageIds.add(change.record().messageId());
                signalsByMessage
                        .computeIfAbsent(change.record().messageId(), first -> new ArrayList<>())
                        .add(change);
            }
        }
    }

    @Override
    public Map<List<Object>, Violation> in(Records state) {
        Map<List<Object>, Violation> defects = new LinkedHashMap<>();
        // A deleted message has none, and its old ones excuse nothing.
        MessageParts.of(state, changes.ids(RecordType.of(MessageDto.class), Filter.in("id", messageIds)))
                .forEach(parts -> addErrors(parts, defects));
        return defects;
    }

    private void addErrors(MessageParts parts, Map<List<Object>, Violation> defects) {
        Message message = parts.toMessage();
        List<SignalKey> keys = message.signalKeys();
        Map<SignalKey, Long> ids = new HashMap<>();
        IntStream.range(0, keys.size())
                .forEach(index ->
                        ids.put(keys.get(index), parts.signals().get(index).id()));
        List<RowChange<SignalDto>> changed =
                signalsByMessage.getOrDefault(parts.message().id(), List.of());
        List<Finding> findings = new ArrayList<>(Checks.of(message));
        if (findings.stream().anyMatch(finding -> finding.rule() == Rule.OVERLAPS_NOT_LISTED)) {
            Set<Long> changedIds = changed.stream()
                    .limit(REPORTED)
                    .map(change -> change.record().id())
                    .collect(toSet());
            keys.stream()
                    .filter(key -> changedIds.contains(ids.get(key)))
                    .forEach(key -> findings.addAll(Checks.involving(message, key)));
        }
        for (Finding finding : findings) {
            if (finding.rule().severity() == Severity.ERROR
                    || (typed && REFUSED_ON_PAGES.containsKey(finding.rule()))) {
                Set<Long> signalIds = finding.signals().stream().map(ids::get).collect(toSet());
                defects.put(
                        List.of(parts.message().id(), finding.rule(), signalIds),
                        blame(finding, parts.message(), signalIds, changed)
                                .with(involvedIn(finding, parts.message(), signalIds)));
            }
        }
    }

    /** One of its own signals, else the message, else a multiplexor that has brought others together. */
    private Violation blame(
            Finding finding, MessageDto message, Set<Long> signalIds, List<RowChange<SignalDto>> changed) {
        String field = REFUSED_ON_PAGES.get(finding.rule());
        Optional<SignalDto> own = changed.stream()
                .map(RowChange::record)
                .filter(signal -> signalIds.contains(signal.id()))
                .findFirst();
        if (field != null && own.isPresent()) {
            return Violation.invalid(own.get(), field, finding.message());
        }
        boolean ofRange = finding.rule() == Rule.MINIMUM_ABOVE_MAXIMUM;
        boolean byMessage = changes.changes(RecordKey.of(message)) && finding.rule() != Rule.SIGNAL_OVERLAP;
        return changed.stream()
                .filter(change -> signalIds.contains(change.record().id()) && change.changes(ofRange ? RANGE : BITS))
                .reduce((first, last) -> last)
                .or(() -> changed.stream()
                        .filter(change -> !byMessage && change.record().multiplexor())
                        .findFirst())
                .map(change -> Violation.invalid(
                        change.record(),
                        ofRange ? "minimum" : field != null ? "length" : "startBit",
                        finding.message()))
                .orElseGet(() -> Violation.invalid(
                        message, finding.rule() == Rule.ID_TOO_LARGE ? "canId" : "length", finding.message()));
    }

    /** Only where it is about the place of signals. */
    private static List<RecordKey> involvedIn(Finding finding, MessageDto message, Set<Long> signalIds) {
        Stream<RecordKey> signals =
                signalIds.stream().sorted().map(id -> new RecordKey(RecordType.of(SignalDto.class), id));
        return switch (finding.rule()) {
            case SIGNAL_OVERLAP -> signals.toList();
            case SIGNAL_OUTSIDE_MESSAGE ->
                Stream.concat(signals, Stream.of(RecordKey.of(message))).toList();
            default -> List.of();
        };
    }
}
