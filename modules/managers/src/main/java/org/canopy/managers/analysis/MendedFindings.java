package org.canopy.managers.analysis;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.dto.history.ReleaseDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.MessageDto;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.ChangeSet;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.history.Snapshots;
import org.canopy.managers.routing.Defect;
import org.canopy.managers.writing.Consequence;
import org.canopy.managers.writing.Write;

/** An acceptance goes with its finding, so that it cannot excuse a later one in the same place. */
@ApplicationScoped
class MendedFindings implements Consequence {
    /** Those that a change to another message can mend. */
    private static final Set<String> BETWEEN_MESSAGES = Stream.of(
                    Rule.DUPLICATE_MESSAGE_NAME, Rule.PGN_CLASH, Rule.BUS_OVERLOADED, Rule.DEADLINE_MISSED)
            .map(Rule::code)
            .collect(toSet());

    @Inject
    Snapshots snapshots;

    @Override
    public void addTo(Write write) {
        ChangeSet changes = write.changes();
        List<Long> busIds = write.changedBuses().stream()
                .filter(id -> !ChangeSet.isTemporary(id))
                .toList();
        changes.all(AcceptedFindingDto.class, Filter.in("busId", busIds)).stream()
                // A write holds its own bus only, and so cannot tell what is mended between buses.
                .filter(acceptance ->
                        Defect.RULES.stream().noneMatch(rule -> rule.code().equals(acceptance.rule())))
                .filter(acceptance -> !changes.changes(RecordKey.of(acceptance)) && mayBeMended(changes, acceptance))
                .collect(groupingBy(AcceptedFindingDto::busId))
                .forEach((busId, acceptances) -> {
                    if (!write.isSound()) {
                        // It will be refused, and may not even leave a bus that can be checked.
                        return;
                    }
                    Set<Long> mended = usedIn(changes.before(), busId);
                    mended.removeAll(usedIn(changes, busId));
                    RecordKey cause =
                            changes.changes().findFirst().orElseThrow().key();
                    acceptances.stream()
                            .filter(acceptance -> mended.contains(acceptance.id()))
                            .forEach(acceptance -> changes.delete(acceptance, new ChangeSet.Cause(cause, "id")));
                });
    }

    /** Finding out takes the whole bus, which most edits of signals and messages can do without. */
    private static boolean mayBeMended(ChangeSet changes, AcceptedFindingDto acceptance) {
        return changes.changes()
                .anyMatch(change -> Stream.of(change.before(), change.after())
                        .filter(Objects::nonNull)
                        .anyMatch(record -> {
                            if (record instanceof SignalDto signal) {
                                return !acceptance.place().startsWith("0x")
                                        || changes.findEver(RecordType.of(MessageDto.class), signal.messageId())
                                                .filter(message -> isIn(message, acceptance))
                                                .isPresent();
                            }
                            return record instanceof MessageDto message
                                    ? !acceptance.place().startsWith("0x")
                                            || BETWEEN_MESSAGES.contains(acceptance.rule())
                                            || isIn(message, acceptance)
                                    : !(record instanceof AcceptedFindingDto || record instanceof ReleaseDto);
                        }));
    }

    private static boolean isIn(MessageDto message, AcceptedFindingDto acceptance) {
        return (acceptance.place() + " ").startsWith(message.identifier() + " ");
    }

    /** The ids of the acceptances that have their finding. */
    private Set<Long> usedIn(Records state, long busId) {
        return snapshots.in(state, busId).stream()
                .flatMap(bus -> Findings.of(bus, Locale.ENGLISH).stream())
                .flatMap(finding -> Stream.ofNullable(finding.acceptedFindingId()))
                .collect(toCollection(HashSet::new));
    }
}
