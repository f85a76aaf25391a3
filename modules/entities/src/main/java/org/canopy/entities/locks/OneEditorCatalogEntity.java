package org.canopy.entities.locks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Marks a catalog that only one person at a time may edit. The security log says who marked it. */
@Entity(name = "OneEditorCatalog")
@Table(name = "one_editor_catalogs")
public class OneEditorCatalogEntity {
    @Id
    private String tableName;

    protected OneEditorCatalogEntity() {}

    public OneEditorCatalogEntity(String tableName) {
        this.tableName = tableName;
    }

    public String getTableName() {
        return tableName;
    }
}
