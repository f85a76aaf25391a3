package org.canopy.entities.access;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** How one user likes their pages. It is none of the company's data, so it has no history. */
@Entity(name = "Preference")
@Table(name = "preferences")
public class PreferenceEntity {
    @Embeddable
    public record Key(long userId, String name) {}

    @EmbeddedId
    private Key id;

    private String content;

    protected PreferenceEntity() {}

    public PreferenceEntity(Key id, String content) {
        this.id = id;
        this.content = content;
    }

    public Key getId() {
        return id;
    }

    public String getContent() {
        return content;
    }
}
