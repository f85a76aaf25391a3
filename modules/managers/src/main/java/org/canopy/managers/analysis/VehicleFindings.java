package org.canopy.managers.analysis;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.canopy.dto.analysis.FindingDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Records;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.capacity.Results;
import org.canopy.managers.files.Excerpts;
import org.canopy.managers.routing.Defect;
import org.canopy.managers.routing.Wiring;
import org.canopy.managers.vehicles.Wirings;
import org.jspecify.annotations.Nullable;

/** The findings that take several buses to see. They are accepted on any bus that they lie on. It checks no rights. */
@ApplicationScoped
public class VehicleFindings {
    private static final int PLACE_LENGTH = 600;
    private static final long BYTES_OF_ONE = 1_500;

    private record Asked(long vehicleId, @Nullable Long variantId, Locale locale) {}

    private record Worded(Defect defect, FindingDto finding) {}

    private final Results<Asked, List<Worded>> kept =
            new Results<>(Runtime.getRuntime().maxMemory() / 20, all -> (all.size() + 1) * BYTES_OF_ONE);

    @Inject
    Wirings wirings;

    public List<FindingDto> of(VehicleDto vehicle, @Nullable VariantDto variant, Locale locale) {
        return all(vehicle, variant, locale).stream().map(Worded::finding).toList();
    }

    /** Those that are felt on a bus, each with the records that it has there. A variant speaks for its own vehicle only. */
    public List<FindingDto> on(long busId, @Nullable VariantDto variant, Locale locale) {
        return on(
                busId,
                wirings.vehiclesWith(busId).stream()
                        .filter(vehicle -> variant == null || variant.vehicleId() == vehicle.id())
                        .toList(),
                vehicle -> all(vehicle, variant, locale));
    }

    /** The same in another state than the stored one. */
    public List<FindingDto> inState(long busId, Records state, Locale locale) {
        return on(busId, wirings.vehiclesWith(busId), vehicle -> find(state, Wiring.of(state, vehicle), null, locale));
    }

    private List<Worded> all(VehicleDto vehicle, @Nullable VariantDto variant, Locale locale) {
        return kept.of(
                new Asked(vehicle.id(), variant == null ? null : variant.id(), locale),
                List.of(wirings.stateOf(vehicle), Optional.ofNullable(variant)),
                () -> wirings.read(vehicle, (records, wiring) -> find(records, wiring, variant, locale)));
    }

    /** Several vehicles often have the same finding, so each then says whose it is. */
    private static List<FindingDto> on(
            long busId, List<VehicleDto> vehicles, Function<VehicleDto, List<Worded>> findings) {
        List<FindingDto> found = new ArrayList<>();
        for (VehicleDto vehicle : vehicles) {
            String whose = vehicles.size() > 1 ? vehicle.name() + ": " : "";
            findings.apply(vehicle)
                    .forEach(each -> each.defect()
                            .on(busId)
                            .ifPresent(spot -> found.add(RecordType.of(FindingDto.class)
                                    .with(
                                            each.finding(),
                                            Values.of("busId", busId)
                                                    .with(
                                                            "message",
                                                            whose
                                                                    + each.finding()
                                                                            .message())
                                                    .with("messageId", spot.messageId())
                                                    .with("signalIds", spot.signalIds())))));
        }
        return found;
    }

    private static List<Worded> find(Records records, Wiring wiring, @Nullable VariantDto variant, Locale locale) {
        Map<List<String>, AcceptedFindingDto> accepted =
                records
                        .all(
                                AcceptedFindingDto.class,
                                Filter.in("busId", wiring.vehicle().busIds()))
                        .stream()
                        .collect(toMap(
                                each -> List.of(each.rule(), each.place()),
                                Function.identity(),
                                (first, again) -> first));
        return Defect.in(records, wiring, variant).stream()
                .filter(defect -> !defect.spots().isEmpty())
                .map(defect -> {
                    Defect.Spot main = defect.spots().get(0);
                    Findings.Found found = new Findings.Found(
                            defect.rule(),
                            defect.message(),
                            Excerpts.of(defect.place(), PLACE_LENGTH),
                            main.messageId(),
                            defect.spots().stream()
                                    .flatMap(spot -> spot.signalIds().stream())
                                    .toList(),
                            null);
                    return new Worded(
                            defect,
                            found.toDto(
                                    accepted.get(List.of(defect.rule().code(), found.place())),
                                    locale,
                                    main.busId(),
                                    wiring.vehicle().id(),
                                    defect.routeId()));
                })
                .sorted(Comparator.comparing(Worded::finding, Findings.ORDER))
                .toList();
    }
}
