package org.canopy.managers.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.can.text.Phrase;
import org.canopy.dao.audit.Past;
import org.canopy.dao.generic.Controllers;
import org.canopy.dao.history.Revisions;
import org.canopy.dao.network.BusController;
import org.canopy.dto.access.Actor;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.history.ChangedRecord;
import org.canopy.dto.history.RevisionDto;
import org.canopy.dto.network.BusDto;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.query.Sort;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.generic.Gate;
import org.canopy.managers.generic.Manager;
import org.canopy.managers.generic.Managers;

/** The change log, as far as a user may read it. */
@Gate
@ApplicationScoped
@Transactional
public class ChangeManager {

    @Inject
    Managers managers;

    @Inject
    BusController buses;

    @Inject
    Controllers controllers;

    @Inject
    Revisions revisions;

    /** The revisions at the context's site or bus. Newest first, unless the query sorts otherwise. */
    public Page<RevisionDto> page(WorkContext context, Query query) {
        return page(context, query, context.place().busId() != null);
    }

    private Page<RevisionDto> page(WorkContext context, Query query, boolean drafts) {
        Actor actor = context.actor();
        Set<RecordType<?>> tables = managers.all().stream()
                .filter(table -> table.policy().read() == Right.READ_SITE
                        || actor.may(table.policy().read(), Place.COMPANY))
                .map(Manager::type)
                .collect(toSet());
        Query sorted = query.sortedAtLeastBy(List.of(new Sort("id", true)));
        Page<Revisions.Logged> page = revisions.page(
                new Revisions.Reach(
                        tables, actor.systemAdmin() ? null : actor.readableSiteIds(), context.place(), drafts),
                sorted,
                context.languages());
        Summaries summaries = new Summaries(
                controllers,
                page.items().stream().map(logged -> logged.line().id()).toList(),
                busIds -> visibleOf(context, busIds));
        return page.map(
                logged -> RecordType.of(RevisionDto.class).with(logged.line(), "summary", summaries.of(logged)));
    }

    public RevisionDto get(WorkContext context, long revision) {
        return page(context.at(Place.COMPANY), Query.of(Filter.equal("id", revision)), true).items().stream()
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        Phrase.of(
                                "refusal.notFound",
                                RecordType.of(RevisionDto.class).singular(),
                                revision),
                        revisions.exists(revision)));
    }

    /** Owners come before their parts. */
    public List<ChangedRecord> changesOf(WorkContext context, long revision) {
        get(context, revision);
        return managers.all().stream()
                .sorted(Comparator.comparingInt(table -> table.type().depth()))
                .flatMap(table -> changesOf(context.actor(), table, revision))
                .toList();
    }

    private <D extends Dto> Stream<ChangedRecord> changesOf(Actor actor, Manager<D> table, long revision) {
        RecordType<D> type = table.type();
        List<Past.Transition<D>> changes = controllers.of(type).past().changesIn(revision);
        List<D> records = changes.stream().map(Past.Transition::record).toList();
        Map<Long, Place> places = table.placesOf(records);
        Map<Long, String> owners = type.owner()
                .map(owner -> namesAround(
                        owner.target(),
                        revision,
                        records.stream()
                                .map(record -> (Long) owner.valueIn(record))
                                .collect(toSet())))
                .orElse(Map.of());
        return changes.stream()
                .filter(change -> actor.may(
                        table.policy().read(),
                        requireNonNull(places.get(change.record().id()))))
                .map(change -> ChangedRecord.of(
                        type,
                        change.before(),
                        change.after(),
                        type.owner()
                                .map(owner -> owners.get(owner.valueIn(change.record())) + " › ")
                                .orElse("")));
    }

    /** As the revision left them, or else as it found them. */
    private <D extends Dto> Map<Long, String> namesAround(RecordType<D> type, long revision, Set<Long> ids) {
        Past<D> past = controllers.of(type).past();
        return Stream.of(revision, revision - 1)
                .flatMap(then -> past.at(then, "id", ids).stream())
                .collect(toMap(Dto::id, type::labelOf, (after, before) -> after));
    }

    private Set<Long> visibleOf(WorkContext context, Set<Long> busIds) {
        Map<Long, Place> existing = buses.placesOf(busIds);
        return busIds.stream()
                .filter(id -> Optional.ofNullable(existing.get(id))
                        .or(() -> managers.of(BusDto.class)
                                .findEver(context.at(Place.COMPANY), id)
                                .map(BusDto::place))
                        .filter(place -> context.place().contains(place)
                                && context.actor().may(Right.READ_SITE, place))
                        .isPresent())
                .collect(toSet());
    }
}
