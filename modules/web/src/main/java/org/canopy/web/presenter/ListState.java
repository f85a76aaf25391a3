package org.canopy.web.presenter;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.canopy.dto.query.Sort;
import org.canopy.web.frame.Address;
import org.jspecify.annotations.Nullable;

/** What a user has done to a list. It lives in the address, so that back, reload and a link all bring it back. */
public class ListState implements Serializable {
    static final List<Integer> PAGE_SIZES = List.of(10, 25, 50, 100, 250);

    private static final int USUAL_PAGE_SIZE = 25;
    private static final int LAST_PAGE = 1_000_000;

    private final @Nullable String prefix;
    private String search;
    private List<Sort> sorts;
    private int rows;
    private int first;

    /**
     * Ignores parameters that make no sense.
     *
     * @param prefix tells this list's parameters from those of another on the page; null keeps them out of the address
     */
    ListState(Address address, @Nullable String prefix) {
        this.prefix = prefix;
        search = address.text(prefix + "q");
        sorts = sorts(address.text(prefix + "sort"));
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
        if (prefix == null) {
            return address;
        }
        return address.with(prefix + "q", search)
                .with(
                        prefix + "sort",
                        sorts.stream()
                                .map(sort -> (sort.descending() ? "-" : "") + sort.path())
                                .collect(joining(",")))
                .with(prefix + "rows", rows == USUAL_PAGE_SIZE ? null : rows)
                .with(prefix + "page", first < rows ? null : first / rows + 1);
    }

    List<Sort> sorts() {
        return sorts;
    }

    void sortBy(List<Sort> sorts) {
        this.sorts = sorts;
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
}
