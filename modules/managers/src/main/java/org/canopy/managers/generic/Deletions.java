package org.canopy.managers.generic;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.canopy.dao.generic.Controller;
import org.canopy.dao.generic.Controllers;
import org.canopy.dto.access.Place;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.company.LanguageDto;
import org.canopy.dto.query.Dependents;
import org.canopy.dto.query.Filter;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Kind;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Tables;

/** Works out from the declared references what a deletion would take along, and what stands in its way. */
@ApplicationScoped
class Deletions {
    private static final int EXAMPLES = 5;

    /** The records of a table that prevent a deletion, if there are any. */
    private record Blocker(Controller<?> table, Filter filter) {}

    @Inject
    Managers managers;

    @Inject
    Controller<LanguageDto> languages;

    @Inject
    Controllers controllers;

    /** Only what the user may read is counted. */
    public List<Dependents> dependentsOf(WorkContext context, RecordType<?> type, Set<Long> ids) {
        List<Dependents> dependents = new ArrayList<>();
        blockers(type, ids)
                .forEach(
                        blocker -> dependents.add(count(context, blocker.table().type(), true, blocker.filter())));
        followers(type, ids).forEach((table, filter) -> dependents.add(count(context, table, false, filter)));
        return dependents.stream().filter(found -> found.count() > 0).toList();
    }

    /** What uses the records or their followers, and does not go with them. */
    private List<Blocker> blockers(RecordType<?> type, Set<Long> ids) {
        Map<RecordType<?>, Filter> doomed = new LinkedHashMap<>(followers(type, ids));
        doomed.put(type, Filter.in("id", ids));
        Map<RecordType<? extends Dto>, Filter> users = new LinkedHashMap<>();
        doomed.forEach((table, filter) -> controllers.tables().referrersOf(table).stream()
                .filter(referrer -> referrer.field().keepsTarget() && !doomed.containsKey(referrer.table()))
                .forEach(referrer -> users.merge(
                        referrer.table(), new Filter.Linked(referrer.field().name(), filter), Filter::or)));
        Stream<Blocker> referring =
                users.entrySet().stream().map(user -> new Blocker(controllers.of(user.getKey()), user.getValue()));
        return (type.equals(languages.type()) ? Stream.concat(referring, writtenIn(ids)) : referring).toList();
    }

    /** Every translated text refers to its language without declaring it. */
    private Stream<Blocker> writtenIn(Set<Long> languageIds) {
        List<LanguageDto> doomed = languages.all(Filter.in("id", languageIds));
        return controllers.all().stream()
                .flatMap(table -> table.type().fields().stream()
                        .filter(field -> field.kind() == Kind.TEXTS)
                        .flatMap(field -> doomed.stream()
                                .<Filter>map(language -> new Filter.Translated(field.name(), language.tag())))
                        .reduce(Filter::or)
                        .map(texts -> new Blocker(table, texts))
                        .stream());
    }

    private Map<RecordType<? extends Dto>, Filter> followers(RecordType<?> type, Set<Long> ids) {
        Map<RecordType<? extends Dto>, Filter> found = new LinkedHashMap<>();
        collectFollowers(type, Filter.in("id", ids), found);
        return found;
    }

    private void collectFollowers(RecordType<?> type, Filter doomed, Map<RecordType<? extends Dto>, Filter> found) {
        for (Tables.Referrer referrer : controllers.tables().referrersOf(type)) {
            if (referrer.field().goesWithTarget() && referrer.field().kind() == Kind.REFERENCE) {
                Filter following = new Filter.Linked(referrer.field().name(), doomed);
                collectFollowers(referrer.table(), following, found);
                found.putIfAbsent(referrer.table(), following);
            }
        }
    }

    private Dependents count(WorkContext context, RecordType<? extends Dto> table, boolean blocking, Filter filter) {
        WorkContext everywhere = context.at(Place.COMPANY);
        Manager<?> manager = managers.of(table);
        return new Dependents(
                table, blocking, manager.count(everywhere, filter), manager.choices(everywhere, filter, EXAMPLES));
    }
}
