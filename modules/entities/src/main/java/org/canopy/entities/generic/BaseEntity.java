package org.canopy.entities.generic;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.util.List;
import java.util.Map;
import org.hibernate.envers.Audited;

/** A row with a generated id, a version and a history table. */
@MappedSuperclass
@Audited
public abstract class BaseEntity {
    @Id
    @RevivingSequence.Generated
    private long id;

    @Version
    private int version;

    @Transient
    private long formerId;

    public long getId() {
        return id;
    }

    public int getVersion() {
        return version;
    }

    /** Lets a new entity be persisted as a row that was deleted. */
    public void revive(long id, int version) {
        formerId = id;
        this.version = version;
    }

    long formerId() {
        return formerId;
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
