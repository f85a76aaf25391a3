package org.canopy.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.exchange.MatrixProfileDto;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.requests.ChangeRequestDto;
import org.canopy.dto.vehicles.VehiclePart;
import org.canopy.managers.analysis.OverviewManager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** What the user can open from here. It follows from the tables and the rights that their managers ask for. */
@Named
@RequestScoped
public class Menu {
    /** A group of entries. That of the bus is always open. Of the others only one is, so that all fit a small window. */
    public record Section(String title, List<Entry> entries, boolean folds) {
        Section(String title, List<Entry> entries) {
            this(title, entries, true);
        }

        public boolean open() {
            return entries.stream().anyMatch(Entry::current);
        }
    }

    public record Entry(String text, Address address, boolean current) {}

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    Tables tables;

    @Inject
    OverviewManager overviews;

    @Inject
    VariantChoice variants;

    private @Nullable List<Section> sections;

    public List<Section> sections() {
        if (sections == null) {
            sections = allowedSections();
        }
        return sections;
    }

    private List<Section> allowedSections() {
        List<Section> sections = new ArrayList<>();
        BusDto bus = work.bus();
        if (bus != null) {
            sections.addAll(ofBus(bus));
        }
        sections.add(section(
                "menu.company",
                table -> !isOnBus(table)
                        && table.policy().read() == Right.READ_SITE
                        && table.type().javaType() != MatrixProfileDto.class
                        && !VehiclePart.class.isAssignableFrom(table.type().javaType()),
                new Entry(
                        words.of("menu.allChanges"),
                        Address.of("/changes"),
                        work.address().equals(Address.of("/changes"))),
                entry(Phrase.of("table.locks"), "/locks")));
        if (bus == null) {
            Stream<Entry> entries = Stream.concat(
                    sections.get(0).entries().stream(),
                    Stream.of(entry(ChangeRequestDto.TYPE.title(), "/change-requests")));
            sections.set(0, new Section(sections.get(0).title(), entries.toList(), false));
        }
        if (work.actor().writesAnywhere()) {
            sections.add(new Section(words.of("menu.oldData"), ofOldData()));
        }
        sections.add(new Section(
                words.of("menu.catalogs"),
                lists(table -> table.policy().equals(Policy.CATALOG)).stream()
                        .sorted(Comparator.comparing(Entry::text, Collator.getInstance(words.locale())))
                        .toList()));
        if (work.actor().systemAdmin()) {
            sections.add(section(
                    "menu.administration",
                    table -> table.policy().change() == Right.ADMINISTER_SYSTEM,
                    entry(Phrase.of("table.security-events"), "/security-log")));
        }
        return sections;
    }

    /** A table without a record on this bus waits in a group of its own. */
    private List<Section> ofBus(BusDto bus) {
        Set<String> used = overviews.tablesInUse(work.context());
        Predicate<Tables.Declared> inUse = table -> used.contains(table.type().name());
        Predicate<Tables.Declared> network = table -> table.type().has("attributes");
        Predicate<Tables.Declared> shared = table -> table.type().isBusContent()
                && isNetwork(table)
                && !network.test(table)
                && table.type().javaType() != AcceptedFindingDto.class;
        Predicate<Tables.Declared> equipment = table -> table.type().isBusContent() && !isNetwork(table);
        boolean edits = work.actor().may(Right.EDIT_NETWORK, work.place());

        List<Entry> main = new ArrayList<>(List.of(entry(Phrase.of("menu.overview"), "/buses/" + bus.id())));
        main.addAll(lists(network));
        main.add(entry(Phrase.of("matrix.title"), "/matrix"));
        List<Entry> definitions = new ArrayList<>(lists(shared.and(inUse)));
        definitions.add(entry(Phrase.of("definitions.title"), "/definitions"));
        List<Entry> modules = new ArrayList<>(lists(equipment.and(inUse)));
        List<Entry> unused = new ArrayList<>(lists(shared.or(equipment).and(inUse.negate())));
        boolean hasModules = !modules.isEmpty();
        if (edits) {
            main.add(entry(Phrase.of("import.title"), "/import"));
            definitions.add(entry(Phrase.of("translations.title"), "/translations"));
            (hasModules ? modules : unused).add(entry(Phrase.of("settings.import"), "/import-settings"));
        }
        if (hasModules && work.actor().may(Right.ADMINISTER_BUS, work.place())) {
            modules.add(entry(Phrase.of("settings.export"), "/settings"));
        }
        main.add(entry(Phrase.of("export.title"), "/export"));
        ChangeRequestDto request = work.request();
        main.add(
                request == null
                        ? entry(ChangeRequestDto.TYPE.title(), "/change-requests")
                        : entry(Phrase.of("requests.number", request.number()), "/change-requests/" + request.id()));
        List<Entry> history = new ArrayList<>(List.of(
                entry(Phrase.of("table.revisions"), "/changes"), entry(Phrase.of("compare.title"), "/compare")));
        if (request == null) {
            history.add(1, entry(Phrase.of("table.releases"), "/releases"));
        }
        return Stream.of(
                        new Section(bus.name(), main, false),
                        new Section(
                                words.of("menu.analysis"),
                                List.of(
                                        entry(Phrase.of("table.findings"), "/findings"),
                                        entry(Phrase.of("table.timing"), "/timing"),
                                        entry(Phrase.of("decode.title"), "/decode"),
                                        entry(Phrase.of("log.title"), "/log"))),
                        new Section(words.of("table.history"), history),
                        new Section(words.of("menu.definitions"), definitions),
                        new Section(words.of("menu.modules"), modules),
                        new Section(words.of("menu.unused"), unused))
                .filter(section -> !section.entries().isEmpty())
                .toList();
    }

    private List<Entry> ofOldData() {
        List<Entry> entries = new ArrayList<>();
        entries.add(entry(Phrase.of("sheets.workbook"), "/import-table"));
        if (work.site() != null && work.actor().may(Right.CHANGE_SITE, work.place())) {
            entries.add(entry(Phrase.of("migrate.title"), "/migrate"));
        }
        return entries;
    }

    private Section section(String titleKey, Predicate<Tables.Declared> members, Entry... last) {
        return new Section(
                words.of(titleKey),
                Stream.concat(lists(members).stream(), Stream.of(last)).toList());
    }

    private List<Entry> lists(Predicate<Tables.Declared> members) {
        return tables.all().stream()
                .filter(members)
                .map(table -> entry(table.type().title(), "/" + table.type().name()))
                .toList();
    }

    private Entry entry(Phrase title, String path) {
        String imported =
                work.route().page().equals("import-table") ? work.address().text("table") : "";
        String shown = imported.isEmpty() ? work.address().path() : "/" + imported;
        // The page of a bus has an entry of its own.
        boolean current = shown.equals(path) || (shown.startsWith(path + "/") && !path.equals("/buses"));
        return new Entry(words.say(title), variants.kept(Address.of(path, work.place())), current);
    }

    private static boolean isNetwork(Tables.Declared table) {
        return table.type().javaType().getPackageName().equals(BusDto.class.getPackageName());
    }

    private static boolean isOnBus(Tables.Declared table) {
        return table.type().has("busId");
    }
}
