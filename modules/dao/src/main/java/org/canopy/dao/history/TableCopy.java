package org.canopy.dao.history;

import static java.util.stream.Collectors.joining;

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
 * Copies new rows into their history table. All names come from the mapping.
 *
 * @param key the column with the id of the record that a row belongs to
 */
record TableCopy(String table, String key, List<String> others) {

    /** Of an entity's own table, and of those of its texts and links. */
    static List<TableCopy> of(EntityPersister entity, EntityPersister history) {
        List<String> audited = new ArrayList<>();
        history.forEachAttributeMapping(attribute -> audited.addAll(columnsOf(attribute)));
        audited.removeIf("revtype"::equalsIgnoreCase);
        List<TableCopy> tables = new ArrayList<>(
                List.of(new TableCopy(entity.getMappedTableDetails().getTableName(), "id", audited)));
        entity.forEachAttributeMapping(attribute -> {
            if (attribute instanceof PluralAttributeMapping collection) {
                tables.add(of(collection));
            }
        });
        return tables;
    }

    /** By ranges, since ids mostly follow each other and H2 would compare each row with each entry of a list. */
    void copy(Connection connection, List<Long> ids, long revision) throws SQLException {
        String columns = Stream.concat(Stream.of(key), others.stream()).collect(joining(", "));
        String sql =
                "insert into %1$s_aud (rev, revtype, %2$s) select ?, %3$d, %2$s from %1$s where %4$s between ? and ?"
                        .formatted(table, columns, RevisionType.ADD.getRepresentation(), key);
        try (PreparedStatement insert = connection.prepareStatement(sql)) {
            for (List<Long> batch : Batches.of(ids.stream().sorted().toList())) {
                int first = 0;
                for (int last = 0; last < batch.size(); last++) {
                    if (last + 1 == batch.size() || batch.get(last + 1) != batch.get(last) + 1) {
                        insert.setLong(1, revision);
                        insert.setLong(2, batch.get(first));
                        insert.setLong(3, batch.get(last));
                        insert.addBatch();
                        first = last + 1;
                    }
                }
                insert.executeBatch();
            }
        }
    }

    private static TableCopy of(PluralAttributeMapping collection) {
        return new TableCopy(
                collection.getKeyDescriptor().getKeyTable(),
                columnsOf(collection.getKeyDescriptor().getKeyPart()).get(0),
                Stream.of(collection.getIndexDescriptor(), collection.getElementDescriptor())
                        .flatMap(part -> columnsOf(part).stream())
                        .toList());
    }

    private static List<String> columnsOf(ModelPart part) {
        List<String> columns = new ArrayList<>();
        part.forEachSelectable((index, column) -> columns.add(column.getSelectionExpression()));
        return columns;
    }
}
