package org.canopy.web.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.managers.generic.Managers;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Work;

/** The buses that a user may copy to, and the sites at which they may make a new one. */
@ApplicationScoped
public class CopyTargets {
    /** The code is as in an address: {@code bus=3}, or {@code site=1} for a new bus there. */
    public record Target(String code, Phrase title) implements Serializable {}

    @Inject
    Work work;

    @Inject
    Managers managers;

    public List<Target> besides(long sourceId) {
        List<Target> targets = new ArrayList<>();
        managers.of(SiteDto.class)
                .choices(work.everywhere(), Filter.everything(), Query.MAX_LIMIT)
                .forEach((siteId, site) -> {
                    if (work.actor().may(Right.CREATE_BUS, Place.site(siteId))) {
                        managers.of(BusDto.class)
                                .choices(work.context().at(Place.site(siteId)), Filter.everything(), Query.MAX_LIMIT)
                                .forEach((busId, bus) -> {
                                    if (busId != sourceId
                                            && work.actor().may(Right.ADMINISTER_BUS, new Place(siteId, busId))) {
                                        targets.add(new Target(
                                                Address.BUS + "=" + busId,
                                                Phrase.of("list.referencedColumn", site, bus)));
                                    }
                                });
                        targets.add(new Target(Address.SITE + "=" + siteId, Phrase.of("copyTo.newBus", site)));
                    }
                });
        return targets;
    }
}
