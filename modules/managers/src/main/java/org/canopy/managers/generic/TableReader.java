package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Inject;
import jakarta.interceptor.ExcludeClassInterceptors;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.network.BusController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.history.HistoryEntry;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Hits;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Field;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;
import org.jspecify.annotations.Nullable;

/** The reading half of {@link GenericManager}. Rights are part of every query. Most need no transaction, and
 * a page that began one for each would spend a seventh of its time on that. */
@Gate
@Transactional
public abstract class TableReader<D extends Dto> implements Manager<D> {
    private final Policy policy;

    @Inject
    private Controller<D> controller;

    @Inject
    private BusController buses;

    @Inject
    private Histories histories;

    protected TableReader(Policy policy) {
        this.policy = policy;
    }

    @Override
    @ExcludeClassInterceptors
    public RecordType<D> type() {
        return controller.type();
    }

    @Override
    @ExcludeClassInterceptors
    public Policy policy() {
        return policy;
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Optional<D> find(WorkContext context, long id) {
        return controller.first(Filter.equal("id", id).and(reach(context)));
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public D get(WorkContext context, long id) {
        return find(context, id).orElseThrow(() -> notFound(context, id));
    }

    @Override
    public Optional<D> findEver(WorkContext context, long id) {
        return find(context, id).or(() -> historyOfDeleted(context, id).map(RecordHistory::lastState));
    }

    @Override
    public D getEver(WorkContext context, long id) {
        return findEver(context, id).orElseThrow(() -> notFound(context, id));
    }

    @Override
    public D getAsOf(WorkContext context, long id, int version) {
        D current = get(context, id);
        if (current.version() <= version) {
            return current;
        }
        D then = controller
                .history(id)
                .flatMap(history -> history.asOfVersion(version))
                .orElseThrow(() -> notFound(context, id));
        return type().with(then, "version", version);
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Page<D> page(WorkContext context, Query query) {
        return controller.page(query.where(listed(context, query.filter())), context.languages());
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public long count(WorkContext context, Filter filter) {
        return controller.count(filter.and(listed(context, filter)));
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Hits search(WorkContext context, String text, int limit) {
        return controller.search(text, listed(context, Filter.everything()), limit);
    }

    @Override
    public void walk(WorkContext context, Query query, Consumer<List<D>> pages) {
        controller.walk(query.where(listed(context, query.filter())), context.languages(), pages);
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public List<Values> keys(WorkContext context, Filter filter) {
        return controller.keys(filter.and(listed(context, filter)));
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Map<Long, String> choices(WorkContext context, Filter filter, int limit) {
        return controller.labels(filter.and(listed(context, filter)), limit, context.languages());
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Map<Long, String> labels(WorkContext context, Set<Long> ids) {
        Map<Long, String> labels = new HashMap<>(choices(context, Filter.in("id", ids), ids.size()));
        for (long id : ids) {
            if (!labels.containsKey(id)) {
                historyOfDeleted(context, id)
                        .map(RecordHistory::lastState)
                        .ifPresent(record -> labels.put(id, type().captionOf(record, context.languages())));
            }
        }
        return labels;
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Page<HistoryEntry> history(WorkContext context, long id, Query query) {
        Optional<RecordHistory<D>> history =
                count(context, Filter.equal("id", id)) > 0 ? controller.history(id) : historyOfDeleted(context, id);
        return histories.page(type(), id, history.orElseThrow(() -> notFound(context, id)), query);
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Place placeOf(D record) {
        return placeOf(record, placesOfBuses(List.of(record)));
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Optional<Place> placeOf(WorkContext context, long id) {
        if (!type().has("busId")) {
            return find(context, id).map(this::placeOf);
        }
        return controller
                .values(
                        List.of("bus.siteId", "busId", "bus.draftOf"),
                        Filter.equal("id", id).and(reach(context)))
                .stream()
                .findFirst()
                .map(found -> new Place(
                        (Long) found.get("bus.siteId"), (Long) found.get("busId"), (Long) found.get("bus.draftOf")));
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Map<Long, Place> placesOf(List<D> records) {
        if (!type().has("busId")) {
            return records.stream().collect(toMap(Dto::id, this::placeOf));
        }
        Map<Long, Place> busPlaces = placesOfBuses(records);
        return records.stream().collect(toMap(Dto::id, record -> placeOf(record, busPlaces)));
    }

    @Override
    @ExcludeClassInterceptors
    public Map<String, Filter> subsets(Actor actor) {
        return Map.of();
    }

    @Override
    @Transactional(Transactional.TxType.SUPPORTS)
    public Filter candidates(Field reference, Values entered) {
        return Filter.everything();
    }

    /** The records that the user may read, within the context's place. A table without site or bus is open to all. */
    protected Filter reach(WorkContext context) {
        if (type().has("busId")) {
            return context.actor()
                    .readsSiteAt("bus.siteId")
                    .and(within("bus.siteId", context.place().siteId()))
                    .and(within("busId", context.place().busId()));
        }
        if (type().has("siteId")) {
            return context.actor()
                    .readsSiteAt("siteId")
                    .and(within("siteId", context.place().siteId()));
        }
        return Filter.everything();
    }

    protected Controller<D> controller() {
        return controller;
    }

    private Filter listed(WorkContext context, Filter asked) {
        return reach(context).and(HiddenDrafts.from(type(), context.place(), asked));
    }

    private Map<Long, Place> placesOfBuses(List<D> records) {
        Set<Long> busIds = type().findField("busId").stream()
                .flatMap(field -> records.stream().map(record -> (Long) field.valueIn(record)))
                .collect(toSet());
        Map<Long, Place> places = new HashMap<>(buses.placesOf(busIds));
        // A deleted record may have lost its bus too.
        busIds.forEach(busId -> places.computeIfAbsent(
                busId, gone -> buses.history(gone).orElseThrow().lastState().place()));
        return places;
    }

    private Place placeOf(D record, Map<Long, Place> busPlaces) {
        Values values = type().valuesOf(record);
        if (values.get("busId") instanceof Long busId) {
            return requireNonNull(busPlaces.get(busId));
        }
        return values.get("siteId") instanceof Long siteId ? Place.site(siteId) : Place.COMPANY;
    }

    private static Filter within(String field, @Nullable Long id) {
        return id == null ? Filter.everything() : Filter.equal(field, id);
    }

    private Optional<RecordHistory<D>> historyOfDeleted(WorkContext context, long id) {
        return controller
                .history(id)
                .filter(history ->
                        history.endsInDeletion() && context.actor().may(policy.read(), placeOf(history.lastState())));
    }

    private NotFoundException notFound(WorkContext context, long id) {
        boolean hidden = controller.versionOf(id).isPresent()
                && find(context.at(Place.COMPANY), id).isEmpty();
        return new NotFoundException(Phrase.of("refusal.notFound", type().singular(), id), hidden);
    }
}
