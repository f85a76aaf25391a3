package org.canopy.entities.generic;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.util.List;
import java.util.Map;
import org.hibernate.envers.Audited;

/** A row with a generated id, a version and a history table. */
@MappedSuperclass
@Audited
public abstract class BaseEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    private long id;

    @Version
    private int version;

    public long getId() {
        return id;
    }

    public int getVersion() {
        return version;
    }

    /** Leaves equal content alone, so that Hibernate writes nothing. */
    protected static <T> void replace(List<T> stored, List<T> content) {
        if (!content.equals(List.copyOf(stored))) {
            stored.clear();
            stored.addAll(content);
        }
    }

    /** Touches only the entries that differ, so that history shows only those. */
    protected static <K, V> void replace(Map<K, V> stored, Map<K, V> content) {
        if (!content.equals(stored)) {
            stored.keySet().retainAll(content.keySet());
            stored.putAll(content);
        }
    }
}
