package org.canopy.rest.request;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.Problem;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.Notation;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Manager;
import org.canopy.rest.error.Rejection;

/** Reads the search, filters, order and page that an address asks of a list. */
public record ListRequest(RecordType<?> type, Parameters given) {
    private static final Option SEARCH = Option.text("q", "Finds this text in the searched fields, in any case.");
    private static final Option SORT = Option.text("sort", "Fields, separated by commas. A leading - sorts downwards.");
    public static final Option LIMIT = Option.number(
            "limit",
            "The most items to answer: up to %d, and %d by default.".formatted(Query.MAX_LIMIT, Query.DEFAULT_LIMIT));
    public static final Option OFFSET = Option.number("offset", "How many items to skip.");
    private static final Option AFTER = Option.number("after", "Only items with a greater id, in the order of ids.");

    public static final List<Option> WITHOUT_PAGING = List.of(SEARCH, SORT);

    public static List<Option> optionsOf(RecordType<?> type) {
        return type.has("id") ? List.of(SEARCH, SORT, LIMIT, OFFSET, AFTER) : List.of(SEARCH, SORT, LIMIT, OFFSET);
    }

    /** The fields by the parameter that filters them. That is their name, unless an option has it, as for a signal's offset. */
    public static Map<String, Field> filtersOf(RecordType<?> type) {
        Set<String> taken = optionsOf(type).stream().map(Option::name).collect(toSet());
        Map<String, Field> filters = new LinkedHashMap<>();
        type.allFields().stream()
                .filter(ListRequest::isOffered)
                .filter(Field::isFilterable)
                .forEach(field -> filters.put((taken.contains(field.name()) ? "field." : "") + field.name(), field));
        return filters;
    }

    /** All but {@link #after}, which does not narrow the total. */
    public Query query() {
        Map<String, Field> filters = filtersOf(type);
        given.allowOnlyNames(Stream.concat(optionsOf(type).stream().map(Option::name), filters.keySet().stream())
                .toList());
        List<Filter> conditions = new ArrayList<>();
        conditions.add(Filter.search(requireNonNullElse(given.get(SEARCH), "")));
        filters.forEach((name, field) -> {
            if (!given.all(name).isEmpty()) {
                conditions.add(new Filter.Any(given.all(name).stream()
                        .map(text -> filter(name, field, text))
                        .toList()));
            }
        });
        return new Query(
                new Filter.All(conditions),
                sorts(),
                number(OFFSET, Integer.MAX_VALUE).map(Long::intValue).orElse(0),
                number(LIMIT, Query.MAX_LIMIT).map(Long::intValue).orElse(Query.DEFAULT_LIMIT));
    }

    /** For an export, which has all pages. */
    public void refusePaging() {
        given.only(List.of(LIMIT, OFFSET, AFTER)).byName().keySet().forEach(name -> {
            throw Rejection.malformed(name, "api.noPaging");
        });
    }

    /** The page that is asked of a table's records within a scope. */
    public <D extends Dto> Page<D> answer(Manager<D> manager, WorkContext context, Filter scope) {
        return answer(query -> manager.page(context, query.where(scope)));
    }

    public <T> Page<T> answer(Function<Query, Page<T>> pager) {
        Query query = query();
        return after().map(after -> new Page<>(
                        pager.apply(query.page(0, 0)).total(),
                        pager.apply(query.where(after).sortedAtLeastBy(List.of(Sort.by("id"))))
                                .items()))
                .orElseGet(() -> pager.apply(query));
    }

    private Optional<Filter> after() {
        Optional<Long> id = number(AFTER, Long.MAX_VALUE);
        boolean byId = sorts().stream().allMatch(Sort.by("id")::equals);
        if (id.isPresent() && (!byId || number(OFFSET, Integer.MAX_VALUE).orElse(0L) > 0)) {
            throw Rejection.malformed(AFTER.name(), "api.afterAlone");
        }
        return id.map(last -> new Filter.Above("id", last));
    }

    /** A list may span buses, and each has its own labels for an attribute. */
    private static boolean isOffered(Field field) {
        return !field.isDerived() || field.kind() != Kind.TEXT;
    }

    private static Filter filter(String parameter, Field field, String text) {
        boolean canBeEmpty = field.isNullable()
                || field.kind() == Kind.TEXTS
                || field.kind() == Kind.REFERENCES
                || field.kind() == Kind.TAGS;
        try {
            return Filter.equal(field.name(), text.isEmpty() && canBeEmpty ? null : field.parse(text));
        } catch (InvalidException e) {
            throw Rejection.malformed(
                    List.of(Problem.inField(parameter, e.problems().get(0).message())));
        }
    }

    private List<Sort> sorts() {
        String keys = given.get(SORT);
        return keys == null
                ? List.of()
                : Stream.of(keys.split(",", -1))
                        .map(String::strip)
                        .distinct()
                        .map(this::sort)
                        .toList();
    }

    private Sort sort(String key) {
        boolean descending = key.startsWith("-");
        String name = descending ? key.substring(1) : key;
        List<String> sortable = type.allFields().stream()
                .filter(ListRequest::isOffered)
                .filter(Field::isSortable)
                .map(Field::name)
                .toList();
        if (!sortable.contains(name)) {
            throw Rejection.malformed(SORT.name(), "invalid.choice", String.join(", ", sortable));
        }
        return new Sort(name, descending);
    }

    private Optional<Long> number(Option option, long most) {
        return Optional.ofNullable(given.get(option))
                .map(text -> Notation.wholeNumber(text)
                        .filter(number -> number >= 0 && number <= most)
                        .orElseThrow(() -> Rejection.malformed(option.name(), "api.count", most)));
    }
}
