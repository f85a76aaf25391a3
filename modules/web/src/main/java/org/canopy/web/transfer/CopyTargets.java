package org.canopy.web.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.managers.requests.ChangeRequestManager;
import org.canopy.web.frame.OpenedDrafts;
import org.canopy.web.frame.PlaceChoices;
import org.canopy.web.frame.Work;

/** The drafts and buses that a user may copy to, and the sites at which they may make a new one. */
@ApplicationScoped
public class CopyTargets {
    /** The code is as in an address: {@code bus=3}, or {@code site=1} for a new bus there. */
    public record Target(String code, Phrase title) implements Serializable {}

    @Inject
    Work work;

    @Inject
    PlaceChoices places;

    @Inject
    OpenedDrafts opened;

    @Inject
    ChangeRequestManager requests;

    public List<Target> besides(long sourceId) {
        Stream<PlaceChoices.PlaceChoice> drafts = requests
                .page(
                        work.everywhere(),
                        Query.of(Filter.in("id", opened.requestIds()).and(ChangeRequestDto.OPEN)))
                .items()
                .stream()
                .map(request -> new PlaceChoices.PlaceChoice(
                        request.draft(), Phrase.of("requests.draftOf", request.number(), request.title())));
        return Stream.concat(drafts, places.all().stream())
                .filter(choice -> mayCopyTo(choice.place())
                        && !Objects.equals(choice.place().busId(), sourceId))
                // A new bus comes after those that exist.
                .sorted(Comparator.comparing(choice -> !choice.isBus()))
                .map(choice -> new Target(
                        choice.code(), choice.isBus() ? choice.title() : Phrase.of("copyTo.newBus", choice.title())))
                .toList();
    }

    private boolean mayCopyTo(Place place) {
        return work.actor().may(place.busId() == null ? Right.CREATE_BUS : Right.CONFIGURE_BUS, place);
    }
}
