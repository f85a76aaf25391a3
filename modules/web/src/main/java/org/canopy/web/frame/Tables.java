package org.canopy.web.frame;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;

/** The tables that have pages: those with a manager and a list of columns under WEB-INF/tables. */
@Named
@ApplicationScoped
public class Tables {
    private final Map<String, Manager<?>> withPage = new LinkedHashMap<>();

    @Inject
    Managers managers;

    @Inject
    ServletContext application;

    @PostConstruct
    void collect() {
        Set<String> files = application.getResourcePaths("/WEB-INF/tables/");
        for (Manager<?> manager : managers.all()) {
            if (files.contains(columnsOf(manager.type().name()))) {
                withPage.put(manager.type().name(), manager);
            }
        }
    }

    public String columnsOf(String table) {
        return "/WEB-INF/tables/" + table + ".xhtml";
    }

    public boolean hasPage(String table) {
        return withPage.containsKey(table);
    }

    /** Those that others refer to come first: nodes, messages, signals. */
    public List<Manager<?>> all() {
        return withPage.values().stream()
                .sorted(Comparator.comparingInt(manager -> manager.type().depth()))
                .toList();
    }

    public Manager<?> named(String table) {
        return requireNonNull(withPage.get(table), table);
    }
}
