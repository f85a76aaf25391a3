package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.check.BusChecks;
import org.canopy.can.check.Finding;
import org.canopy.can.check.Rule;
import org.canopy.can.network.CanId;
import org.canopy.can.text.Phrase;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.schema.RecordType;
import org.jspecify.annotations.Nullable;

/** Everything that is wrong with a bus, tied to its records and to what has been accepted. */
public final class Findings {
    /** A finding before it is put into words. */
    record Found(
            Rule rule,
            Phrase message,
            String place,
            @Nullable Long messageId,
            List<Long> signalIds,
            @Nullable Long moduleId) {

        FindingDto toDto(
                @Nullable AcceptedFindingDto acceptance,
                Locale locale,
                long busId,
                @Nullable Long vehicleId,
                @Nullable Long routeId) {
            return new FindingDto(
                    rule.code(),
                    rule.severity(),
                    message.in(locale),
                    rule.explanation().in(locale),
                    place,
                    messageId,
                    signalIds,
                    moduleId,
                    acceptance != null,
                    acceptance == null ? null : acceptance.id(),
                    acceptance == null ? null : acceptance.reason(),
                    busId,
                    vehicleId,
                    routeId);
        }
    }

    /** Errors come first, and what is accepted last. */
    static final Comparator<FindingDto> ORDER =
            Comparator.comparing(FindingDto::accepted).thenComparing(FindingDto::severity);

    private Findings() {}

    public static List<FindingDto> of(Snapshot snapshot, Locale locale) {
        BusModel bus = new BusModel(snapshot, snapshot.languages(null));
        Map<List<String>, AcceptedFindingDto> accepted = snapshot.all(RecordType.of(AcceptedFindingDto.class)).stream()
                .collect(toMap(each -> List.of(each.rule(), each.place()), Function.identity()));
        return Stream.concat(
                        BusChecks.of(bus.network(), bus.profile()).stream().map(finding -> found(bus, finding)),
                        new EquipmentChecks(snapshot).all())
                .map(found -> found.toDto(
                        accepted.get(List.of(found.rule().code(), found.place())),
                        locale,
                        snapshot.bus().id(),
                        null,
                        null))
                .sorted(ORDER)
                .toList();
    }

    private static Found found(BusModel bus, Finding finding) {
        CanId id = requireNonNull(finding.messageId());
        // Which signals lack a receiver may change, and it is still the same finding.
        Stream<String> names = finding.rule() == Rule.NO_RECEIVER
                ? Stream.empty()
                : finding.signals().stream()
                        .map(key -> key.name() + (key.occurrence() == 0 ? "" : "#" + (key.occurrence() + 1)))
                        .sorted();
        return new Found(
                finding.rule(),
                finding.message(),
                Stream.concat(Stream.of(id.toString()), names).collect(joining(" ")),
                bus.parts(id).message().id(),
                finding.signals().stream().map(key -> bus.signalId(id, key)).toList(),
                null);
    }
}
