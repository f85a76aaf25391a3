package org.canopy.web.home;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.FieldValue;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Wording;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Link;
import org.canopy.web.frame.Work;
import org.jspecify.annotations.Nullable;

/** The buses that the user may read, by site. */
@Named
@RequestScoped
public class HomePage {
    /** The address for a new bus is null if the user may not create one here. */
    public record Site(
            SiteDto site,
            String description,
            List<Bus> buses,
            @Nullable Address newBus) {
        public @Nullable Address importBuses() {
            return newBus == null ? null : Address.of("/import-buses", Place.site(site.id()));
        }
    }

    public record Bus(Link link, String type, String description, Address figures) {}

    private List<Site> sites = List.of();

    @Inject
    Work work;

    @Inject
    Managers managers;

    @PostConstruct
    void load() {
        WorkContext context = work.everywhere();
        Query byName = Query.of(Filter.everything(), Sort.by("name"));
        RecordType<BusDto> busType = RecordType.of(BusDto.class);
        List<BusDto> buses = managers.of(busType).page(context, byName).items();
        Wording wording = managers.wording(context, buses.stream().flatMap(bus -> FieldValue.in(busType, bus)));
        sites = managers.of(SiteDto.class).page(context, byName).items().stream()
                .map(site -> new Site(
                        site,
                        site.description().in(context.languages()),
                        buses.stream()
                                .filter(bus -> bus.siteId() == site.id())
                                .map(bus -> new Bus(
                                        new Link(bus.name(), Address.of("/buses/" + bus.id())),
                                        wording.text(busType.field("busTypeId"), bus.busTypeId()),
                                        bus.description().in(context.languages()),
                                        Address.of("/bus-figures", bus.place()).with("brief", true)))
                                .toList(),
                        context.actor().may(Right.CREATE_BUS, Place.site(site.id()))
                                ? Address.of("/buses/new", Place.site(site.id()))
                                : null))
                .toList();
    }

    /** Where files that are dropped beside the sites go; null if the user may create no bus. */
    public @Nullable Address importBuses() {
        List<Address> targets = sites.stream()
                .flatMap(site -> Stream.ofNullable(site.importBuses()))
                .toList();
        return targets.size() == 1
                ? targets.get(0)
                : !targets.isEmpty() || work.actor().systemAdmin() ? Address.of("/import-buses") : null;
    }

    public List<Site> sites() {
        return sites;
    }
}
