package org.canopy.dao.history;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canopy.dao.database.Batches;
import org.hibernate.envers.RevisionType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Writes the history of a table's rows within the database. All names come from the mapping.
 *
 * @param key the column with the id of the record that a row belongs to
 */
record TableCopy(String table, String key, List<String> others) {
    private record Range(long first, long last) {}

    static TableCopy ofRows(EntityPersister entity, EntityPersister history) {
        List<String> audited = new ArrayList<>();
        history.forEachAttributeMapping(attribute -> audited.addAll(columnsOf(attribute)));
        audited.removeIf("revtype"::equalsIgnoreCase);
        return new TableCopy(entity.getMappedTableDetails().getTableName(), "id", audited);
    }

    /** The first of the other columns is the language or position. */
    static TableCopy ofEntries(PluralAttributeMapping collection) {
        return new TableCopy(
                collection.getKeyDescriptor().getKeyTable(),
                columnsOf(collection.getKeyDescriptor().getKeyPart()).get(0),
                Stream.of(collection.getIndexDescriptor(), collection.getElementDescriptor())
                        .flatMap(part -> columnsOf(part).stream())
                        .toList());
    }

    /** An entity's texts and references. */
    static List<PluralAttributeMapping> collectionsOf(EntityPersister entity) {
        List<PluralAttributeMapping> collections = new ArrayList<>();
        entity.forEachAttributeMapping(attribute -> {
            if (attribute instanceof PluralAttributeMapping collection) {
                collections.add(collection);
            }
        });
        return collections;
    }

    /** Copies these records' rows as they are now. The ids are sorted. */
    void copy(Connection connection, List<Long> ids, long revision, RevisionType type) throws SQLException {
        run(
                connection,
                "%s from %s where %s between ? and ?".formatted(insert(type), table, key),
                revision,
                rangesOf(ids));
    }

    /** Notes the deletion of these rows, with the last values that their history has. */
    void endRows(Connection connection, List<Long> ids, long revision) throws SQLException {
        run(
                connection,
                "%1$s from %2$s_aud where id = ? and rev = (select max(rev) from %2$s_aud where id = ?)"
                        .formatted(insert(RevisionType.DEL), table),
                revision,
                Batches.of(ids.stream().map(id -> new Range(id, id)).toList()));
    }

    /** Notes the removal of all entries that these records have in their history. The ids are sorted. */
    void endEntries(Connection connection, List<Long> ids, long revision) throws SQLException {
        String sql = """
    %1$s from %2$s_aud entry where %3$s between ? and ? and revtype <> %5$d and not exists (\
    select 1 from %2$s_aud later where later.%3$s = entry.%3$s and later.%4$s = entry.%4$s and later.rev > entry.rev)""".formatted(
                        insert(RevisionType.DEL), table, key, others.get(0), RevisionType.DEL.getRepresentation());
        run(connection, sql, revision, rangesOf(ids));
    }

    private String insert(RevisionType type) {
        String columns = key + ", " + String.join(", ", others);
        return "insert into %1$s_aud (rev, revtype, %2$s) select ?, %3$d, %2$s"
                .formatted(table, columns, type.getRepresentation());
    }

    private static void run(Connection connection, String sql, long revision, List<List<Range>> batches)
            throws SQLException {
        for (List<Range> batch : batches) {
            try (PreparedStatement insert = connection.prepareStatement(sql)) {
                for (Range range : batch) {
                    insert.setLong(1, revision);
                    insert.setLong(2, range.first());
                    insert.setLong(3, range.last());
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        }
    }

    /** Ids mostly follow each other, and H2 would compare each row with each entry of a list. */
    private static List<List<Range>> rangesOf(List<Long> ids) {
        return Batches.of(ids).stream()
                .map(batch -> {
                    List<Range> ranges = new ArrayList<>();
                    int first = 0;
                    for (int last = 0; last < batch.size(); last++) {
                        if (last + 1 == batch.size() || batch.get(last + 1) != batch.get(last) + 1) {
                            ranges.add(new Range(batch.get(first), batch.get(last)));
                            first = last + 1;
                        }
                    }
                    return ranges;
                })
                .toList();
    }

    private static List<String> columnsOf(ModelPart part) {
        List<String> columns = new ArrayList<>();
        part.forEachSelectable((index, column) -> columns.add(column.getSelectionExpression()));
        return columns;
    }

    /** Deletes these records' rows, and leaves their history as it is. The ids are sorted. */
    static void erase(Connection connection, String table, String key, List<Long> ids) throws SQLException {
        for (List<Range> batch : rangesOf(ids)) {
            try (PreparedStatement delete =
                    connection.prepareStatement("delete from %s where %s between ? and ?".formatted(table, key))) {
                for (Range range : batch) {
                    delete.setLong(1, range.first());
                    delete.setLong(2, range.last());
                    delete.addBatch();
                }
                delete.executeBatch();
            }
        }
    }
}
