package org.canopy.managers.routing;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.can.check.Rule;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.SignalDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.vehicles.RouteDto;
import org.canopy.dto.vehicles.VariantDto;
import org.jspecify.annotations.Nullable;

/**
 * A finding that takes several buses to see, before it is put into words.
 *
 * @param spots where it lies, the most important first
 * @param behind where else it is felt
 */
public record Defect(
        Rule rule, Phrase message, String place, @Nullable Long routeId, List<Spot> spots, List<Spot> behind) {

    public static final Set<Rule> RULES =
            Collections.unmodifiableSet(EnumSet.range(Rule.ROUTE_END_GONE, Rule.OPTION_IN_NO_VARIANT));

    public record Spot(long busId, @Nullable Long messageId, List<Long> signalIds) {
        static Spot of(SignalDto signal) {
            return new Spot(signal.busId(), signal.messageId(), List.of(signal.id()));
        }

        static Spot of(RouteDto route, Link.End end) {
            return new Spot(end.busId(), end.message().id(), route.ofWholeMessage() ? List.of() : end.signalIds());
        }
    }

    /** Everything that is wrong between the buses of a vehicle, or of one variant. */
    public static List<Defect> in(Records records, Wiring whole, @Nullable VariantDto only) {
        List<VariantDto> variants = records.all(
                VariantDto.class, Filter.in("vehicleId", Set.of(whole.vehicle().id())));
        List<VariantDto> judged = only == null ? variants : List.of(only);
        VariantChecks options = new VariantChecks(records, whole, variants);
        return Stream.of(
                        new RouteChecks(whole.in(only), judged).all(),
                        options.missingSenders(judged),
                        only == null ? options.unusedOptions() : Stream.<Defect>empty())
                .flatMap(Function.identity())
                .toList();
    }

    public Optional<Spot> on(long busId) {
        return Stream.concat(spots.stream(), behind.stream())
                .filter(spot -> spot.busId() == busId)
                .findFirst();
    }

    /** The first few, with commas between them. */
    static Phrase listed(List<Phrase> entries) {
        int named = 4;
        Phrase first = entries.stream()
                .limit(named)
                .reduce((one, next) -> Phrase.of("count.list", one, next))
                .orElseThrow();
        return entries.size() > named ? Phrase.of("route.andMore", first, entries.size() - named) : first;
    }
}
