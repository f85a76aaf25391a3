package org.canopy.web.frame;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VariantDto;
import org.canopy.managers.vehicles.VariantManager;
import org.canopy.managers.vehicles.VehicleManager;
import org.jspecify.annotations.Nullable;

/** The variant of a vehicle that a page is narrowed to. Like site and bus, it is in the address. */
@Named
@RequestScoped
public class VariantChoice {
    public static final String PARAMETER = "variant";

    private static final Set<String> PAGES = Set.of(
            "/nodes",
            "/messages",
            "/signals",
            "/software-modules",
            "/matrix",
            "/findings",
            "/timing",
            "/export",
            "/settings");

    private @Nullable List<VariantDto> offered;
    private boolean warned;

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    Notices notices;

    @Inject
    VariantManager variants;

    @Inject
    VehicleManager vehicles;

    /** Null for all options, which also stand in for a variant that is gone or is another vehicle's. */
    public @Nullable Long id() {
        Long id = work.address().number(PARAMETER).orElse(null);
        if (id == null || offeredHere().isEmpty() || offered().stream().anyMatch(variant -> variant.id() == id)) {
            return id;
        }
        if (!warned) {
            warned = true;
            notices.warn(Phrase.of("variant.gone"));
        }
        return null;
    }

    /** What the chosen variant has of a table on the page's bus. */
    public Filter filterOn(RecordType<?> table) {
        BusDto bus = work.bus();
        VariantDto variant = bus == null ? null : variants.chosenFor(work.context(), bus, id());
        return variant == null ? Filter.everything() : variant.filterOn(table);
    }

    /** The same address with the choice, if its page can be of a variant. */
    public Address kept(Address address) {
        return PAGES.contains(address.path()) ? address.with(PARAMETER, id()) : address;
    }

    public String name() {
        return offered().stream()
                .filter(variant -> Objects.equals(variant.id(), id()))
                .map(VariantDto::name)
                .findFirst()
                .orElse(words.of("variant.all"));
    }

    /** Empty where there is nothing to choose. Variants of several vehicles are told apart by those. */
    public List<Link> links() {
        Set<Long> vehicleIds = offered().stream().map(VariantDto::vehicleId).collect(toSet());
        Map<Long, String> names = vehicleIds.size() > 1 ? vehicles.labels(work.context(), vehicleIds) : Map.of();
        return vehicleIds.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(new Link(
                                        words.of("variant.all"), work.address().with(PARAMETER, null))),
                                offered().stream()
                                        .map(variant -> new Link(
                                                (names.isEmpty() ? "" : names.get(variant.vehicleId()) + " › ")
                                                        + variant.name(),
                                                work.address().with(PARAMETER, variant.id()))))
                        .toList();
    }

    public boolean any() {
        return !offered().isEmpty();
    }

    private List<VariantDto> offered() {
        if (offered == null) {
            offered = offeredHere()
                    .map(which -> variants.page(work.context(), Query.of(which, Sort.by("vehicleId"), Sort.by("name")))
                            .items())
                    .orElse(List.of());
        }
        return offered;
    }

    /** Empty on a page that has no choice. */
    private Optional<Filter> offeredHere() {
        Route route = work.route();
        if (route.page().equals("record") && "vehicles".equals(route.table())) {
            return Optional.of(Filter.equal("vehicleId", route.id()));
        }
        return work.bus() != null && PAGES.contains(work.address().path())
                ? Optional.of(new Filter.Linked(
                        "vehicleId", Filter.equal("busIds", work.place().real().busId())))
                : Optional.empty();
    }
}
