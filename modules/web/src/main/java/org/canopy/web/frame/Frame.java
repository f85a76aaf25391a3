package org.canopy.web.frame;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Role;
import org.canopy.dto.company.SiteDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.vehicles.VehicleDto;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.notices.NotificationManager;
import org.jspecify.annotations.Nullable;

/** What stands around every page: the choice of site and bus, the user, and the way back up. */
@Named
@RequestScoped
public class Frame {
    private static final Set<String> PAGES_OF_ANY_BUS = Set.of(
            "changes",
            "compare",
            "import",
            "export",
            "findings",
            "matrix",
            "timing",
            "decode",
            "log",
            "translations",
            "definitions",
            "reserve",
            "wizard",
            "settings",
            "import-settings",
            "import-table");

    private static final Set<String> PAGES_OF_A_RECORD = Set.of(
            "finding",
            "attribute-definition",
            "value-table",
            "attributes",
            "traffic",
            "uses",
            "revision",
            "past",
            "undo",
            "requests",
            "request",
            "new-request");

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    Managers managers;

    @Inject
    NotificationManager inbox;

    private long unread = -1;

    public List<Link> sites() {
        return links(SiteDto.class, id -> Address.of("/buses", Place.site(id)));
    }

    /** Choosing another bus keeps the kind of page. */
    public List<Link> buses() {
        Route route = work.route();
        boolean onBusTable = route.table() != null
                && managers.named(route.table()).orElseThrow().type().has("busId");
        String page = route.page().contains("request")
                ? "change-requests"
                : onBusTable ? route.table() : PAGES_OF_ANY_BUS.contains(route.page()) ? route.page() : "messages";
        return links(BusDto.class, id -> Address.of("/" + page).with(Address.BUS, id));
    }

    /** Home, site, bus and table, as far as they lie above this page. */
    public List<Link> trail() {
        List<Link> trail = new ArrayList<>(List.of(new Link(words.of("home.title"), at("/"))));
        Optional<RecordType<?>> table = table();
        boolean onBus = isBelowBus();
        SiteDto site = work.site();
        if (site != null && (onBus || table.equals(Optional.of(RecordType.of(BusDto.class))))) {
            trail.add(new Link(site.name(), Address.of("/sites/" + site.id())));
        }
        work.address()
                .number("vehicle")
                .flatMap(id -> managers.of(VehicleDto.class).find(work.everywhere(), id))
                .ifPresent(vehicle -> trail.add(new Link(vehicle.name(), Address.of("/vehicles/" + vehicle.id()))));
        BusDto bus = work.bus();
        if (bus != null && onBus) {
            trail.add(new Link(bus.name(), Address.of("/buses/" + bus.id())));
        }
        if (Set.of("attribute-definition", "value-table").contains(work.route().page())) {
            trail.add(new Link(words.of("definitions.title"), at("/definitions")));
        }
        if (Set.of("request", "new-request").contains(work.route().page())) {
            trail.add(new Link(
                    words.say(ChangeRequestDto.TYPE.title()), Address.ofList(ChangeRequestDto.TYPE, work.place())));
        }
        if (table.isPresent() && !work.route().page().equals("list")) {
            trail.add(new Link(words.say(table.get().title()), Address.ofList(table.get(), work.place())));
        }
        return trail;
    }

    /** Whether the page is about the chosen bus, or about something on it. */
    public boolean isOnBus() {
        return isBelowBus()
                || ("buses".equals(work.route().table()) && work.route().id() != null);
    }

    /** A page that keeps the chosen site and bus. */
    public Address at(String path) {
        return Address.of(path, work.place());
    }

    /** The user's role at the chosen site. */
    public @Nullable Phrase role() {
        if (work.actor().systemAdmin()) {
            return Phrase.of("field.systemAdmin");
        }
        return work.site() == null
                ? null
                : Notation.title(work.actor()
                        .grantAt(work.place())
                        .map(Actor.Grant::role)
                        .orElse(Role.READER));
    }

    public long unread() {
        if (unread < 0) {
            unread = inbox.countUnread(work.context());
        }
        return unread;
    }

    public String version() {
        return requireNonNullElse(Frame.class.getPackage().getImplementationVersion(), "");
    }

    private Optional<RecordType<?>> table() {
        boolean importing = work.route().page().equals("import-table");
        return Optional.ofNullable(
                        importing ? work.address().text("table") : work.route().table())
                .flatMap(managers::named)
                .map(Manager::type);
    }

    private boolean isBelowBus() {
        String page = work.route().page();
        return table().map(type -> type.has("busId"))
                .orElse(PAGES_OF_ANY_BUS.contains(page) || PAGES_OF_A_RECORD.contains(page));
    }

    private List<Link> links(Class<? extends Dto> table, LongFunction<Address> address) {
        return managers.of(table).choices(work.context(), Filter.everything(), Query.MAX_LIMIT).entrySet().stream()
                .map(choice -> new Link(choice.getValue(), address.apply(choice.getKey())))
                .toList();
    }
}
