package org.canopy.web.frame;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;
import org.jspecify.annotations.Nullable;

/** The tables that have pages: those with a manager and a list of columns under WEB-INF/tables. */
@Named
@ApplicationScoped
public class Tables {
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
            "releases");

    private final Set<String> additions = new HashSet<>();
    private final Map<String, Manager<?>> withPage = new LinkedHashMap<>();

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
            if (files.contains(columnsOf(manager.type().name()))) {
                withPage.put(manager.type().name(), manager);
            }
        }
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
        return withPage.values().stream()
                .flatMap(table -> table.type().fields().stream())
                .anyMatch(field -> field.reference().isPresent()
                        && field.target().equals(type)
                        && !field.goesWithTarget()
                        && !field.isBookkeeping());
    }

    public boolean hasPage(String table) {
        return withPage.containsKey(table);
    }

    /** Those that are not on a bus, then those that are, in the order in which people look for them. */
    public List<Manager<?>> all() {
        return withPage.values().stream()
                .sorted(Comparator.<Manager<?>>comparingInt(
                                manager -> ORDER.indexOf(manager.type().name()))
                        .thenComparingInt(manager -> manager.type().depth()))
                .toList();
    }

    public Manager<?> named(String table) {
        return requireNonNull(withPage.get(table), table);
    }

    private @Nullable String addition(String folder, String table) {
        String file = "/WEB-INF/" + folder + "/" + table + ".xhtml";
        return additions.contains(file) ? file : null;
    }
}
