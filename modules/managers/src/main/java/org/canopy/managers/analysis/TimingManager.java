package org.canopy.managers.analysis;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canopy.can.check.BusProfile;
import org.canopy.can.network.Message;
import org.canopy.can.text.Phrase;
import org.canopy.can.timing.BitRates;
import org.canopy.can.timing.Timing;
import org.canopy.can.timing.Verdict;
import org.canopy.dao.history.Revisions;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.analysis.BitRateChoice;
import org.canopy.dto.analysis.BusCapacity;
import org.canopy.dto.analysis.BusTiming;
import org.canopy.dto.analysis.MessageTiming;
import org.canopy.dto.history.Moment;
import org.canopy.dto.history.Snapshot;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Requests;
import org.canopy.managers.history.SnapshotManager;
import org.canopy.managers.network.BusManager;
import org.canopy.managers.routing.Fitting;
import org.canopy.managers.vehicles.VariantManager;
import org.jspecify.annotations.Nullable;

/** Load and response times of a bus as it is now. */
@Gate
@ApplicationScoped
public class TimingManager {
    private record Summary(Optional<BusCapacity> capacity, Map<Long, BigDecimal> responsesMs) {}

    private record Asked(long busId, @Nullable VariantDto variant) {}

    private final Results<Asked, Summary> summaries = new Results<>(
            Runtime.getRuntime().maxMemory() / 50,
            summary -> 100L * (summary.responsesMs().size() + 1));

    @Inject
    SnapshotManager snapshots;

    @Inject
    BusManager buses;

    @Inject
    VariantManager variants;

    @Inject
    Revisions revisions;

    @Inject
    Requests requests;

    /** The values are those of a {@link BitRateChoice}. */
    public BusTiming of(WorkContext context, long busId, Values whatIf) {
        return of(context, busId, null, whatIf);
    }

    /** Empty if no bit rate is known. */
    public Optional<BusCapacity> capacityOf(WorkContext context, long busId, @Nullable Long variantId) {
        return summaryOf(context, busId, variantId).capacity();
    }

    /** Of those messages that have one, by their ids. None has if no bit rate is known. */
    public Map<Long, BigDecimal> responseTimes(WorkContext context, long busId) {
        return summaryOf(context, busId, null).responsesMs();
    }

    public BusTiming of(WorkContext context, long busId, @Nullable Long variantId, Values whatIf) {
        Snapshot whole = snapshots.of(context, busId, Moment.NOW);
        BusModel bus = new BusModel(
                Fitting.of(whole, variants.chosenFor(context, whole.bus(), variantId)), context.languages());
        BitRateChoice choice = requests.read(context, BitRateChoice.class, whatIf);
        BusProfile profile = bus.profile();
        Timing timing = Timing.of(
                bus.network(),
                requireNonNullElse(profile.rates(), BitRates.USUAL).with(choice.bitRate(), choice.dataBitRate()),
                profile.deadlinesMs(),
                profile.j1939());
        List<Timing.Line> lines = timing.lines();
        return new BusTiming(
                timing.rates().nominal(),
                timing.rates().data(),
                timing.load(),
                timing.overloaded(),
                timing.loadBySender().entrySet().stream()
                        .map(node -> new BusTiming.NodeLoad(node.getKey(), node.getValue()))
                        .sorted(Comparator.comparingDouble(node -> -node.load()))
                        .toList(),
                IntStream.range(0, lines.size())
                        .mapToObj(index -> toDto(bus, index + 1, lines.get(index)))
                        .toList(),
                assumptions(timing, profile.rates() == null && choice.bitRate() == null));
    }

    private Summary summaryOf(WorkContext context, long busId, @Nullable Long variantId) {
        VariantDto variant = variants.chosenFor(context, buses.get(context.at(Place.COMPANY), busId), variantId);
        return summaries.of(new Asked(busId, variant), revisions.stateOf(busId), () -> {
            BusModel bus =
                    new BusModel(Fitting.of(snapshots.of(context, busId, Moment.NOW), variant), context.languages());
            Optional<Timing> timing = bus.timing();
            Map<Long, BigDecimal> responses = new HashMap<>();
            timing.stream()
                    .flatMap(known -> known.lines().stream())
                    .filter(line -> line.responseMs() != null)
                    .forEach(line -> responses.put(
                            bus.parts(line.message().id()).message().id(), line.responseMs()));
            return new Summary(
                    timing.map(known -> new BusCapacity(
                            known.rates().nominal(), known.rates().data(), known.load())),
                    responses);
        });
    }

    private static MessageTiming toDto(BusModel bus, int rank, Timing.Line line) {
        Message message = line.message();
        return new MessageTiming(
                rank,
                message.name(),
                bus.parts(message.id()).message().id(),
                message.id().value(),
                message.id().extended(),
                message.senders().stream().findFirst().orElse(""),
                line.transmissionMs(),
                message.cycleTimeMs(),
                BigDecimal.valueOf(100 * line.load()).setScale(2, RoundingMode.HALF_UP),
                line.responseMs(),
                line.deadlineMs(),
                line.verdict());
    }

    private static List<Phrase> assumptions(Timing timing, boolean rateUnknown) {
        Map<Verdict, Long> counts = timing.lines().stream().collect(groupingBy(Timing.Line::verdict, counting()));
        List<Phrase> assumptions = new ArrayList<>();
        if (rateUnknown) {
            assumptions.add(Phrase.of("timing.assumedRate", timing.rates().nominal()));
        }
        if (counts.containsKey(Verdict.NO_PERIOD)) {
            assumptions.add(Phrase.of("timing.noPeriod", counts.get(Verdict.NO_PERIOD)));
        }
        if (counts.containsKey(Verdict.TOO_LONG)) {
            assumptions.add(Phrase.of("timing.tooLong", counts.get(Verdict.TOO_LONG)));
        }
        if (counts.containsKey(Verdict.TRANSPORTED)) {
            assumptions.add(Phrase.of("timing.transported", counts.get(Verdict.TRANSPORTED)));
        }
        assumptions.add(Phrase.of("timing.method"));
        return assumptions;
    }
}
