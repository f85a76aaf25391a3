package org.canopy.dao.generic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.canopy.dao.audit.Past;
import org.canopy.dao.audit.RecordHistory;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Hits;
import org.canopy.dto.query.Page;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.LanguageChoice;
import org.canopy.dto.schema.RecordType;
import org.canopy.dto.schema.Values;

/** A table as the managers see it: records in, records out. It checks neither rights nor rules. */
public interface Controller<D extends Dto> {
    RecordType<D> type();

    Optional<D> find(long id);

    Optional<D> first(Filter filter);

    /** Every match, in the order of ids. For filters that match few rows by their nature. */
    List<D> all(Filter filter);

    /** The languages decide which translation is sorted by */
    Page<D> page(Query query, LanguageChoice languages);

    long count(Filter filter);

    /** Any records within a filter that have the text in a searched field, up to a limit. */
    Hits search(String text, Filter within, int limit);

    /** The labels and captions of the first matches by id, in the order of the labels. */
    Map<Long, String> labels(Filter filter, int limit, LanguageChoice languages);

    /** Hands over all matches in the query's order, a page at a time, and keeps none. */
    void walk(Query query, LanguageChoice languages, Consumer<List<D>> pages);

    /** Of each match the id, the label and the fields of the unique keys. It loads no record. */
    List<Values> keys(Filter filter);

    /** Of each match, the values at two or more paths. It loads no record. */
    List<Values> values(List<String> paths, Filter filter);

    /** The ids of all matches. */
    Set<Long> ids(Filter filter);

    /** Empty if there is no such record. It loads none. */
    Optional<Integer> versionOf(long id);

    /** Waits for other writers of the matches, and keeps them out until the transaction ends. */
    void lock(Filter filter);

    /** Inserts the record if its id is 0, else updates it. */
    D save(D dto);

    /** Saves many records in one batch, and answers them in the same order. */
    List<D> saveAll(List<D> dtos);

    /** Inserts deleted records again, under their ids and with a version that they have never had. */
    void revive(List<D> dtos);

    /** Nothing may refer to them any more. */
    void delete(Filter filter);

    /** Empty if there never was such a record. */
    Optional<RecordHistory<D>> history(long id);

    Past<D> past();
}
