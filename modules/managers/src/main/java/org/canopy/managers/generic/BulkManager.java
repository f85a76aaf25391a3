package org.canopy.managers.generic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.canopy.can.text.Phrase;
import org.canopy.dto.access.Right;
import org.canopy.dto.access.WorkContext;
import org.canopy.dto.error.BusyException;
import org.canopy.dto.error.InvalidException;
import org.canopy.dto.error.NotFoundException;
import org.canopy.dto.error.RefusalException;
import org.canopy.dto.error.TooLargeException;
import org.canopy.dto.query.Filter;
import org.canopy.dto.query.Query;
import org.canopy.dto.schema.Dto;
import org.canopy.dto.schema.Edit;
import org.canopy.dto.schema.RecordType;
import org.canopy.managers.changes.RecordKey;
import org.canopy.managers.writing.Refusal;
import org.canopy.managers.writing.Write;
import org.canopy.managers.writing.Writer;

/** Changes or deletes many records of a table as one revision, or none of them.  */
@Gate
@ApplicationScoped
@Transactional
public class BulkManager {
    public static final int MOST_RECORDS = 5_000;

    @Inject
    Managers managers;

    @Inject
    Writer writer;

    @Inject
    Edits edits;

    public <D extends Dto> void update(WorkContext context, RecordType<D> type, List<Edit> wanted) {
        Map<Long, Edit> byId = wanted.stream().collect(toMap(Edit::id, Function.identity()));
        change(context, type, byId.keySet(), managers.of(type).policy().change(), (write, record) -> {
            Edit edit = requireNonNull(byId.get(record.id()));
            edits.update(write, type, record, edit.version(), edit.values());
        });
    }

    /** The versions are those that the user saw, by id. */
    public <D extends Dto> void delete(WorkContext context, RecordType<D> type, Map<Long, Integer> versions) {
        change(
                context,
                type,
                versions.keySet(),
                managers.of(type).policy().delete(),
                (write, record) -> edits.delete(write, type, record, requireNonNull(versions.get(record.id()))));
    }

    /** The same, but what refers to them and can do without is detached first, such as a node's messages. */
    public <D extends Dto> void detachAndDelete(WorkContext context, RecordType<D> type, Map<Long, Integer> versions) {
        change(context, type, versions.keySet(), managers.of(type).policy().delete(), (write, record) -> {
            write.rules().detach(record);
            edits.delete(write, type, record, requireNonNull(versions.get(record.id())));
        });
    }

    public static void requireWithinLimit(long records) {
        if (records > MOST_RECORDS) {
            throw new InvalidException(Phrase.of("bulk.tooMany", records, MOST_RECORDS), List.of());
        }
    }

    /** The records with these ids, all of which must still exist. */
    public <D extends Dto> List<D> read(WorkContext context, RecordType<D> type, Set<Long> ids) {
        requireWithinLimit(ids.size());
        List<D> records = managers.all(context, type, Query.of(Filter.in("id", ids)));
        if (records.size() < ids.size()) {
            throw new NotFoundException(Phrase.of("bulk.gone"));
        }
        return records;
    }

    private <D extends Dto> void change(
            WorkContext context, RecordType<D> type, Set<Long> ids, Right right, BiConsumer<Write, D> change) {
        Write write = writer.begin(context);
        List<D> records = edits.takeAll(write, type, read(context, type, ids), right);
        if (records.size() < ids.size()) {
            throw new NotFoundException(Phrase.of("bulk.gone"));
        }
        for (D record : records) {
            try {
                change.accept(write, record);
            } catch (BusyException | TooLargeException e) {
                throw e;
            } catch (RefusalException e) {
                throw naming(write, RecordKey.of(record), e);
            }
        }
        write.commit(violations -> {
            RecordKey first = violations.get(0).record();
            throw naming(
                    write,
                    first,
                    Refusal.of(
                            violations.stream()
                                    .filter(violation -> violation.record().equals(first))
                                    .toList(),
                            write.captions()));
        });
    }

    private static InvalidException naming(Write write, RecordKey record, RefusalException refusal) {
        return new InvalidException(
                Phrase.of(
                        "bulk.refused",
                        record.type().singular(),
                        write.captions().fullName(record),
                        refusal.summary()),
                refusal.problems());
    }
}
