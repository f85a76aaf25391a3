package org.canopy.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.network.AcceptedFindingDto;
import org.canopy.dto.network.BusDto;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** What the user can open from here. It follows from the tables and the rights that their managers ask for. */
@Named
@RequestScoped
public class Menu {
    public record Section(String title, List<Entry> entries) {}

    public record Entry(String text, Address address, boolean current) {}

    @Inject
    Work work;

    @Inject
    Words words;

    @Inject
    Tables tables;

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
            sections.add(new Section(bus.name(), ofBus(bus)));
            sections.add(new Section(
                    words.of("menu.analysis"),
                    List.of(
                            entry(Phrase.of("table.findings"), "/findings"),
                            entry(Phrase.of("table.timing"), "/timing"),
                            entry(Phrase.of("decode.title"), "/decode"),
                            entry(Phrase.of("log.title"), "/log"))));
            sections.add(new Section(
                    words.of("table.history"),
                    List.of(
                            entry(Phrase.of("table.revisions"), "/changes"),
                            entry(Phrase.of("table.releases"), "/releases"),
                            entry(Phrase.of("compare.title"), "/compare"))));
            sections.add(new Section(words.of("menu.modules"), ofModules()));
        }
        sections.add(section(
                "menu.company",
                manager -> !isOnBus(manager) && manager.policy().read() == Right.READ_SITE,
                new Entry(
                        words.of("menu.allChanges"),
                        Address.of("/changes"),
                        work.address().equals(Address.of("/changes"))),
                entry(Phrase.of("table.locks"), "/locks")));
        if (work.actor().writesAnywhere()) {
            sections.add(new Section(words.of("menu.oldData"), ofOldData()));
        }
        sections.add(new Section(
                words.of("menu.catalogs"),
                lists(manager -> manager.policy().equals(Policy.CATALOG)).stream()
                        .sorted(Comparator.comparing(Entry::text, Collator.getInstance(words.locale())))
                        .toList()));
        if (work.actor().systemAdmin()) {
            sections.add(section(
                    "menu.administration",
                    manager -> manager.policy().change() == Right.ADMINISTER_SYSTEM,
                    entry(Phrase.of("table.security-events"), "/security-log")));
        }
        return sections;
    }

    private List<Entry> ofBus(BusDto bus) {
        List<Entry> entries = new ArrayList<>();
        entries.add(entry(Phrase.of("menu.overview"), "/buses/" + bus.id()));
        entries.addAll(lists(manager ->
                isOnBus(manager) && isNetwork(manager) && manager.type().javaType() != AcceptedFindingDto.class));
        entries.add(entry(Phrase.of("matrix.title"), "/matrix"));
        if (work.actor().may(Right.EDIT_NETWORK, work.place())) {
            entries.add(entry(Phrase.of("translations.title"), "/translations"));
            entries.add(entry(Phrase.of("import.title"), "/import"));
        }
        entries.add(entry(Phrase.of("export.title"), "/export"));
        return entries;
    }

    private List<Entry> ofModules() {
        List<Entry> entries = new ArrayList<>(lists(manager -> manager.type().isBusContent() && !isNetwork(manager)));
        if (work.actor().may(Right.EDIT_NETWORK, work.place())) {
            entries.add(entry(Phrase.of("settings.import"), "/import-settings"));
        }
        if (work.actor().may(Right.ADMINISTER_BUS, work.place())) {
            entries.add(entry(Phrase.of("settings.export"), "/settings"));
        }
        return entries;
    }

    private List<Entry> ofOldData() {
        List<Entry> entries = new ArrayList<>();
        entries.add(entry(Phrase.of("sheets.workbook"), "/import-table"));
        if (work.site() != null && work.actor().may(Right.CHANGE_SITE, work.place())) {
            entries.add(entry(Phrase.of("migrate.title"), "/migrate"));
        }
        return entries;
    }

    private Section section(String titleKey, Predicate<Manager<?>> members, Entry... last) {
        return new Section(
                words.of(titleKey),
                Stream.concat(lists(members).stream(), Stream.of(last)).toList());
    }

    private List<Entry> lists(Predicate<Manager<?>> members) {
        return tables.all().stream()
                .filter(members)
                .map(manager ->
                        entry(manager.type().title(), "/" + manager.type().name()))
                .toList();
    }

    private Entry entry(Phrase title, String path) {
        String shown = work.address().path();
        // The page of a bus has an entry of its own.
        boolean current = shown.equals(path) || (shown.startsWith(path + "/") && !path.equals("/buses"));
        return new Entry(words.say(title), Address.of(path, work.place()), current);
    }

    private static boolean isNetwork(Manager<?> manager) {
        return manager.type().javaType().getPackage().equals(BusDto.class.getPackage());
    }

    private static boolean isOnBus(Manager<?> manager) {
        return manager.type().has("busId");
    }
}
