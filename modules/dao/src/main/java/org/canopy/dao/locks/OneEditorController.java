package org.canopy.dao.locks;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.canopy.entities.locks.OneEditorCatalogEntity;

/** The catalogs that only one person at a time may edit, by their tables' names. */
@ApplicationScoped
public class OneEditorController {
    @PersistenceContext
    EntityManager entityManager;

    public List<String> all() {
        return entityManager
                .createQuery("select tableName from OneEditorCatalog order by tableName", String.class)
                .getResultList();
    }

    /** Whether it is marked. If so, others who ask wait until this transaction ends. */
    public boolean lockIfMarked(String table) {
        return entityManager.find(OneEditorCatalogEntity.class, table, LockModeType.PESSIMISTIC_WRITE) != null;
    }

    public void mark(String table, boolean marked) {
        OneEditorCatalogEntity row = entityManager.merge(new OneEditorCatalogEntity(table));
        if (!marked) {
            entityManager.remove(row);
        }
    }
}
