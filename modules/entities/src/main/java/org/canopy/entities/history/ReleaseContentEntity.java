package org.canopy.entities.history;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** The frozen copy of a bus. It is never changed or deleted, so it needs no history and outlives its bus. */
@Entity(name = "ReleaseContent")
@Table(name = "release_contents")
public class ReleaseContentEntity {

    @Id
    private String hash;

    @JdbcTypeCode(SqlTypes.VARBINARY)
    private byte[] content;

    protected ReleaseContentEntity() {}

    public ReleaseContentEntity(String hash, byte[] content) {
        this.hash = hash;
        this.content = content;
    }

    public String getHash() {
        return hash;
    }

    public byte[] getContent() {
        return content;
    }
}
