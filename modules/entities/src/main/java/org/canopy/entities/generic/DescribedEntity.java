package org.canopy.entities.generic;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MappedSuperclass;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.envers.Audited;

/** A row with a description in any number of languages. Each entity gets its own table for them. */
@MappedSuperclass
@Audited
public abstract class DescribedEntity extends BaseEntity {
    @ElementCollection
    @MapKeyColumn(name = "language")
    @Column(name = "content")
    private Map<String, String> description = new HashMap<>();

    public Map<String, String> getDescription() {
        return description;
    }

    public void setDescription(Map<String, String> description) {
        replace(this.description, description);
    }
}
