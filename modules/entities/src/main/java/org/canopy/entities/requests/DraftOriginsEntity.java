package org.canopy.entities.requests;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import org.canopy.entities.generic.JsonColumn;
import org.hibernate.annotations.Immutable;

/** By table, the ids of a draft's records with the ids of those that they were copied from. It is read and written as a whole. */
@Entity(name = "DraftOrigins")
@Table(name = "draft_origins")
public class DraftOriginsEntity {

    @Immutable
    public static class AsJson extends JsonColumn<Map<String, Map<Long, Long>>> {
        public AsJson() {
            super(new TypeReference<>() {});
        }
    }

    @Id
    private long draftBusId;

    @Convert(converter = AsJson.class)
    private Map<String, Map<Long, Long>> origins;

    protected DraftOriginsEntity() {}

    public DraftOriginsEntity(long draftBusId, Map<String, Map<Long, Long>> origins) {
        this.draftBusId = draftBusId;
        this.origins = origins;
    }

    public long getDraftBusId() {
        return draftBusId;
    }

    public Map<String, Map<Long, Long>> getOrigins() {
        return origins;
    }
}
