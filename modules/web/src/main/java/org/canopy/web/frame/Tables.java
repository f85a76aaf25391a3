package org.canopy.web.frame;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.canopy.managers.generic.Policy;
import org.jspecify.annotations.Nullable;

/** The tables that have pages: those with a manager and a list of columns under WEB-INF/tables. */
@Named
@ApplicationScoped
public class Tables {
    /** What never changes about a table. A manager would say the same, but through its proxies. */
    public record Declared(RecordType<? extends Dto> type, Policy policy) {}

    private static final List<String> ORDER = List.of(
            "nodes",
            "messages",
            "signals",
            "signal-types",
            "identifier-slots",
            "software-modules",
            "hardware-modules",
            "function-codes",
            "parameters",
            "software-pins",
            "hardware-pins",
            "error-codes",
            "accepted-findings",
            "releases",
            "routes",
            "variants",
            "ecu-assignments",
            "vehicle-releases");

    private final Set<String> additions = new HashSet<>();
    private final Map<String, Manager<?>> withPage = new LinkedHashMap<>();
    private final Map<RecordType<?>, Policy> policies = new HashMap<>();
    private final Set<RecordType<?>> usable = new HashSet<>();
    private List<Declared> inOrder = List.of();

    @Inject
    Managers managers;

    @Inject
    ServletContext application;

    @PostConstruct
    void collect() {
        Set<String> files = application.getResourcePaths("/WEB-INF/tables/");
        Stream.of("actions", "panels", "pictures")
                .forEach(folder -> additions.addAll(application.getResourcePaths("/WEB-INF/" + folder + "/")));
        for (Manager<?> manager : managers.all()) {
            policies.put(manager.type(), manager.policy());
            if (files.contains(columnsOf(manager.type().name()))) {
                withPage.put(manager.type().name(), manager);
            }
        }
        withPage.values().stream()
                .flatMap(table -> table.type().references().stream())
                .filter(field -> !field.goesWithTarget() && !field.isBookkeeping() && !field.refersTo(BusDto.class))
                .forEach(field -> usable.add(field.target()));
        inOrder = withPage.values().stream()
                .map(manager -> new Declared(manager.type(), manager.policy()))
                .sorted(Comparator.<Declared>comparingInt(
                                table -> ORDER.indexOf(table.type().name()))
                        .thenComparingInt(table -> table.type().depth()))
                .toList();
    }

    public String columnsOf(String table) {
        return "/WEB-INF/tables/" + table + ".xhtml";
    }

    /** The file with the further buttons of a table's records; null if it has none. */
    public @Nullable String actionsOf(String table) {
        return addition("actions", table);
    }

    /** The file with what a record's page shows below its values; null if there is none. */
    public @Nullable String panelOf(String table) {
        return addition("panels", table);
    }

    /** The file with what a record's form shows beside its fields; null if there is none. */
    public @Nullable String pictureOf(String table) {
        return addition("pictures", table);
    }

    /** Whether a record of the table can be in use. */
    public boolean isUsable(RecordType<?> type) {
        return usable.contains(type);
    }

    public Policy policyOf(RecordType<?> type) {
        return requireNonNull(policies.get(type));
    }

    public boolean hasPage(String table) {
        return withPage.containsKey(table);
    }

    /** Those that are not on a bus, then those that are, in the order in which people look for them. */
    public List<Declared> all() {
        return inOrder;
    }

    public Manager<?> named(String table) {
        return requireNonNull(withPage.get(table), table);
    }

    private @Nullable String addition(String folder, String table) {
        String file = "/WEB-INF/" + folder + "/" + table + ".xhtml";
        return additions.contains(file) ? file : null;
    }
}
