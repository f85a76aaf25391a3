package org.canopy.web.frame;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.network.Definitions;
import org.canopy.can.network.StartBitConvention;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Channel;
import org.canopy.dto.access.Origin;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.Shown;
import org.canopy.managers.access.RightsManager;
import org.canopy.managers.access.SignInManager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.history.ChangeManager;
import org.canopy.managers.requests.ChangeRequestManager;
import org.jspecify.annotations.Nullable;

/** One request's user, language, site and bus. Site and bus come from the address alone, so tabs cannot mix them up. */
@Named
@RequestScoped
public class Work {
    private Route route = Route.SIGN_IN;
    private Address address = Address.HOME;
    private @Nullable WorkContext context;
    private @Nullable SiteDto site;
    private @Nullable BusDto bus;
    private @Nullable ChangeRequestDto request;
    private @Nullable Set<Shown.When> conditions;

    @Inject
    SignInManager signIn;

    @Inject
    Managers managers;

    @Inject
    RightsManager rights;

    @Inject
    ChangeManager changes;

    @Inject
    ChangeRequestManager requests;

    @Inject
    OpenedDrafts openedDrafts;

    @Inject
    InterfaceLanguage language;

    @Inject
    Preferences preferences;

    /** Throws {@link NotFoundException} for a site or bus that the user may not read. */
    public void open(Route route, Address address, @Nullable Actor actor, Origin origin) {
        this.route = route;
        this.address = address;
        if (actor == null) {
            return;
        }
        preferences.open(actor);
        WorkContext everywhere =
                signIn.contextOf(actor, language.locale(), Channel.PAGE).from(origin);
        Place place = placeOf(everywhere);
        bus = Optional.ofNullable(place.busId())
                .flatMap(id -> managers.of(BusDto.class).find(everywhere, id))
                .orElse(null);
        if (bus == null) {
            requireNoEndedDraft(everywhere);
            // The manager refuses, and logs that if the bus is hidden.
            bus = place.busId() == null ? null : managers.of(BusDto.class).get(everywhere, place.busId());
        }
        Long siteId = bus == null ? place.siteId() : Long.valueOf(bus.siteId());
        site = siteId == null ? null : managers.of(SiteDto.class).get(everywhere, siteId);
        context = everywhere.at(bus == null ? new Place(siteId, null) : bus.place());
        preferences.noteLanguage(everywhere.languages());
    }

    public Route route() {
        return route;
    }

    public Address address() {
        return address;
    }

    public boolean signedIn() {
        return context != null;
    }

    public WorkContext context() {
        return requireNonNull(context, "Nobody is signed in");
    }

    /** The context for looking beyond the chosen site and bus. */
    public WorkContext everywhere() {
        return context().at(Place.COMPANY);
    }

    public Place place() {
        return context().place();
    }

    public Actor actor() {
        return context().actor();
    }

    public @Nullable SiteDto site() {
        return site;
    }

    public @Nullable BusDto bus() {
        return bus;
    }

    /** Null unless the chosen bus is the draft of one. */
    public @Nullable ChangeRequestDto request() {
        if (request == null && place().isDraft()) {
            request = requests.page(context(), Query.of(Filter.equal("draftBusId", place().busId())))
                    .items()
                    .get(0);
            openedDrafts.add(request.id());
        }
        return request;
    }

    /** Those of the chosen bus; none without one. */
    public Definitions definitions() {
        return bus == null ? Definitions.NONE : bus.definitions();
    }

    public boolean isJ1939() {
        return conditions().contains(Shown.When.ON_J1939);
    }

    /** Which derived fields this user sees on the chosen bus. */
    public Set<Shown.When> conditions() {
        if (conditions == null) {
            conditions = EnumSet.of(Shown.When.ALWAYS);
            if (bus != null) {
                conditions.addAll(managers.conditionsOn(context(), bus));
            }
            if (preferences.get(Preferences.START_BIT).equals(Notation.code(StartBitConvention.LSB))) {
                conditions.add(Shown.When.COUNTING_FROM_LSB);
            }
        }
        return conditions;
    }

    /** For pages: whether the user has the right of this code, such as {@code edit-network}, at the chosen bus. */
    public boolean mayOnBus(String right) {
        return bus != null
                && Stream.of(Right.values())
                        .anyMatch(each -> Notation.code(each).equals(right) && actor().may(each, place()));
    }

    /** Refuses a page before someone fills it in. */
    public void require(Right right, Place place) {
        rights.require(context(), right, place);
    }

    public BusDto requireBus() {
        if (bus == null) {
            throw new NotFoundException(Phrase.of("frame.noBus"));
        }
        return bus;
    }

    /** Whether there is any bus or draft that the user could copy into. */
    public boolean copiesAnywhere() {
        return actor().administersAnywhere() || !openedDrafts.requestIds().isEmpty();
    }

    private void requireNoEndedDraft(WorkContext everywhere) {
        Long busId = "buses".equals(route.table()) && route.id() != null
                ? route.id()
                : address.place().busId();
        if (busId != null && !route.page().equals("request")) {
            requests.page(everywhere, Query.of(Filter.equal("draftBusId", busId))).items().stream()
                    .filter(found -> !found.state().isOpen())
                    .findFirst()
                    .ifPresent(ended -> {
                        throw new DraftGone(ended);
                    });
        }
    }

    private Place placeOf(WorkContext everywhere) {
        if (route.page().equals("revision")) {
            // A revision's page is where the revision was made.
            return ifReadable(
                    everywhere,
                    changes.get(everywhere, address.number("id").orElse(0L))
                            .subject()
                            .place());
        }
        if (route.page().equals("request")) {
            return ifReadable(
                    everywhere,
                    requests.get(everywhere, requireNonNull(route.id())).place());
        }
        if (route.id() != null) {
            // A deleted record keeps its page, even if the bus in the link went with it.
            return placeOfRecord(everywhere).orElseGet(() -> ifReadable(everywhere, address.place()));
        }
        boolean bareHome = address.equals(Address.HOME);
        return bareHome
                ? ifReadable(
                        everywhere,
                        Address.parse("/", preferences.get(Preferences.START)).place())
                : address.place();
    }

    private Place ifReadable(WorkContext everywhere, Place place) {
        return Optional.ofNullable(place.busId())
                .flatMap(id -> managers.of(BusDto.class).placeOf(everywhere, id))
                .or(() -> Optional.ofNullable(place.siteId())
                        .flatMap(id -> managers.of(SiteDto.class).placeOf(everywhere, id)))
                .orElse(Place.COMPANY);
    }

    /** A record's page is at the record's own place, whatever a link says. */
    private Optional<Place> placeOfRecord(WorkContext everywhere) {
        Long id = route.id();
        if (route.table() == null || id == null) {
            return Optional.empty();
        }
        return managers.named(route.table())
                .flatMap(manager -> manager.placeOf(everywhere, id))
                .filter(place -> place.siteId() != null);
    }
}
