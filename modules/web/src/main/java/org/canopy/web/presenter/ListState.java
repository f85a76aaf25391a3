package org.canopy.web.presenter;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canopy.dto.query.Sort;
import org.canopy.web.frame.Address;
import org.canopy.web.frame.Browser;
import org.jspecify.annotations.Nullable;

/** What a user has done to a list. It lives in the address, so that back, reload and a link all bring it back. */
public class ListState implements Serializable {
    private static final List<Integer> PAGE_SIZES = List.of(10, 25, 50, 100, 250);
    private static final int USUAL_PAGE_SIZE = 25;
    private static final int LAST_PAGE = 1_000_000;
    private static final String CONDITION = "f.";

    private final String prefix;
    private final Map<String, String> conditions = new LinkedHashMap<>();
    private boolean matchesAny;
    private String search = "";
    private String only = "";
    private List<Sort> sorts = List.of();
    private int rows;
    private int first;
    private String mode;

    /** The prefix tells this list's parameters from those of another on the page. What makes no sense is ignored. */
    ListState(Address address, String prefix) {
        this.prefix = prefix;
        readQuestion(address, prefix);
        mode = address.text(prefix + "mode");
        rows = address.number(prefix + "rows")
                .map(Long::intValue)
                .filter(PAGE_SIZES::contains)
                .orElse(USUAL_PAGE_SIZE);
        first = rows
                * address.number(prefix + "page")
                        .filter(page -> page > 0 && page <= LAST_PAGE)
                        .map(page -> page.intValue() - 1)
                        .orElse(0);
    }

    /** Reads {@code name,-length}. */
    static List<Sort> sorts(String text) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(path -> !path.isEmpty())
                .map(path -> path.startsWith("-") ? new Sort(path.substring(1), true) : Sort.by(path))
                .toList();
    }

    Address writtenInto(Address address) {
        return writeQuestion(address, prefix)
                .with(prefix + "mode", mode)
                .with(prefix + "rows", rows == USUAL_PAGE_SIZE ? null : rows)
                .with(prefix + "page", first < rows ? null : first / rows + 1);
    }

    /** The search, conditions and order, in a form that {@link #ask} takes back. */
    String question() {
        return writeQuestion(Address.HOME, "").toString();
    }

    void ask(String question) {
        Browser.local(question).ifPresent(address -> readQuestion(address, ""));
        first = 0;
    }

    boolean narrows() {
        return !search.isBlank() || !only.isEmpty() || !conditions.isEmpty();
    }

    /** In the notation of addresses; empty if there is none. */
    String condition(String key) {
        return conditions.getOrDefault(key, "");
    }

    public boolean matchesAny() {
        return matchesAny;
    }

    void filterBy(Map<String, String> conditions, boolean matchesAny) {
        this.conditions.clear();
        this.conditions.putAll(conditions);
        this.matchesAny = matchesAny;
        first = 0;
    }

    void setCondition(String key, String text) {
        conditions.put(key, text);
    }

    /** {@code grid} or {@code list}; empty for the one that the list starts in. */
    String mode() {
        return mode;
    }

    void setMode(String mode) {
        this.mode = mode;
    }

    void dropConditions(List<String> keys) {
        keys.forEach(conditions::remove);
        first = 0;
    }

    List<Sort> sorts() {
        return sorts;
    }

    void sortBy(List<Sort> sorts) {
        this.sorts = sorts;
    }

    /** Negative if the list is not sorted by the column. */
    public int priorityOf(Column column) {
        return sorts.stream().map(Sort::path).toList().indexOf(column.path());
    }

    public String orderOf(Column column) {
        int priority = priorityOf(column);
        return priority < 0 ? "unsorted" : sorts.get(priority).descending() ? "desc" : "asc";
    }

    public String pageSizes() {
        return PAGE_SIZES.stream().map(String::valueOf).collect(joining(","));
    }

    public String getSearch() {
        return search;
    }

    public void setSearch(String search) {
        if (!search.equals(this.search)) {
            this.search = search;
            first = 0;
        }
    }

    /** The name of a ready-made question; empty for all records. */
    public String getOnly() {
        return only;
    }

    public void setOnly(@Nullable String only) {
        this.only = requireNonNullElse(only, "");
        first = 0;
    }

    public int getRows() {
        return rows;
    }

    public void setRows(int rows) {
        this.rows = rows;
    }

    public int getFirst() {
        return first;
    }

    public void setFirst(int first) {
        this.first = Math.max(0, first);
    }

    private void readQuestion(Address address, String prefix) {
        search = address.text(prefix + "q");
        only = address.text(prefix + "only");
        sorts = sorts(address.text(prefix + "sort"));
        matchesAny = address.text(prefix + "match").equals("any");
        conditions.clear();
        address.parameters().forEach((name, value) -> {
            if (name.startsWith(prefix + CONDITION)) {
                conditions.put(name.substring(prefix.length() + CONDITION.length()), value);
            }
        });
    }

    private Address writeQuestion(Address address, String prefix) {
        Address written = address.without(name -> name.startsWith(prefix + CONDITION)
                && !conditions.containsKey(name.substring(prefix.length() + CONDITION.length())));
        for (Map.Entry<String, String> condition : conditions.entrySet()) {
            written = written.with(prefix + CONDITION + condition.getKey(), condition.getValue());
        }
        return written.with(prefix + "match", matchesAny ? "any" : null)
                .with(prefix + "only", only)
                .with(prefix + "q", search)
                .with(
                        prefix + "sort",
                        sorts.stream()
                                .map(sort -> (sort.descending() ? "-" : "") + sort.path())
                                .collect(joining(",")));
    }
}
