package org.canopy.web.frame;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.managers.generic.Managers;

/** The sites and buses that the user may read, for a choice among them. */
@Named
@ApplicationScoped
public class PlaceChoices {
    public record PlaceChoice(Place place, Phrase title) {
        /** As in an address: {@code bus=3} or {@code site=1}. */
        public String code() {
            return isBus() ? Address.BUS + "=" + place.busId() : Address.SITE + "=" + place.siteId();
        }

        public boolean isBus() {
            return place.busId() != null;
        }
    }

    @Inject
    Work work;

    @Inject
    Managers managers;

    /** Each site, followed by its buses. */
    public List<PlaceChoice> all() {
        List<PlaceChoice> all = new ArrayList<>();
        namesAt(Place.COMPANY, SiteDto.class).forEach((siteId, site) -> {
            all.add(new PlaceChoice(Place.site(siteId), Phrase.of("frame.site", site)));
            namesAt(Place.site(siteId), BusDto.class)
                    .forEach((busId, bus) -> all.add(
                            new PlaceChoice(new Place(siteId, busId), Phrase.of("list.referencedColumn", site, bus))));
        });
        return all;
    }

    private Map<Long, String> namesAt(Place place, Class<? extends Dto> table) {
        return managers.of(table).choices(work.context().at(place), Filter.everything(), Query.MAX_LIMIT);
    }
}
